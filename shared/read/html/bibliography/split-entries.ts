import { attribute, childrenOf, headingRank, isBlock, isElement, namesOf, squeeze } from '../dom.ts';
import { namesOtherWorks } from '../other-works.ts';
import { isUnprinted } from '../text/unprinted.ts';
import { closesPaper, isBareDoi, isColophon, looksLikeEntry, looksLikeUndatedEntry } from './likeness.ts';

/** The nodes that make one entry, and the element to scroll to. */
export interface EntryNodes {
  element: Element;
  nodes: Node[];
}

const DEEPEST_LIST = 12;
const LIST_ITEM = 'li, dd, [role=listitem], [role=doc-biblioentry], .csl-entry';
/** A list with more items than this is one of entries, not one of sublists. */
const MOST_SUBLISTS = 12;
/** Where entries are wrapped over lines, at most two lines in three have a date. Where each has its own, nearly all do. */
const DATED_LINE_SHARE = 0.75;
const ENTRY_NAME = /bib|ref|cit/i;

/**
 * The entries in a region. They are its most numerous like elements that read as references, at whatever depth:
 * list items, paragraphs, rows or plain blocks, in one list or in several under subheadings.
 */
export function splitEntries(region: Node[]): EntryNodes[] {
  const best = entryGroup(likeElements(region.filter(isElement)));
  const entries = best ? beforeClosing(members(best), best).map(withLabelNodes) : [];
  const lines = (entries.length ? entries.map(({ nodes }) => nodes) : [region]).flatMap(splitAtBreaks);
  // In a list, a break parts the lines of one entry. A few long paragraphs hold an entry a line.
  return lines.length > 2 * entries.length && (!best?.isList || entries.length === 1) ? lines : entries;
}

interface Group {
  all: Element[];
  dated: Set<Element>;
  isList: boolean;
  /** The group whose members hold this one's. */
  outer?: Group;
}

/** Blocks grouped by the tags on their way down from the region, outermost first. */
function likeElements(top: Element[]): Group[] {
  const groups: Group[] = [];
  const pending: { elements: Element[]; depth: number; outer?: Group }[] = [{ elements: top, depth: 0 }];
  for (const { elements, depth, outer } of pending) {
    for (const all of byTag(elements)) {
      const dated = new Set(all.filter(({ textContent }) => looksLikeEntry(textContent)));
      const [first] = dated;
      if (!first) continue;
      const group = { all, dated, outer, isList: first.matches(LIST_ITEM) };
      const canBeEntry = !first.matches('ol, ul, dl, table, tbody') && (isBlock(first) || isInlineEntry(first));
      if (canBeEntry) groups.push(group);
      if (depth >= DEEPEST_LIST || (group.isList && dated.size > MOST_SUBLISTS)) continue;
      pending.push({ elements: [...dated].flatMap(childrenOf), depth: depth + 1, outer: canBeEntry ? group : outer });
    }
  }
  return groups;
}

/** The largest group, or one around it that is nearly as large, since an entry may hold two dated blocks. */
function entryGroup(groups: Group[]): Group | undefined {
  const most = Math.max(...groups.map(({ dated }) => dated.size));
  const largest = groups.filter(({ dated }) => dated.size === most);
  // A short list may be followed by as many dated paragraphs.
  let best = largest.find(({ isList, outer }) => isList && !outer) ?? largest[0];
  for (let outer = best?.outer; outer; outer = outer.outer) {
    if (outer.dated.size * 2 > most || (outer.isList && !best?.isList && outer.dated.size * 3 >= most)) best = outer;
  }
  return best;
}

function isInlineEntry(element: Element): boolean {
  return (
    element.localName === 'cite' ||
    element.localName.includes('-') ||
    /bibitem|citation|reference/.test(attribute(element, 'class'))
  );
}

