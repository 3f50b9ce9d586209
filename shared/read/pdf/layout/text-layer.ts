import { groupBy } from '../sequences.ts';
import type { Line } from './line.ts';

/** More than a library's stamp has. A page of text has some 400. */
const MIN_WORDS = 12;
/** A scan may have a typeset cover sheet, and a manuscript may be mostly figures. */
const MIN_PAGE_SHARE = 0.15;

/** Whether enough pages have words. Scans have none, and fonts without a Unicode table give symbols for letters. */
export function hasTextLayer(lines: Line[], pages: number): boolean {
  const written = [...groupBy(lines, ({ sheet }) => sheet.number).values()].filter((page) => {
    let words = 0;
    return page.some(({ text }) => {
      words += text.match(/\p{L}{3,12}/gu)?.length ?? 0;
      return words >= MIN_WORDS;
    });
  });
  return written.length > MIN_PAGE_SHARE * pages;
}
