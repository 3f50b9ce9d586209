import { expect, onTestFinished, test } from 'vitest';
import { paperPage } from '../../fixtures/reading/pages.ts';
import { startStandIn } from '../../stand-in/server.ts';
import { site } from '../../stand-in/site.ts';
import { launchFirefox } from '../shell/firefox.ts';

const ADDRESS = 'https://peerj.com/glaciers';

test('in Firefox, cards and highlights keep their styles under a strict content security policy', async () => {
  const headers = { 'content-type': 'text/html; charset=utf-8', 'content-security-policy': "default-src 'none'" };
  const standIn = await startStandIn([site({ [ADDRESS]: () => new Response(paperPage(), { headers }) })]);
  onTestFinished(() => standIn.close());
  const firefox = await launchFirefox(standIn);
  onTestFinished(() => firefox.close());
  const page = await firefox.newPage();
  await page.goto(ADDRESS);
  await page.waitForSelector('[data-markers]');

  await (await page.waitForSelector('>>> .keyword-tab'))?.click();
  await (await page.waitForSelector('>>> input'))?.type('fjord');
  const highlight = (): Promise<string[]> =>
    page.$eval('#echo', (paragraph) => [
      [...(CSS.highlights.get('ibid-hit') ?? [])].join(),
      getComputedStyle(paragraph, '::highlight(ibid-hit)').backgroundColor,
    ]);
  await expect.poll(highlight).toEqual(['Fjords', 'rgb(255, 223, 94)']);

  await page.hover('#first a');
  const card = await page.waitForSelector('>>> [role=dialog]');
  expect((await card?.boundingBox())?.width).toBe(460);
});
