import type { Paragraph } from '../paragraph.ts';
import type { Passage } from './passages.ts';

type Marker = Passage['markers'][number];
type Style = 'bracketed' | 'parenthesized' | 'raised' | 'worded';

/** A paper cites in one style. Numbers that GROBID linked in a style this much rarer are something else. */
const STRAY_SHARE = 0.25;
/** How far back the bracket of a long list of numbers may open. */
const LONGEST_LIST = 80;
/** An equation's number, or an interval such as [0, 1]. */
const NO_CITATION_BEFORE = /(?:\b(?:eqs?|eqn|equations?)\.? ?\(?|∈ ?\[[\d, ]*|\[ ?0, ?)$/i;

/** GROBID's markers as hints for linking, less the numbers that it took for citations by mistake. */
export function toParagraphs(passages: Passage[]): Paragraph[] {
  const counts = { bracketed: 0, parenthesized: 0, raised: 0, worded: 0 };
  for (const { text, markers } of passages) for (const marker of markers) counts[styleOf(text, marker)]++;
  const usual = Math.max(...Object.values(counts));

  return passages.map(({ text, section, kind, formulas, markers }) => {
    const believed = markers.filter((marker) => {
      const style = styleOf(text, marker);
      const lead = text.slice(Math.max(0, marker.start - 20), marker.start) + (text[marker.start] === '[' ? '[' : '');
      const isStray = style !== 'bracketed' && counts[style] < STRAY_SHARE * usual;
      return style === 'worded' || !(isStray || NO_CITATION_BEFORE.test(lead));
    });
    return {
      text,
      section,
      kind,
      formulas,
      superscripts: believed.filter((marker) => styleOf(text, marker) === 'raised'),
      links: believed.flatMap(({ start, end, targets }) => targets.map((reference) => ({ start, end, reference }))),
    };
  });
}

/**
 * The number that the paper prints for each entry, which TEI leaves out. Markers tell it; an entry that none links
 * gets one only where its neighbours leave no doubt, since GROBID may have dropped or merged entries.
 */
export function labelsOf(paragraphs: Paragraph[], ids: string[]): (string | undefined)[] {
  const numbers = new Map<string, number>();
  let linkCount = 0;
  let numberCount = 0;
  for (const { text, links = [] } of paragraphs) {
    for (const { start, end, reference } of links) {
      const number = Number(text.slice(start, end).match(/^\W*(\d{1,3})\W*$/)?.[1]);
      if (number && !numbers.has(reference)) numbers.set(reference, number);
      numberCount += number ? 1 : 0;
      linkCount++;
    }
  }
  if (numberCount * 2 <= linkCount) return [];
  const shifts = ids.map((id, place) => (numbers.has(id) ? (numbers.get(id) ?? 0) - place : undefined));
  return shifts.map((own, place) => {
    const before = own ?? shifts.findLast((shift, other) => other < place && shift !== undefined) ?? 1;
    const after = own ?? shifts.find((shift, other) => other > place && shift !== undefined) ?? before;
    return before === after ? String(place + before) : undefined;
  });
}

function styleOf(text: string, { start, end }: Marker): Style {
  if (/\p{L}|\d{4}/u.test(text.slice(start, end))) return 'worded';
  const opener = text.slice(Math.max(0, start - LONGEST_LIST), start + 1).match(/([[(])[\d\s,;–-]*$/)?.[1];
  if (opener === '[' || text[end - 1] === ']') return 'bracketed';
  return opener ? 'parenthesized' : 'raised';
}
