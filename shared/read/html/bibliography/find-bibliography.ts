import { foldedWords } from '../../../model/fold.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Reference } from '../../../model/paper.ts';
import { isElement, select } from '../dom.ts';
import { entryTexts, readEntryParts } from './entry-text.ts';
import { withLabels } from './labels.ts';
import { markedFields } from './marked-fields.ts';
import { type Region, regionsByLinks, regionsByName, regionsUnderHeadings, regionsUnderLines } from './regions.ts';
import { type EntryNodes, looksLikeEntry, splitEntries } from './split-entries.ts';

/** The references that a page prints. */
export interface Bibliography {
  entries: Entry[];
  /** The id of the entry that each name in the page's markup stands for. */
  targets: Map<string, string>;
  /** Its headings and entries, and their copies in side panels: none of it is the paper's text. */
  nodes: Set<Node>;
}

export interface Entry extends EntryNodes {
  reference: Reference;
}

/** Notes and prose mention years too, but in far fewer of their paragraphs. */
const DATED_SHARE = 0.5;
/** Without a heading or a name to vouch for a list, nearly all of it must read as references. */
const DATED_SHARE_UNNAMED = 0.8;

/** Half the entries of any bibliography are shorter than this, and half the paragraphs of most papers longer. */
const LONGEST_TYPICAL_ENTRY = 500;

/** The paper whose page it is. */
interface Own {
  doi?: string;
  title?: string;
}

export function findBibliography(document: Document, own: Own): Bibliography {
  const bibliography: Bibliography = { entries: [], targets: new Map(), nodes: new Set() };
  const add = createCollector(bibliography, own);
  for (const region of regionsUnderHeadings(document)) add(region, DATED_SHARE);
  const headed = bibliography.nodes.size > 0;
  for (const region of regionsByName(document)) add(region, DATED_SHARE, headed);
  if (!bibliography.nodes.size) for (const region of regionsUnderLines(document)) add(region, DATED_SHARE);
  if (!bibliography.nodes.size) for (const region of regionsByLinks(document)) add(region, DATED_SHARE_UNNAMED);
  return bibliography;
}

/** Gives a function that adds a region's entries. A list that repeats known entries only lends them its names. */
function createCollector(
  bibliography: Bibliography,
  own: Own,
): (region: Region, datedShare: number, copiesOnly?: boolean) => void {
  const { entries, targets, nodes } = bibliography;
  const byWords = new Map<string, string>();
  const seen = new Set<Node>();
  const isSeen = (node: Node | null): boolean => node !== null && (seen.has(node) || isSeen(node.parentNode));

  return (region, datedShare, copiesOnly = false) => {
    const isRead = (node: Node): boolean => isSeen(node) || entries.some(({ element }) => node.contains(element));
    if (region.nodes.every(isSeen) || (!region.heading && region.nodes.some(isRead))) return;
    const found = readEntries(
      splitEntries(region.nodes).filter((entry) => !entry.nodes.some(isSeen)),
      own.doi,
    );
    if (
      !isBibliography(
        found.map(({ reference }) => reference),
        own,
        datedShare,
      )
    )
      return;

    const twins = found.map(({ reference }) => byWords.get(wordsOf(reference)));
    const isCopy = twins.filter(Boolean).length * 2 > found.length;
    if (copiesOnly && !isCopy) return;
    // A paywall shows the first few entries under "References (35)", and those without their titles.
    const isPreview = found.length * 2 < Number(region.heading?.textContent?.match(/\((\d+)\)/)?.[1]);
    const ids = found.map((entry, place) => {
      if (isCopy || isPreview || entries.length >= LIMITS.references) return twins[place];
      entry.reference.id = `ref-${entries.push(entry)}`;
      byWords.set(wordsOf(entry.reference), entry.reference.id);
      return entry.reference.id;
    });
    for (const [name, place] of namesOfEntries(found)) {
      const id = ids[place];
      if (id && !targets.has(name)) targets.set(name, id);
    }
    for (const node of found.flatMap((entry) => entry.nodes)) {
      seen.add(node);
      nodes.add(node);
    }
    if (region.heading) nodes.add(region.heading);
  };
}

/** Tells a bibliography from prose under a heading such as "Literature", and from "How to cite this paper". */
function isBibliography(references: Reference[], own: Own, datedShare: number): boolean {
  const share = (test: (text: string) => boolean): number =>
    references.filter(({ text }) => test(text)).length / references.length;
  const marks = [own.doi, own.title].flatMap((mark) => (mark && mark.length > 15 ? mark.toLowerCase() : []));
  const isOwn = (text: string): boolean => marks.some((mark) => text.toLowerCase().includes(mark));
  return (
    share(looksLikeEntry) >= datedShare &&
    share(isOwn) <= 0.5 &&
    (share((text) => text.length > LONGEST_TYPICAL_ENTRY) <= 0.5 || references.every(({ label }) => label))
  );
}

function readEntries(found: EntryNodes[], ownDoi: string | undefined): Entry[] {
  const parts = found.map(({ nodes }) => readEntryParts(nodes));
  const texts = entryTexts(parts);
  const labelled = withLabels(
    found.map(({ element }, place) => ({ element, label: parts[place]?.label, text: texts[place] ?? '' })),
  );
  return found.flatMap((entry, place) => {
    const { label, text = '' } = labelled[place] ?? {};
    if (!text) return [];
    const csl = markedFields(entry.nodes, text, ownDoi);
    return {
      ...entry,
      reference: { id: '', ...(label && { label }), text: text.slice(0, LIMITS.referenceLength), csl },
    };
  });
}

function wordsOf({ text }: Reference): string {
  return foldedWords(text.slice(0, 120)).join('').slice(0, 80);
}

/** Each id, anchor name or data id that belongs to one entry alone, with that entry's place. */
function namesOfEntries(entries: Entry[]): Map<string, number> {
  const places = new Map<string, number>();
  entries.forEach(({ nodes }, place) => {
    for (const element of nodes
      .filter(isElement)
      .flatMap((node) => [node, ...select(node, '[id], a[name], [data-id]')])) {
      for (const name of element.getAttributeNames().filter((name) => /(?:^|-)id$|^name$/.test(name))) {
        const value = element.getAttribute(name)?.trim();
        if (value) places.set(value, (places.get(value) ?? place) === place ? place : -1);
      }
    }
  });
  return places;
}
