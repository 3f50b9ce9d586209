import type { Paint } from '../overlay/paper-view.ts';
import { adoptStyles } from '../overlay/shadow-host.ts';
import styles from './highlights.css?inline';

/** Later ones are painted over earlier ones. */
const ORDER: Paint[] = ['sentence', 'arrival', 'hit', 'current'];

let isStyled = false;

/** Colours ranges through the CSS Custom Highlight API, which touches neither the page's nodes nor its layout. */
export function paintRanges(paint: Paint, ranges: Range[]): void {
  const name = `ibid-${paint}`;
  if (ranges.length === 0) return void CSS.highlights.delete(name);
  prepareHighlights();
  const highlight = new Highlight();
  for (const range of ranges) highlight.add(range);
  highlight.priority = ORDER.indexOf(paint);
  CSS.highlights.set(name, highlight);
}

/** A new sheet makes the browser restyle the whole page, which is better done before the first key than after it. */
export function prepareHighlights(): void {
  if (!isStyled) adoptStyles(document, styles);
  isStyled = true;
}
