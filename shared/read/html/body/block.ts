import type { Link, Paragraph, Span } from '../../paragraph.ts';
import type { AnchoredText } from '../text/anchored-text.ts';

/** A paragraph, heading, caption or table row of a page. */
export interface Block extends AnchoredText {
  element: Element;
  kind: NonNullable<Paragraph['kind']>;
  superscripts: Span[];
  links: Link[];
  formulas: (Span & { tex?: string })[];
  /** How much of the text is links that lead elsewhere than to the bibliography. */
  linkedLength: number;
  /** How many entries of the bibliography come before it. */
  entriesBefore: number;
}
