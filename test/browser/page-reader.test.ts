import { afterAll, beforeAll, expect, test } from 'vitest';
import { ADDRESS, HEAD, scan } from '../unit/html/page.ts';
import { PLATFORMS, WORKS } from '../unit/html/platforms.ts';
import { type Scanner, startScanner } from './scanner/scanner.ts';

let scanner: Scanner;

beforeAll(async () => {
  scanner = await startScanner();
});
afterAll(() => scanner.close());

test('sentences and markers are found again on the live page, which is left as it was', async () => {
  const live = await scanner.scan(
    `${HEAD}<p>
        Soft&shy;ly,   it <i>holds</i>
        [<a href="#r1">1</a>].   Then <math><mi>x</mi></math></p><h2>References</h2><ol><li id="r1">${WORKS[0]?.line}</ol>`,
    ADDRESS,
  );
  expect(live.paper.sentences.map(({ text }) => text)).toEqual(['Softly, it holds [1].', 'Then x']);
  expect(live).toMatchObject({
    sentences: ['Soft\u00adly,   it holds\n        [1].', 'Then x'],
    markers: ['[1]'],
    entries: ['r1'],
    mutations: 0,
  });
});

test('a live page reads the same as its text does in the Worker', async () => {
  const untidy = Object.entries(PLATFORMS).filter(([name]) => /HighWire|classic|word processor/.test(name));
  expect(untidy).toHaveLength(3);
  for (const [, { marker, entry, list }] of untidy) {
    const html = `${HEAD}<h2>Introduction</h2><p>See ${WORKS.map(marker).join(' and ')}.</p>${list(WORKS.map(entry).join(''))}`;
    expect((await scanner.scan(html, ADDRESS)).paper).toEqual(scan(html));
  }
});
