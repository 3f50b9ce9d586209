import type { Citation, Reference, Sentence } from '../model/paper.ts';
import { findMarkers } from './markers/find-markers.ts';
import type { Marker } from './markers/marker.ts';
import type { Paragraph } from './paragraph.ts';
import { splitSentences } from './sentences/split-sentences.ts';

export type { Link, Paragraph, Span } from './paragraph.ts';

export interface LinkedSentence extends Sentence {
  /** Where the sentence starts in `paragraphs[sentence.paragraph].text`. */
  offset: number;
}

/**
 * Splits a whole document into sentences and ties each citation marker to its entries. The document's style of
 * citing is inferred from all its paragraphs, so pass them together. Entries need not be parsed: `csl` may be empty.
 *
 * @example linkText([{ text: 'It holds [1].', section: 0 }], references)[0].citations
 * // [{ start: 9, end: 12, references: [references[0].id] }]
 */
export function linkText(paragraphs: Paragraph[], references: Reference[]): LinkedSentence[] {
  const markersOf = findMarkers(paragraphs, references);
  const cite = ({ start, end, entries }: Marker, offset: number): Citation => ({
    start: start - offset,
    end: end - offset,
    references: entries.flatMap((place) => references[place]?.id ?? []),
  });
  return paragraphs.flatMap(({ text, section, superscripts, formulas }, paragraph) => {
    const markers = markersOf[paragraph] ?? [];
    let next = 0;
    return splitSentences(text, { markers, formulas, superscripts }).map(({ start, end }) => {
      const first = next;
      while ((markers[next]?.start ?? end) < end) next++;
      const citations = markers.slice(first, next).map((marker) => cite(marker, start));
      return { text: text.slice(start, end), section, paragraph, citations, offset: start };
    });
  });
}
