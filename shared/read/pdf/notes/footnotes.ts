import type { Entry } from '../bibliography/entry.ts';
import { isBibliographyTitle } from '../bibliography/titles.ts';
import { isCaption } from '../body/captions.ts';
import { isBelow, isSmaller, type Line, mainSize, overlapsAcross, widthInEms } from '../layout/line.ts';
import { groupBy, lastOf, share, splitBefore } from '../sequences.ts';

const NOTE_NUMBER = /^\(?(\d{1,3})(?:[.)]? |\.?(?=\p{Lu}\p{Ll})|\))/u;
/** In ems: a full line of text, in a column of any width. */
const PROSE_WIDTH = 15;
/** Notes can fill most of a page, but a paper's text is in the largest type that has this share of its letters. */
const MIN_TEXT_SHARE = 0.25;

/** The numbers that a raised mark names: "3", "3,5" or "3–6". */
export function numbersIn(mark: string): number[] {
  if (!/^\(?\d{1,3}(?: ?[,–−-] ?\d{1,3})*[,)]?$/.test(mark)) return [];
  return [...mark.matchAll(/(\d+)(?: ?[–−-] ?(\d+))?/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Math.max(0, Number(last) - Number(first) + 1) }, (_, i) => Number(first) + i),
  );
}

function marksOn(lines: Line[]): Set<number> {
  return new Set(
    lines.flatMap(({ text, pieces }) =>
      pieces.flatMap(({ raised, start, end }) => (raised && start > 0 ? numbersIn(text.slice(start, end)) : [])),
    ),
  );
}

function numberOf({ text, pieces: [first] }: Line): { number: number; indent: number; isRaised: boolean } | undefined {
  const raised = first?.raised ? /^\d{1,3}$/.exec(text.slice(0, first.end))?.[0] : undefined;
  if (raised) return { number: Number(raised), indent: raised.length, isRaised: true };
  const match = NOTE_NUMBER.exec(text);
  return match ? { number: Number(match[1]), indent: match[0].length, isRaised: false } : undefined;
}

function textSize(lines: Line[]): number {
  const prose = lines.filter((line) => widthInEms(line) >= PROSE_WIDTH);
  const size = mainSize(prose);
  const larger = prose.filter((line) => isSmaller(size, line.size));
  return larger.length > MIN_TEXT_SHARE * prose.length ? mainSize(larger) : size;
}

/** The runs of small type that close the columns of a page. */
function feetOf(page: Line[], size: number): Line[][] {
  const text = page.filter((line) => !isSmaller(line.size, size) && line.text.length > 3);
  const lowest = page.filter(
    (line) => isSmaller(line.size, size) && !text.some((other) => other.y > line.y && overlapsAcross(other, line)),
  );
  if (text.length === 0 || page.some((line) => isBibliographyTitle(line.text) && !text.includes(line))) return [];
  return splitBefore(lowest, (line, above) => !isBelow(line, above) || line.y - above.y > 2.6 * line.size);
}

/**
 * The numbered footnotes, each whole even where it runs on to the next page. A note counts when the page's text has
 * its mark, which tells notes from a bibliography or a table that also ends a page in small type.
 */
export function findFootnotes(lines: Line[]): Entry[] {
  const size = textSize(lines);
  const notes: Entry[] = [];
  for (const page of groupBy(lines, ({ sheet }) => sheet).values()) {
    const marks = marksOn(page);
    for (const foot of feetOf(page, size)) {
      const open = notes.at(-1);
      const numbers = foot.flatMap((line) => numberOf(line) ?? []);
      const isMarked = share(numbers, ({ number }) => marks.has(number)) >= 0.5;
      let goesOn = open !== undefined && runsOn(open, foot);
      if (!isMarked && (!goesOn || numbers.length > 1)) continue;
      for (const line of foot) {
        const start = numberOf(line);
        const previous = Number(notes.at(-1)?.label ?? 0);
        const isNext =
          start && (start.number === previous + 1 || (marks.has(start.number) && (start.isRaised || !goesOn)));
        if (start && isNext && isMarked) {
          notes.push({ lines: [line], label: String(start.number), indent: start.indent });
          goesOn = true;
        } else if (goesOn) notes.at(-1)?.lines.push(line);
      }
    }
  }
  return notes;
}

/** Whether the foot of a column begins with the rest of a note that broke off in the column before. */
function runsOn(note: Entry, [first]: Line[]): boolean {
  const last = lastOf(note.lines);
  if (!first || first.sheet.number > last.sheet.number + 1 || isBelow(first, last) || isCaption(first.text))
    return false;
  const isFull = last.right - last.left > 0.85 * (first.right - first.left) && widthInEms(last) > PROSE_WIDTH;
  return (
    isFull &&
    Math.abs(first.size - last.size) < 0.3 &&
    first.y > first.sheet.height / 3 &&
    numberOf(first)?.number !== Number(note.label) + 1
  );
}
