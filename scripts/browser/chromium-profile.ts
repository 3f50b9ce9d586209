import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, realpathSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Makes Ibid's own Chromium profile if there is none yet, and returns its folder. */
export function prepareProfile(folder: string, extension: string): string {
  const profile = join(folder, 'Default');
  if (!existsSync(profile)) {
    mkdirSync(profile, { recursive: true });
    // Chromium hides a new extension's icon in a menu, and the sample paper asks the reader to click it.
    writeFileSync(
      join(profile, 'Preferences'),
      JSON.stringify({ extensions: { pinned_extensions: [idOf(extension)] } }),
    );
  }
  return folder;
}

/** An unpacked extension's id is the start of its path's SHA-256, with the letters a to p for digits. */
function idOf(extension: string): string {
  const path = Buffer.from(realpathSync(extension), process.platform === 'win32' ? 'utf16le' : 'utf8');
  const digits = createHash('sha256').update(path).digest('hex').slice(0, 32);
  return digits.replace(/./g, (digit) => String.fromCharCode('a'.charCodeAt(0) + Number.parseInt(digit, 16)));
}
