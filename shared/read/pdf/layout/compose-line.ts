import type { Run } from '../extract/content.ts';
import { commonest } from '../sequences.ts';
import { attachAccents } from './accents.ts';
import type { Line, Piece, Sheet } from './line.ts';
import { type Row, weightOf } from './rows.ts';
import { restoreSymbols } from './symbols.ts';

/** In ems. Kerning and italic corrections stay below it; the tightest word space is about 0.17. */
const MIN_SPACE = 0.14;
/** In ems. Superscripts rise by 0.3 or more, and the baselines of mixed fonts differ by less than 0.1. */
const MIN_RISE = 0.17;

/** Some writers fake bold type by drawing a run twice. */
function isOverprint(run: Run, previous: Run | undefined): boolean {
  return run.text === previous?.text && Math.abs(run.x - previous.x) + Math.abs(run.y - previous.y) < 0.12 * run.size;
}

/** The size of most of a line. Small capitals count as the size of the capitals beside them. */
function sizeOf(runs: Run[]): number | undefined {
  if (runs.every(({ size }) => size === runs[0]?.size)) return runs[0]?.size;
  const seeming = (run: Run, i: number): number => {
    const before = runs[i - 1];
    const isLarger =
      before && before.size > run.size && before.size < 1.5 * run.size && Math.abs(before.y - run.y) < 0.1;
    return isLarger && !/\p{Ll}/u.test(run.text) ? before.size : run.size;
  };
  const sized = runs.map((run, i) => ({ size: seeming(run, i), width: (run.width * weightOf(run)) / run.text.length }));
  return commonest(
    sized,
    ({ size }) => size,
    ({ size, width }) => size * width,
  );
}

export function composeLine(row: Row, sheet: Sheet): Line {
  const runs = attachAccents(restoreSymbols(row.runs)).toSorted((a, b) => a.x - b.x);
  const size = sizeOf(runs) ?? row.size;
  const pieces: Piece[] = [];
  let text = '';
  let right = Number.POSITIVE_INFINITY;
  runs.forEach((run, i) => {
    if (isOverprint(run, runs[i - 1])) return;
    if (run.x - right > MIN_SPACE * size) text += ' ';
    const raised = row.y - run.y > MIN_RISE * size && run.size < 0.95 * size;
    const { x, width, font } = run;
    pieces.push({ start: text.length, end: text.length + run.text.length, x, width, font, raised });
    text += run.text;
    right = i === 0 ? x + width : Math.max(right, x + width);
  });
  const font =
    commonest(
      pieces,
      (piece) => piece.font,
      (piece) => piece.width,
    ) ?? 0;
  return { sheet, left: row.left, right: row.right, y: row.y, size, font, text, pieces, order: -1 };
}
