import { join } from 'node:path';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { findChromium } from '../../../scripts/browser/find-browser.ts';
import { startStandIn } from '../../stand-in/server.ts';
import type { LiveScan } from './in-page.ts';

export interface Scanner {
  scan(html: string, url: string): Promise<LiveScan>;
  close(): Promise<void>;
}

/** The page reader alone in Chromium, with every host mapped to a stand-in and the pages' own scripts blocked. */
export async function startScanner(): Promise<Scanner> {
  const entryPoints = [join(import.meta.dirname, 'in-page.ts')];
  const { outputFiles } = await build({ entryPoints, bundle: true, minify: true, write: false, globalName: 'ibid' });
  const standIn = await startStandIn();
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [`--host-resolver-rules=MAP * 127.0.0.1:${standIn.port}`, '--ignore-certificate-errors', '--no-proxy-server'],
  });
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': "default-src 'none'" };
  return {
    async scan(html, url) {
      const remove = standIn.use(() => new Response(html, { headers }));
      const page = await browser.newPage();
      try {
        await page.goto(url);
        return await page.evaluate<LiveScan>(`${outputFiles[0]?.text}; ibid.scanLive('attention models')`);
      } finally {
        remove();
        await page.close();
      }
    },
    async close() {
      await browser.close();
      await standIn.close();
    },
  };
}
