import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { startStandIn } from '../stand-in/server.ts';
import { launchBrowser } from './harness/browser.ts';
import { temporaryFolder } from './harness/temporary-folder.ts';

test('the Worker that the scripts start serves the sample, and a connected browser opens on it with cards', async () => {
  const standIn = await startStandIn();
  const env = { ...process.env, PORT: '0', IBID_STATE: temporaryFolder(), UPSTREAM_URL: standIn.url };
  const script = spawn(process.execPath, ['scripts/local-worker.ts'], { env, stdio: ['ignore', 'ignore', 'pipe'] });
  onTestFinished(() => Promise.all([script.kill() && once(script, 'exit'), standIn.close()]));
  let said = '';
  script.stderr.on('data', (text) => (said += text));
  await expect.poll(() => said, { timeout: 120_000 }).toMatch(/running at http/);

  const [url] = said.match(/http:\/\/127\.0\.0\.1:\d+/);
  const startPage = `${url}/sample/guide.html`;
  const browser = await launchBrowser(standIn, { worker: { url }, startPage });
  onTestFinished(() => browser.close());
  const samples = () => browser.context.pages().filter((page) => page.url() === startPage);
  await expect.poll(() => samples().length).toBe(1);

  const [page] = samples();
  await page.locator('[data-markers]').waitFor({ state: 'attached' });
  await page.locator('a[href="#bib.bib3"]').hover();
  await expect.poll(() => page.getByRole('dialog').innerText()).toMatch(/Attention is all you need/i);
});
