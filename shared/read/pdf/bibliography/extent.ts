import { isCaption } from '../body/captions.ts';
import { gapsOf, isBelow, type Line, mainSize, widthInEms } from '../layout/line.ts';
import { lastOf, type NonEmpty, quantile, share } from '../sequences.ts';
import { isInSize, sampleOf } from './entry.ts';
import { hasYear, likeness, opening } from './likeness.ts';
import { isBibliographyTitle, isSequelTitle } from './titles.ts';

/** Lines of one size with no white space between them: one entry, a column of entries, a heading or a paragraph. */
type Passage = NonEmpty<Line>;

/** The size and spacing of a list are taken from this many of its first lines. */
const OPENING_LINES = 12;
/** A list is over once this many pages have added nothing to it. Figures set among its pages take fewer. */
const MAX_IDLE_PAGES = 3;
/** A likeness that takes two of the three signs of a reference: a year, a name, a locator. */
const CONVINCING = 0.35;
/** A likeness that only prose falls below. */
const PROSE = -0.45;

function* passagesOf(lines: Line[], start: number, pitch: number): Generator<Passage> {
  let passage: Passage | undefined;
  for (let at = start; at < lines.length; at++) {
    const line = lines[at] as Line;
    const above = passage && lastOf(passage);
    const adjoins = above && isBelow(line, above) && line.y - above.y < 1.25 * pitch;
    const opensOther =
      isBibliographyTitle(line.text) || (isSequelTitle(line.text) && /[.)\d]$/.test(above?.text ?? ''));
    if (passage && adjoins && !opensOther && (isInSize(line, passage[0].size) || isInSize(passage[0], line.size)))
      passage.push(line);
    else {
      if (passage) yield passage;
      passage = [line];
    }
  }
  if (passage) yield passage;
}

function isTabular(passage: Passage): boolean {
  return share(passage, (line) => gapsOf(line).filter((gap) => gap > 2).length >= 2) > 0.4;
}

function isHeading(passage: Passage, size: number, font: number): boolean {
  const text = sampleOf(passage);
  if (isSequelTitle(text) && (passage.length === 1 || opening(text) < 1)) return true;
  if (passage.length > 3 || !/^[^\p{Ll}].*\p{L}{3}/u.test(text) || hasYear(text) || /[.,]$|\/|\. .*\. .*\. /.test(text))
    return false;
  return passage[0].size > 1.1 * size || passage[0].font !== font || text === text.toUpperCase();
}

function pitchOf(lines: Line[]): number {
  const pitches = lines.flatMap((line, i) => {
    const above = lines[i - 1];
    return above && isBelow(line, above) && line.y - above.y > 0.8 * line.size ? [line.y - above.y] : [];
  });
  return quantile(pitches, 0.25) || 1.2 * mainSize(lines);
}

/** The lines of the list that starts at `start`, without the figures, tables and footnotes that are set among them. */
export function listFrom(start: number, lines: Line[]): Line[] {
  const first = lines.slice(start, start + OPENING_LINES);
  const size = mainSize(first.slice(0, 4));
  const pitch = pitchOf(first);
  const font = first.find((line) => isInSize(line, size))?.font ?? 0;
  const list: Line[] = [];
  let interrupted = false;
  let underHeading = false;
  for (const passage of passagesOf(lines, start, pitch)) {
    const last = list.at(-1);
    const text = sampleOf(passage);
    if (passage[0].sheet.number > (last ?? first[0] ?? passage[0]).sheet.number + MAX_IDLE_PAGES) break;
    if (isBibliographyTitle(passage[0].text)) break;
    const score = isCaption(text) || isTabular(passage) ? -1 : likeness(text);
    const fits = passage.some((line) => isInSize(line, size));
    const convinces = score >= CONVINCING && passage.some((line) => opening(line.text) > 0);
    const adjoins = last && !interrupted && isBelow(passage[0], last) && passage[0].y - last.y < 2.6 * pitch;
    if (!convinces && isHeading(passage, size, font) && !isCaption(text)) {
      if (isSequelTitle(text) && last && isBelow(passage[0], last)) break;
      underHeading = interrupted = true;
    } else if (
      fits &&
      (convinces || (!underHeading && (adjoins ? score > PROSE : last && isCarried(passage, last, score))))
    ) {
      list.push(...passage);
      underHeading = interrupted = false;
    } else if (
      underHeading &&
      passage.length > 1 &&
      widthInEms(passage[0]) > 15 &&
      !isCaption(text) &&
      score > -1.1 &&
      fitsProse(passage, score)
    )
      break;
    else interrupted = true;
  }
  return list;
}

function fitsProse(passage: Passage, score: number): boolean {
  return score < 0 && !isTabular(passage);
}

/** Whether a passage that does not convince by itself goes on from the foot of the column before. */
function isCarried(passage: Passage, last: Line, score: number): boolean {
  if (isBelow(passage[0], last) || passage[0].sheet.turn !== last.sheet.turn || score <= PROSE) return false;
  const isNext = passage[0].sheet === last.sheet ? passage[0].y < last.y : passage[0].sheet.number > last.sheet.number;
  return (
    isNext &&
    (score > 0 ||
      (passage.length <= 4 && /[.\d]$|\//.test(lastOf(passage).text) && /\p{L}|\d[-–]\d|\.$/u.test(sampleOf(passage))))
  );
}
