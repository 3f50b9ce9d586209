import { endsShort, extentOf, gapsOf, isBelow, type Line } from '../layout/line.ts';
import { type NonEmpty, quantile, share, splitBefore } from '../sequences.ts';
import { type Entry, sampleOf } from './entry.ts';
import { DITTO, hasYear, likeness, opening, PROSE } from './likeness.ts';
import { isColophon } from './titles.ts';

/** A line of a list, with what its place says of it. */
interface Placed {
  line: Line;
  /** From the column's left edge, in ems. */
  indent: number;
  right: number;
  /** From the baseline above; undefined at the top of a column. */
  pitch?: number;
  opening: number;
}

/** The ways in which one list sets its entries apart. */
interface Style {
  /** 1 with a hanging indent, -1 when first lines are indented, 0 with neither. */
  hang: number;
  /** A pitch above this is the white space between entries. Undefined when the list has none. */
  parting?: number;
  /** Whether entries open in a font of their own, as bold names do. */
  leadFont?: number;
}

/** In ems. Margin kerning moves a line by up to 0.2; the smallest indents are 0.7. */
const MIN_INDENT = 0.45;
/** Entries have between one and about eight lines, so any sign that parts them is on at least this share of lines. */
const MIN_SIGN_SHARE = 0.08;

/** The white space that may part entries, in ems. A tall glyph or another script also pushes a line down a little. */
const PARTINGS = [0.12, 0.25, 0.4, 0.7];

const MIN_ENTRY_LENGTH = 25;

const BRACKETED_LABEL = /^\[([^\]]{1,60})\]\.? ?/;
const BULLET = /^[•▪■●◦·∙] ?/;
const BARE_LABEL = /^(\p{L}[\p{L}+]{0,7}\d\d[a-z]?)\.? /u;

/** A column's left edge. One line that sticks out beyond both levels of a list does not move it. */
function marginOf(column: NonEmpty<Line>): number {
  const lefts = column.map(({ left }) => left).sort((a, b) => a - b);
  const [outermost, ...inner] = splitBefore(lefts, (left, _, level) => left - level[0] > MIN_INDENT * column[0].size);
  const levels = inner.filter((level) => level.length > 1);
  return (outermost?.length === 1 && levels.length > 1 ? levels[0] : outermost)?.[0] ?? 0;
}

function place(lines: Line[]): Placed[] {
  const columns = splitBefore(lines, (line, above) => !isBelow(line, above)).map((own) => {
    const [left, { right }] = [marginOf(own), extentOf(own)];
    return { own, left, right, hasLevels: own.some((line) => line.left - left > MIN_INDENT * line.size) };
  });
  const models = columns.filter(({ hasLevels }) => hasLevels);
  return columns.flatMap(({ own, left, right, hasLevels }) => {
    // A column with one level may hold only the indented end of an entry. Another column in its place tells.
    const model = hasLevels
      ? undefined
      : models.find((other) => other.own.some((line) => Math.abs(line.left - left) < 1));
    return own.map((line, i) => ({
      line,
      indent: (line.left - (model?.left ?? left)) / line.size,
      right: Math.max(right, model?.right ?? 0),
      pitch: i > 0 ? line.y - (own[i - 1]?.y ?? 0) : undefined,
      opening: opening(line.text),
    }));
  });
}

/** How much more often the lines with some sign read like the start of an entry than the others do. */
function contrast(placed: Placed[], hasSign: (line: Placed) => boolean): number {
  const signed = share(placed, hasSign);
  if (signed < MIN_SIGN_SHARE || signed > 1 - MIN_SIGN_SHARE / 2) return 0;
  const mean = (some: Placed[]): number => some.reduce((sum, line) => sum + line.opening, 0) / some.length;
  return mean(placed.filter(hasSign)) - mean(placed.filter((line) => !hasSign(line)));
}

function styleOf(placed: Placed[]): Style {
  const flush = contrast(placed, ({ indent }) => indent < MIN_INDENT);
  const indented = share(placed, ({ indent }) => indent >= MIN_INDENT);
  const below = placed.filter(({ pitch }) => pitch !== undefined);
  const size = placed[0]?.line.size ?? 0;
  const usual = quantile(
    below.map(({ pitch = 0 }) => pitch),
    0.15,
  );
  const [parting] = PARTINGS.map((extra) => usual + extra * size)
    .map((limit) => ({ limit, contrast: contrast(below, ({ pitch = 0 }) => pitch > limit) }))
    .sort((a, b) => b.contrast - a.contrast);
  const leadFont = placed[0]?.line.pieces[0]?.font;
  return {
    // Where nearly every entry fits on one line, the few indented lines are the ends of the others.
    hang:
      Math.abs(flush) > 0.25
        ? Math.sign(flush)
        : Number(indented > 0 && indented < MIN_SIGN_SHARE && share(placed, ({ opening }) => opening > 0) > 0.7),
    parting: parting && parting.contrast > 0.4 ? parting.limit : undefined,
    leadFont:
      contrast(placed, ({ line }) => line.pieces[0]?.font === leadFont && line.font !== leadFont) > 0.8
        ? leadFont
        : undefined,
  };
}