function byTag(elements: Element[]): Element[][] {
  const groups = new Map<string, Element[]>();
  for (const element of elements) {
    if (headingRank(element) || isUnprinted(element, attribute(element, 'class')) || namesOtherWorks(namesOf(element)))
      continue;
    if (!groups.has(element.localName)) groups.set(element.localName, []);
    groups.get(element.localName)?.push(element);
  }
  return [...groups.values()];
}

/** Undated members count too where they are clearly of the list: a note among numbered entries, an undated book. */
function members({ all, dated, isList }: Group): Element[] {
  const first = all.findIndex((element) => dated.has(element));
  const last = all.findLastIndex((element) => dated.has(element));
  const classes = new Set([...dated].map((element) => attribute(element, 'class')));
  return all.filter((element, place) => {
    if (dated.has(element)) return true;
    const text = squeeze(element.textContent);
    if (!/\p{L}/u.test(text)) return false;
    if (isList || /^\[?\d+[.\])]/.test(text)) return true;
    const name = attribute(element, 'class');
    if (isColophon(text) || !classes.has(name)) return false;
    const isMarkedUp = name !== '' && classes.size === 1 && element.hasAttribute('id');
    const isAmongEntries = (place > first && place < last) || ENTRY_NAME.test(name);
    return isMarkedUp || (isAmongEntries && looksLikeUndatedEntry(text));
  });
}

/** Dates of receipt, an address or a copyright line end a bibliography. Notes that follow may have years too. */
function beforeClosing(entries: Element[], { all, isList }: Group): Element[] {
  // Dropping an item from the middle of a list would renumber the rest.
  const from = isList ? all.length - 1 : all.indexOf(entries[entries.length >> 1] as Element);
  const end = all.findIndex(({ textContent }, place) => place >= from && closesPaper(squeeze(textContent)));
  const after = new Set(end < 0 ? [] : all.slice(end));
  return entries.filter((entry) => !after.has(entry));
}

/** An entry's term in a definition list, and an empty anchor before it, belong to it. */
function withLabelNodes(element: Element): EntryNodes {
  const before = element.previousElementSibling;
  const belongs = before?.localName === 'dt' || (before?.localName === 'a' && !before.textContent?.trim());
  return { element, nodes: before && belongs ? [before, element] : [element] };
}

function splitAtBreaks(nodes: Node[]): EntryNodes[] {
  let inner = nodes;
  for (;;) {
    const [only, other] = inner.filter(({ textContent }) => textContent?.trim());
    if (!only || other || !isElement(only)) break;
    inner = [...only.childNodes];
  }
  const lines: Node[][] = [[]];
  for (const node of inner) {
    // A break begins its line, and so parts the line from the one above if the two are joined.
    if (isElement(node) && node.localName === 'br') lines.push([node]);
    else lines.at(-1)?.push(node);
  }
  return entryLines(lines).flatMap((line) => {
    const element = line.filter(isElement).find(({ localName }) => localName !== 'br') ?? line[0]?.parentElement;
    return element ? { element, nodes: line } : [];
  });
}

/** The lines that are entries, each with the DOI that is set below it. */
function entryLines(lines: Node[][]): Node[][] {
  const texts = lines.map((line) => squeeze(line.map(({ textContent }) => textContent).join('')));
  const dated = texts.map((text) => looksLikeEntry(text) && !isBareDoi(text));
  const [first, last] = [dated.indexOf(true), dated.lastIndexOf(true)];
  const isList =
    dated.filter(Boolean).length > DATED_LINE_SHARE * texts.filter((text) => text && !isBareDoi(text)).length;
  const entries: Node[][] = [];
  lines.forEach((line, place) => {
    const text = texts[place] ?? '';
    const isAmongEntries = isList && place > first && place < last;
    if (isBareDoi(text)) entries.at(-1)?.push(...line);
    else if (dated[place] || (isAmongEntries && looksLikeUndatedEntry(text))) entries.push(line);
  });
  return entries;
}
