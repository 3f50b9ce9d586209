import { expect, test } from 'vitest';
import { toCsv } from '../../../shared/text/csv.ts';

test('commas, quotes and line breaks stay inside their cell', () => {
  expect(toCsv([['a, b', 'say "hi"', 'two\nlines', -3, undefined]])).toBe(
    '\ufeff"a, b","say ""hi""","two\nlines",-3,\r\n',
  );
});

test.each(['=1+1', '+1', '-1', '@SUM(A1)', ' =1'])('the text %j is not a formula', (text) => {
  expect(toCsv([[text]])).toBe(`\ufeff'${text}\r\n`);
});
