import { cpSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../root.ts';

export interface Connection {
  workerUrl: string;
  token?: string;
}

const silence = (): void => {};
const QUIET = {
  ...console,
  level: 1,
  debug: silence,
  log: silence,
  info: silence,
  success: silence,
  fatal: console.error,
};

export function builtExtension(browser: 'chrome' | 'firefox'): string {
  return join(ROOT, '.output', `${browser}-mv3`);
}

/** Copies a built extension and gives the copy its default Worker. The build itself stays fit for a store. */
export function connectExtension(built: string, copy: string, connection: Connection): string {
  rmSync(copy, { recursive: true, force: true });
  cpSync(built, copy, { recursive: true });
  writeFileSync(join(copy, 'connection.json'), JSON.stringify(connection), { mode: 0o600 });
  return copy;
}

/** Builds for both browsers, printing only what goes wrong. */
export async function buildExtensions(): Promise<void> {
  const { build } = await import('wxt');
  for (const browser of ['chrome', 'firefox']) await build({ root: ROOT, browser, logger: QUIET });
}
