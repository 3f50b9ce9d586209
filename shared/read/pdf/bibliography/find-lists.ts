import { isBelow, type Line } from '../layout/line.ts';
import { share } from '../sequences.ts';
import { type Entry, sampleOf } from './entry.ts';
import { listFrom } from './extent.ts';
import { findLabelChains, followsTitle, type Label } from './label-chains.ts';
import { likeness, opening } from './likeness.ts';
import { entriesOfChain } from './numbered.ts';
import { isBibliographyTitle } from './titles.ts';
import { entriesOfList } from './unnumbered.ts';

export interface Lists {
  /** The entries of all bibliographies, in the order printed. */
  entries: Entry[];
  /** Numbered notes that cite works, in a paper that has no bibliography. */
  notes: Entry[];
}

/** Without a heading, fewer entries than this could be affiliations, a table or the steps of a proof. */
const MIN_UNTITLED = 3;
const MIN_UNTITLED_UNNUMBERED = 5;

function soundShare(entries: Entry[], threshold: number): number {
  return share(entries, ({ lines, indent }) => likeness(sampleOf(lines).slice(indent)) > threshold);
}

/** Footnotes are spread over the pages, with the text between them. A bibliography's entries adjoin. */
function areFootnotes(labels: Label[], entries: Entry[]): boolean {
  const turns = labels.flatMap((label, i) => {
    const [previous, entry] = [labels[i - 1], entries[i - 1]];
    const turnsPage = previous && entry && previous.line.sheet.number < label.line.sheet.number;
    return turnsPage ? [label.at - previous.at - entry.lines.length] : [];
  });
  return turns.length >= 2 && share(turns, (between) => between > 8) > 0.7;
}

class Shelf {
  readonly entries: Entry[] = [];
  readonly taken = new Set<Line>();

  add(entries: Entry[]): void {
    if (entries.some(({ lines }) => this.taken.has(lines[0]))) return;
    for (const entry of entries) {
      this.entries.push(entry);
      for (const line of entry.lines) this.taken.add(line);
    }
  }
}

function findUntitled(lines: Line[]): Entry[] {
  for (let at = Math.floor(lines.length / 4); at < lines.length; at++) {
    const [above, line] = [lines[at - 1], lines[at] as Line];
    const isParted = !above || !isBelow(line, above) || line.y - above.y > 1.5 * line.size;
    if (!isParted || opening(line.text) <= 0 || likeness(sampleOf(lines.slice(at, at + 4))) < 0.7) continue;
    const list = listFrom(at, lines);
    const entries = entriesOfList(list);
    if (entries.length >= MIN_UNTITLED_UNNUMBERED && soundShare(entries, 0.5) > 0.7) return entries;
    at += list.length;
  }
  return [];
}

/** Finds the bibliographies among the lines of a document, which are in reading order. */
export function findLists(lines: Line[]): Lists {
  const shelf = new Shelf();
  const notes = new Shelf();
  const untitled: Entry[][] = [];
  for (const labels of findLabelChains(lines)) {
    const entries = entriesOfChain(labels, lines);
    const at = labels[0]?.at ?? 0;
    const isTitled = lines.slice(Math.max(0, at - 4), at).some(({ text }) => isBibliographyTitle(text));
    if (areFootnotes(labels, entries)) notes.add(entries);
    else if (isTitled && soundShare(entries, 0) >= 0.3) shelf.add(entries);
    else if (followsTitle(at, lines)) notes.add(entries);
    else if (entries.length >= MIN_UNTITLED && soundShare(entries, 0.4) >= 0.6) untitled.push(entries);
  }
  lines.forEach(({ text }, at) => {
    if (!isBibliographyTitle(text) || lines.slice(at + 1, at + 5).some((line) => shelf.taken.has(line))) return;
    const entries = entriesOfList(listFrom(at + 1, lines).filter((line) => !shelf.taken.has(line)));
    if (soundShare(entries, 0.1) >= 0.5) shelf.add(entries);
  });
  for (const entries of untitled) shelf.add(entries);
  if (shelf.entries.length === 0) shelf.add(findUntitled(lines.filter((line) => !notes.taken.has(line))));
  const places = new Map(lines.map((line, at) => [line, at]));
  const inOrder = ({ entries }: Shelf): Entry[] =>
    entries.sort((a, b) => (places.get(a.lines[0]) ?? 0) - (places.get(b.lines[0]) ?? 0));
  return { entries: inOrder(shelf), notes: shelf.entries.length > 0 ? [] : inOrder(notes) };
}
