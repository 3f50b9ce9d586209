import { byStart, overlaps } from '../paragraph.ts';
import { type Anchor, DASH, type Marker, WIDEST_RANGE } from './marker.ts';

/** What parts the linked names of one citation from its linked year or label. */
const WITHIN_CITATION = /^(?:\s*et al)?[\s,.([]{0,4}$|^['’]s [([]$/;
const RANGE_DASH = new RegExp(`^[\\])]?\\s?${DASH}{1,2}\\s?[[(]?$`);

/**
 * Combines the markers read from a paragraph's text with the document's own links. What is printed beyond doubt
 * stands unless the link is exact, since a PDF's may land a line off. Links settle the doubtful and add the unread.
 */
export function applyOwnLinks(text: string, read: Marker[], anchors: Anchor[]): Marker[] {
  if (anchors.length === 0) return read;
  const isRead = (anchor: Anchor): boolean =>
    read.some((marker) => overlaps(anchor, marker) && marker.entries.includes(anchor.entry));
  const contrary = anchors.filter((anchor) => anchor.exact && !isRead(anchor));
  const markers = read.filter((marker) => !contrary.some((anchor) => overlaps(anchor, marker)));
  const settled = markers.map((marker) => {
    const linked = marker.uncertain && anchors.findLast((anchor) => overlaps(anchor, marker));
    return linked ? { start: marker.start, end: marker.end, entries: [linked.entry] } : marker;
  });
  const unread = anchors
    .filter((anchor) => !markers.some((marker) => overlaps(anchor, marker)))
    .map(({ start, end, entry }) => ({ start, end, entries: [entry] }));
  const isUnread = new Set<Marker>(unread);
  const joined: Marker[] = [];
  let previous: Marker | undefined;
  for (const marker of [...settled, ...unread].sort(byStart)) {
    const last = joined.at(-1);
    const mayJoin = last && previous && (isUnread.has(marker) || isUnread.has(previous));
    const whole = mayJoin && join(last, marker, text);
    if (whole) joined[joined.length - 1] = whole;
    else joined.push(marker);
    previous = marker;
  }
  return joined;
}

/** Two neighbours as one marker, if they are the halves of one citation or the ends of a range. */
function join(left: Marker, right: Marker, text: string): Marker | undefined {
  const [from = 0, to = 0] = [left.entries.at(-1), right.entries[0]];
  const gap = text.slice(left.end, right.start);
  const span = { start: left.start, end: Math.max(left.end, right.end) };
  const isRange = RANGE_DASH.test(gap) && from < to && to - from <= WIDEST_RANGE;
  if (!isRange && right.start >= left.end && !(from === to && WITHIN_CITATION.test(gap))) return undefined;
  const between = isRange ? Array.from({ length: to - from }, (_, step) => from + step) : [];
  return { ...span, entries: [...new Set([...left.entries, ...between, ...right.entries])] };
}
