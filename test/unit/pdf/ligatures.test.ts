import { expect, test } from 'vitest';
import type { Run } from '../../../shared/read/pdf/extract/content.ts';
import { layOut } from '../../../shared/read/pdf/layout/lay-out.ts';

/** The lines as read, where a glyph in braces is in a font of its own. */
function linesOf(...printed: string[]): string[] {
  const runs = printed.flatMap((line, row) => {
    let x = 60;
    return line.split(/(\{.\})/).map((part): Run => {
      const text = part.replace(/[{}]/g, '');
      x += 5 * text.length;
      const [start, width] = [x - 5 * text.length + 5 * Number(text.startsWith(' ')), 5 * text.trim().length];
      return { text: text.trim(), x: start, y: 300 + 12 * row, width, size: 10, font: Number(text !== part), turn: 0 };
    });
  });
  return layOut([{ number: 1, width: 612, height: 792, runs }]).lines.map(({ text }) => text);
}

test('a ligature that its font does not name is spelt out, even in a rare word', () => {
  expect(linesOf('The {\ue103}rst signi{\ue103}cant {\ue103}eld trial was of sul{\ue103}des.')).toEqual([
    'The first significant field trial was of sulfides.',
  ]);
});

test.each(['Ɵ', '2', 'J'])("the letter that a word processor gives for Calibri's ti is spelt out: %s", (glyph) => {
  const sentence = 'The motion of active particles was estimated by counting 2 Jars.';
  expect(linesOf(sentence.replaceAll('ti', glyph))).toEqual([sentence]);
});

test('where one code stands for every ligature, each word tells its own', () => {
  const sentence = 'These are better found after the first flow.';
  expect(linesOf(sentence.replace(/Th|tt|ft|fi|fl/g, '\uf000'))).toEqual([sentence]);
});

test('names in code keep their capitals, and an unknown symbol is no ligature', () => {
  expect(linesOf('Call getIcon, readInput or isInside on McDonald at x {\ue103} y.')).toEqual([
    'Call getIcon, readInput or isInside on McDonald at x y.',
  ]);
});
