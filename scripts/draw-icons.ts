/** Draws the PNG icons that browsers ask for from the one SVG: in colour, and in grey for a tab without a paper. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from './browser/find-browser.ts';
import { ROOT } from './root.ts';

const FOLDER = join(ROOT, 'extension/public/icon');
const colour = readFileSync(join(FOLDER, 'ibid.svg'), 'utf8');
const grey = colour.replace('#1f4f8f', '#85817a');
const icons = [
  ...[16, 32, 48, 96, 128].map((size) => ({ name: `${size}`, size, svg: colour })),
  ...[16, 32].map((size) => ({ name: `idle-${size}`, size, svg: grey })),
];

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
});
const page = await browser.newPage();
for (const { name, size, svg } of icons) {
  await page.setViewportSize({ width: size, height: size });
  await page.setContent(`<style>body { margin: 0 } svg { display: block }</style>${svg}`);
  await page.screenshot({ path: join(FOLDER, `${name}.png`), omitBackground: true });
}
await browser.close();
