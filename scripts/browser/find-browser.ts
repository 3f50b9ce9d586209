import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** Branded Chrome is listed apart, because its recent versions ignore the flag that loads an unpacked extension. */
const CHROMIUM = [
  'chromium',
  'chromium-browser',
  'brave-browser',
  'microsoft-edge',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  '/Applications/Brave Browser.app/Contents/MacOS/Brave Browser',
  '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
];

const CHROME = [
  'google-chrome',
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

const FIREFOX = [
  'firefox',
  'firefox-esr',
  '/Applications/Firefox.app/Contents/MacOS/firefox',
  'C:\\Program Files\\Mozilla Firefox\\firefox.exe',
];

/** A Chromium that loads unpacked extensions: `CHROMIUM_PATH`, an installed one, or Playwright's. */
export function findChromium(): string | undefined {
  return process.env.CHROMIUM_PATH || findProgram([...CHROMIUM, chromium.executablePath()]);
}

export function findChrome(): string | undefined {
  return findProgram(CHROME);
}

export function findFirefox(): string | undefined {
  return process.env.FIREFOX_PATH || findProgram(FIREFOX);
}

/** The first of some programs, by name or by path, that this machine has. */
export function findProgram(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const places = (name: string): string[] =>
    /[/\\]/.test(name) ? [name] : folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]);
  return names.flatMap(places).find((path) => existsSync(path));
}