function layoutEvidence(line: Placed, above: Placed, { hang, parting, leadFont }: Style): number {
  const isFlush = line.indent < MIN_INDENT;
  let evidence = hang * (isFlush ? 3 : -3);
  if (parting && line.pitch) evidence += line.pitch > parting ? 2.5 : hang ? -1 : -2.5;
  if (leadFont !== undefined) evidence += line.line.pieces[0]?.font === leadFont ? 1 : -2;
  return evidence + (endsShort(above.line, line.line, above.right) ? 1 : -0.5);
}

/** Most such lists are sorted, so an entry begins with the letter of the one before it or with the next. */
function isNextInAlphabet(text: string, earlier: string): boolean {
  const step = text.charCodeAt(0) - earlier.charCodeAt(0);
  return step === 0 || step === 1;
}

function textEvidence(line: Placed, above: Placed, entry: NonEmpty<Placed>): number {
  const ending = /(?:[,&:;–-]|\b(?:and|of|in|the|In))$/.test(above.line.text) ? -1.5 : 0;
  // At the top of a column, white space cannot tell.
  const isSorted = line.pitch === undefined && isNextInAlphabet(line.line.text, entry[0].line.text);
  const isWhole = hasYear(sampleOf(entry.map((own) => own.line)));
  const runsOn = /^\p{Ll}+ \p{Ll}/u.test(line.line.text) && line.opening < 0 && /\p{L}$/u.test(above.line.text);
  return 1.5 * line.opening + (isSorted ? 0.6 : 0) + ending + (isWhole ? 0 : -1.5) + (runsOn ? -3 : 0);
}

/** Where a rule that is drawn, not typed, stands for the authors, the text starts far in and with punctuation. */
export function startsAfterRule(text: string): boolean {
  return /^[,.] /.test(text);
}

function byLabel(lines: Line[]): Entry[] | undefined {
  for (const pattern of [BRACKETED_LABEL, BULLET, BARE_LABEL]) {
    const isLabelled = (line: Line): boolean =>
      pattern.test(line.text) &&
      !/^\[(?:online|internet|cited|accessed|crossref|pubmed|google|doi|http)/i.test(line.text) &&
      (pattern !== BARE_LABEL || gapsOf(line).some((gap) => gap > 0.5));
    if (!lines.slice(0, 3).some(isLabelled) || share(lines, isLabelled) < MIN_SIGN_SHARE) continue;
    return splitBefore(lines.slice(lines.findIndex(isLabelled)), isLabelled).map((own) => {
      const [printed = '', label] = pattern.exec(own[0].text) ?? [];
      return { lines: own, label: label?.replace(/(?<=\+) | (?=\+)/g, ''), indent: printed.length };
    });
  }
  return undefined;
}

/** A subheading, a table's row or the editorial dates: text among the entries that is none. */
function isStray(text: string): boolean {
  if (isColophon(text)) return true;
  if (opening(text) > 0 || /https?:|www\./.test(text)) return false;
  return text.length < MIN_ENTRY_LENGTH || (!hasYear(text) && (!text.endsWith('.') || likeness(text) < PROSE));
}

/** Cuts a list that has no running numbers into entries. Each list shows by itself which signs part its entries. */
export function entriesOfList(lines: Line[]): Entry[] {
  const labelled = byLabel(lines);
  if (labelled) return labelled;
  const placed = place(lines);
  const style = styleOf(placed);
  const entries = splitBefore(placed, (line, above, entry) => {
    const { text } = line.line;
    if (DITTO.test(text) || (startsAfterRule(text) && line.indent > 2)) return true;
    return layoutEvidence(line, above, style) + textEvidence(line, above, entry) > 0;
  }).map((entry) => ({ lines: entry.map(({ line }) => line) as NonEmpty<Line>, indent: 0 }));
  return entries.filter((entry) => !isStray(sampleOf(entry.lines)));
}
