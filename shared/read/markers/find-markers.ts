import type { Reference } from '../../model/paper.ts';
import { byStart, overlaps, type Paragraph } from '../paragraph.ts';
import { indexLabels } from './labels.ts';
import type { Marker } from './marker.ts';
import { findBracketed, findParenthesized, findRaised } from './numbered.ts';

/** The markers of each paragraph, in order and never overlapping. */
export function findMarkers(paragraphs: Paragraph[], references: Reference[]): Marker[][] {
  const labels = indexLabels(references);
  const places = new Map(references.map(({ id }, place) => [id, place]));
  const reach = (found: Marker[][]): number => new Set(found.flat().flatMap(({ entries }) => entries)).size;
  const best = [findBracketed, findRaised, findParenthesized]
    .map((find) => paragraphs.map((paragraph) => find(paragraph, labels)))
    .reduce((a, b) => (reach(b) > reach(a) ? b : a));
  return paragraphs.map(({ links = [] }, index) => {
    const markers = best[index] ?? [];
    for (const { start, end, reference } of links) {
      const place = places.get(reference);
      if (place === undefined || markers.some((marker) => overlaps(marker, { start, end }))) continue;
      markers.push({ start, end, entries: [place] });
    }
    return markers.sort(byStart);
  });
}
