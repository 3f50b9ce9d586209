import { isCaption } from '../body/captions.ts';
import { gapsOf, isBelow, type Line, mainSize } from '../layout/line.ts';
import { lastOf, type NonEmpty, quantile, share } from '../sequences.ts';
import { isInSize, sampleOf } from './entry.ts';
import { hasYear, likeness, opening, PROSE } from './likeness.ts';
import { isBibliographyTitle, isSequelTitle } from './titles.ts';

/** Lines of one size with no white space between them: one entry, a column of entries, a heading or a paragraph. */
type Passage = NonEmpty<Line>;

interface Type {
  size: number;
  font: number;
  /** From baseline to baseline. */
  pitch: number;
}

/** The size and spacing of a list are taken from this many of its first lines. */
const OPENING_LINES = 12;
/** A list is over once this many pages have added nothing to it. Figures set among its pages take fewer. */
const MAX_IDLE_PAGES = 3;
const MAX_CARRIED_LINES = 6;
/** A likeness that takes two of the three signs of a reference: a year, a name, a locator. */
const CONVINCING = 0.35;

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

function typeOf(lines: Line[]): Type {
  const pitches = lines.flatMap((line, i) => {
    const above = lines[i - 1];
    return above && isBelow(line, above) && line.y - above.y > 0.8 * line.size ? [line.y - above.y] : [];
  });
  const size = mainSize(lines.slice(0, 4));
  const font = lines.find((line) => isInSize(line, size))?.font ?? 0;
  return { size, font, pitch: quantile(pitches, 0.25) || 1.2 * size };
}

/** Whether a passage is the last few words of an entry, carried over from the foot of the column before. */
function isCarried(passage: Passage, last: Line): boolean {
  const [first] = passage;
  const isNext = first.sheet === last.sheet ? first.y < last.y : first.sheet.number > last.sheet.number;
  const endsEntry = /[.\d)\]]$|\//.test(lastOf(passage).text) && /\p{L}{2}|\d[-–]\d|\d\)?\.$/u.test(sampleOf(passage));
  return isNext && first.sheet.turn === last.sheet.turn && passage.length <= MAX_CARRIED_LINES && endsEntry;
}

/** What a passage that stands after the start of a list is to that list. */
type Role = 'entries' | 'doubtful' | 'aside' | 'heading' | 'prose' | 'end';

function roleOf(passage: Passage, { size, font }: Type): Role {
  const text = sampleOf(passage);
  if (isBibliographyTitle(passage[0].text)) return 'end';
  if (isCaption(text) || isTabular(passage)) return 'aside';
  const score = likeness(text);
  const fits = passage.some((line) => isInSize(line, size));
  if (fits && score >= CONVINCING && passage.some((line) => opening(line.text) > 0)) return 'entries';
  if (isHeading(passage, size, font)) return 'heading';
  if (score <= PROSE) return 'prose';
  return fits ? 'doubtful' : 'aside';
}

/** The lines of the list that starts at `start`, without the figures and tables that are set among them. */
export function listFrom(start: number, lines: Line[]): Line[] {
  const type = typeOf(lines.slice(start, start + OPENING_LINES));
  const list: Line[] = [];
  let previous: Role = 'entries';
  let underHeading = false;
  for (const passage of passagesOf(lines, start, type.pitch)) {
    const [first] = passage;
    const last = list.at(-1) ?? lines[start - 1] ?? first;
    const role = roleOf(passage, type);
    if (role === 'end' || first.sheet.number > last.sheet.number + MAX_IDLE_PAGES) break;
    if (role === 'prose' && underHeading && passage.length > 1) break;
    if (role === 'heading' && isSequelTitle(first.text) && isBelow(first, last)) break;
    const adjoins: boolean = previous === 'entries' && isBelow(first, last) && first.y - last.y < 3 * type.pitch;
    const belongs: boolean =
      role === 'entries' ||
      (role === 'doubtful' &&
        !underHeading &&
        (adjoins || isCarried(passage, last) || likeness(sampleOf(passage)) >= CONVINCING));
    if (belongs) list.push(...passage);
    underHeading = role === 'heading' || (underHeading && !belongs);
    previous = belongs ? 'entries' : role;
  }
  return list;
}
