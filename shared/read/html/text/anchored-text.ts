import { isText } from '../dom.ts';

/** Text with its white space collapsed, which remembers the node that each character came from. */
export interface AnchoredText {
  text: string;
  pieces: Piece[];
}

/** A text node, or an element that stands whole for its text, as a formula does. */
interface Piece {
  node: Node;
  start: number;
  end: number;
  /** Whether white space at the node's start was dropped. */
  trimmed: boolean;
}

const INVISIBLE = /[\u00ad\u200b\u2060\ufeff]/g;

/** Text as a browser shows it, given whether a space comes before it. */
export function collapse(data: string, afterSpace: boolean): string {
  const collapsed = data.replace(INVISIBLE, '').replace(/\s+/g, ' ');
  return afterSpace && collapsed[0] === ' ' ? collapsed.slice(1) : collapsed;
}

/** The live range of a stretch of the text. Needs a browser's DOM. */
export function rangeWithin(document: Document, { pieces }: AnchoredText, start: number, end: number): Range {
  const range = document.createRange();
  const first = pieceAt(pieces, start);
  const last = pieceAt(pieces, Math.max(start, end - 1));
  if (!first?.node.parentNode || !last?.node.parentNode) return range;
  if (isText(first.node)) range.setStart(first.node, offsetInNode(first, first.node.data, start));
  else range.setStartBefore(first.node);
  if (end <= start) range.collapse(true);
  else if (isText(last.node))
    range.setEnd(last.node, Math.min(offsetInNode(last, last.node.data, end - 1) + 1, last.node.length));
  else range.setEndAfter(last.node);
  return range;
}

/** The last piece that starts at or before an offset. */
function pieceAt(pieces: Piece[], offset: number): Piece | undefined {
  let low = 0;
  let high = pieces.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((pieces[middle]?.start ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return pieces[low];
}

/** Undoes the collapsing. The page may have shortened the node since, so the answer never passes its end. */
function offsetInNode({ start, end, trimmed }: Piece, data: string, offset: number): number {
  if (data.length === end - start) return Math.min(offset - start, data.length);
  let dropped = 0;
  for (const { 0: run, index } of data.matchAll(/[\s\u00ad\u200b\u2060]+/g)) {
    const kept = /[^\u00ad\u200b\u2060\ufeff]/.test(run) && !(index === 0 && trimmed) ? 1 : 0;
    if (index - dropped + kept > offset - start) break;
    dropped += run.length - kept;
  }
  return Math.min(offset - start + dropped, data.length);
}
