import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { BODY, bibliography, paperPage } from '../../fixtures/reading/pages.ts';
import { seriousFindings } from '../harness/accessibility.ts';
import { copied, isOnScreen, painted, scrollOf, shows, useReadingRoom } from './reading-room.ts';

const room = useReadingRoom();

async function search(line: string): Promise<Page> {
  const page = await room.read(paperPage());
  await page.keyboard.press('Alt+k');
  await page.getByRole('textbox', { name: 'Keywords' }).pressSequentially(line);
  return page;
}

function nearby(page: Page): Promise<string[]> {
  return page.getByRole('search').locator('.printed b').allTextContents();
}

test('a keyword highlights its forms and their sentences, and leaves the page as it was', async () => {
  const page = await room.read(paperPage());
  const before = await page.evaluate(() => [document.body.outerHTML, document.documentElement.textContent]);
  await page.getByRole('button', { name: 'Find keywords' }).click();
  await page.getByRole('textbox', { name: 'Keywords' }).fill('patching');

  await expect.poll(() => painted(page, 'hit')).toEqual(['Patching', 'patches']);
  expect((await painted(page, 'sentence'))[0]).toBe('Patching a spectrogram makes events easy to find.');
  await expect.poll(() => page.locator('.ticks i').count()).toBe(2);
  expect(await page.evaluate(() => [document.body.outerHTML, document.documentElement.textContent])).toEqual(before);
  expect(await seriousFindings(page, '[data-ibid]')).toEqual([]);
});

test('the references cited nearby are listed, widened to the paragraph and copied', async () => {
  const page = await search('patching');
  await expect.poll(() => nearby(page)).toEqual(['1', '3']);
  await page.getByRole('combobox').focus();
  await page.keyboard.press('End');
  await expect.poll(() => nearby(page)).toEqual(['1', '3', '4']);
  const bibtex = await copied(room, page.getByRole('button', { name: 'BibTeX' }));
  expect(bibtex.match(/(?<=^@\w+\{)[a-z]+/gm)).toEqual(['sorli', 'tan', 'diallo']);
});

test('several keywords match any or all, and quotes match exactly', async () => {
  const page = await search('patches, crack');
  await expect.poll(() => painted(page, 'hit')).toEqual(['Patching', 'patches', 'cracks']);
  await page.getByRole('button', { name: 'All', exact: true }).click();
  await expect.poll(() => painted(page, 'hit')).toEqual(['patches', 'cracks']);
  await page.getByRole('textbox').fill('"patches"');
  await expect.poll(() => painted(page, 'hit')).toEqual(['patches']);
  await page.getByRole('textbox').fill('model');
  await shows(page, 'No hits');
});

test('Enter and Alt+N step through the hits, with one way back', async () => {
  const page = await search('patching');
  await page.keyboard.press('Enter');
  await shows(page, '1 of 2');
  await page.getByRole('heading', { level: 1 }).click();
  await page.keyboard.press('Alt+n');
  await shows(page, '2 of 2');
  expect(await painted(page, 'current')).toEqual(['patches']);
  expect(await isOnScreen(page.locator('#later'))).toBe(true);
  await page.getByRole('button', { name: 'Back to where you were' }).click();
  expect(await scrollOf(page)).toBe(0);
});

test('Escape clears the highlights, and gives the focus back', async () => {
  const page = await room.read(paperPage({ body: `<button>Share</button>${BODY}${bibliography()}` }));
  await page.keyboard.press('Tab');
  await page.keyboard.press('Alt+k');
  await page.getByRole('textbox').fill('patching');
  await shows(page, '2 hits');
  await page.keyboard.press('Escape');
  await expect.poll(() => page.evaluate(() => CSS.highlights.size)).toBe(0);
  expect(await room.ask(page, 'keywords')).toBeNull();
  expect(await page.locator(':focus').textContent()).toBe('Share');
});

test('a very common word is highlighted everywhere in the end', async () => {
  const page = await room.read(
    paperPage({ body: BODY + '<p>The firn is old and the firn is deep.</p>'.repeat(150) + bibliography() }),
  );
  await room.ask(page, 'highlight', { keywords: ['firn'] });
  await expect.poll(() => painted(page, 'hit')).toHaveLength(300);
});

test('the bar shows the panel’s keywords, and the panel can ask for the bar’s', async () => {
  const page = await room.read(paperPage());
  await room.ask(page, 'highlight', { keywords: ['fjord', 'diary'], reach: 'around' });
  const field = page.getByRole('textbox', { name: 'Keywords' });
  expect(await field.inputValue()).toBe('fjord, diary');
  expect(await painted(page, 'hit')).toEqual(['Fjords', 'diary']);

  await field.fill('buoy');
  expect(await room.ask(page, 'keywords')).toEqual({ keywords: ['buoy'], mode: 'any', reach: 'around' });
  await room.ask(page, 'highlight', null);
  await field.waitFor({ state: 'detached' });
});

test('the panel can show a sentence or an entry on the page', async () => {
  const page = await room.read(paperPage());
  const { sentences = [], references = [] } = (await room.ask(page, 'paper'))?.paper ?? {};
  await room.ask(
    page,
    'showSentence',
    sentences.findIndex(({ text }) => text.startsWith('Modern buoys')),
  );
  expect(await isOnScreen(page.locator('#later'))).toBe(true);
  await room.ask(page, 'showReference', references.at(-1)?.id ?? '');
  expect(await isOnScreen(page.locator('#ref6'))).toBe(true);
});
