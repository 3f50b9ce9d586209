import type { Page, Run } from '../extract/content.ts';
import { groupBy, share, splitBefore } from '../sequences.ts';

/** Numbering every fifth line leaves about five numbers on a double-spaced page. */
const MIN_NUMBERS = 4;
/** Titles, wide tables and running heads may reach into the margin. */
const MAX_INTRUDERS = 0.1;
/** A bibliography labelled "1 Smith" also has a column of numbers, but not on most pages of the paper. */
const MIN_PAGE_SHARE = 0.5;

function countsEvenly(column: Run[]): boolean {
  const steps = column.slice(1).map((run, i) => Number(run.text) - Number(column[i]?.text));
  return [1, 2, 5, 10].some((step) => share(steps, (other) => other === step) >= 0.7);
}

/** Whether nothing else is printed above, below or between these numbers. */
function standsClear(column: Run[], page: Page): boolean {
  const own = new Set(column);
  const left = Math.min(...column.map(({ x }) => x));
  const right = Math.max(...column.map(({ x, width }) => x + width));
  const [top, bottom] = [column[0]?.y ?? 0, column.at(-1)?.y ?? 0];
  const intruders = page.runs.filter(
    (run) => run.x < right && run.x + run.width > left && run.y >= top && run.y <= bottom && !own.has(run),
  );
  return intruders.length <= MAX_INTRUDERS * column.length;
}

/** The columns of evenly rising numbers on a page. */
function numberColumns(page: Page): Run[][] {
  const numbers = page.runs.filter(({ text, turn }) => turn === 0 && /^\d{1,5}$/.test(text));
  return [...groupBy(numbers, ({ font, size }) => `${font} ${Math.round(size)}`).values()]
    .flatMap((alike) =>
      splitBefore(
        alike.sort((a, b) => a.x - b.x),
        (run, previous) => run.x - previous.x > 1.2 * run.size,
      ),
    )
    .map((column) => column.sort((a, b) => a.y - b.y))
    .filter((column) => column.length >= MIN_NUMBERS && column.length <= page.height / 4)
    .filter((column) => countsEvenly(column) && standsClear(column, page));
}

/** Removes a manuscript's line numbers, wherever they stand: left, right or between the columns. */
export function withoutLineNumbers(pages: Page[]): Page[] {
  const columns = pages.map(numberColumns);
  const half = columns.slice(0, Math.ceil(pages.length / 2));
  // Figures and supplements often follow unnumbered, so it is the first half that tells.
  if (share(half, (found) => found.length > 0) <= MIN_PAGE_SHARE) return pages;
  const placeOf = ({ font, size, x, width }: Run): string[] =>
    [x, x + width].map((edge, side) => `${font} ${Math.round(size)} ${side} ${Math.round(edge / 2)}`);
  const places = new Set(half.flat(2).flatMap(placeOf));
  return pages.map((page, index) => {
    const isPlaced = (run: Run): boolean => placeOf(run).some((place) => places.has(place));
    // A second column of numbers, in another place or font, holds the labels of a bibliography.
    const found = columns[index] ?? [];
    const numbers = new Set(found.filter((column) => found.length === 1 || column.some(isPlaced)).flat());
    const isNumber = (run: Run): boolean => numbers.has(run) || (/^\d{1,5}$/.test(run.text) && isPlaced(run));
    return { ...page, runs: page.runs.filter((run) => !isNumber(run)) };
  });
}
