// Prints the sample paper's PDF from its HTML. Run it after changing the guide.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from 'playwright-core';
import { findChromium } from './browser/find-browser.ts';
import { ROOT } from './root.ts';

const sample = join(ROOT, 'shared/sample');
const browser = await chromium.launch({
  executablePath: findChromium(),
  args: ['--host-resolver-rules=MAP * ~NOTFOUND'],
});
const page = await browser.newPage();
await page.setContent(readFileSync(join(sample, 'guide.html'), 'utf8'));
await page.pdf({ path: join(sample, 'guide.pdf'), preferCSSPageSize: true, outline: true, tagged: true });
await browser.close();
