import type { Span } from '../paragraph.ts';

/** One citation in a paragraph: a label, a range of labels, or names with a year. */
export interface Marker extends Span {
  /** Places in the bibliography, from 0. Empty for names and a year that fit no entry. */
  entries: number[];
}
