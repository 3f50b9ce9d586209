import { expect, test } from 'vitest';
import { citationsOf, column, filler, heading, RIGHT, read, TITLE_PAGE } from './typeset.ts';
import { NUMBERED } from './works.ts';

test('raised numbers cite where they are longer than the words of their line', async () => {
  const text = column([...filler(3), 'it.^{1, 2, 3, 4, 5, 6}']);
  const paper = await read(TITLE_PAGE, text, [heading('References', 80), ...column(NUMBERED, { size: 9 })]);
  expect(citationsOf(paper).slice(0, 2)).toEqual(['1 → Alder', '2 → Cedar']);
});

test('a short paragraph of a double-spaced manuscript is not cut at each line', async () => {
  const short = ['The stones were all marked on the left bank of the Lower', 'Rhine in the spring.'];
  const page = [
    ...column([...filler(22), 'and so it ends.'], { pitch: 23 }),
    heading('2 Sites', 650),
    ...column(short, { y: 685, pitch: 23 }),
  ];
  expect((await read(TITLE_PAGE, page)).sentences.at(-1)?.text).toBe(short.join(' '));
});

test('the column of a table that is headed "References" keeps its citations', async () => {
  const cells = column(['References', 'Alder [1]', 'Cedar [2]', 'Larch [4]'], { x: RIGHT, y: 500, size: 8 });
  const paper = await read([...TITLE_PAGE, ...cells], [heading('References', 80), ...column(NUMBERED, { size: 9 })]);
  expect(citationsOf(paper)).toEqual(['[1] → Alder', '[2] → Cedar', '[4] → Larch']);
});
