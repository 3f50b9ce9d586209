import { createChance } from './chance.ts';
import { inventAuthors, inventTitle, inventVenue } from './names.ts';

/** Where a work's text is to be had, or why it is not. */
export type Shelf =
  | 'arxiv-html'
  | 'arxiv-pdf'
  | 'open-access'
  | 'landing-page'
  | 'unpaywall'
  | 'biorxiv'
  | 'openreview'
  | 'dead-link'
  | 'paywall'
  | 'closed'
  /** No provider knows the work. */
  | 'unregistered';

export interface Citation {
  work: InventedWork;
  /** Whether the marker stands in a sentence about the idea, in the one after it, or far from it. */
  place: 'in' | 'next' | 'away';
  /** What the printed entry names the work by. */
  by: 'doi' | 'arxiv' | 'title';
}

export interface InventedWork {
  number: number;
  title: string;
  authors: { given: string; family: string }[];
  year: number;
  venue: string;
  doi?: string;
  arxiv?: string;
  shelf: Shelf;
  /** How it speaks of the idea: by the keyword, in other words, or not at all. */
  wording: 'keyword' | 'paraphrase' | 'none';
  cites: Citation[];
}

export interface Shape {
  /** How many works lie one, two, three… citations behind the source. */
  generations: number[];
  /** How many works cite the source. */
  citing: number;
}

export interface Catalogue {
  source: InventedWork;
  works: InventedWork[];
  /** The works that cite the source. Semantic Scholar has no contexts for those that are `closed`. */
  citing: InventedWork[];
}

/** Shelves in turn, in about the proportions of a field that is half open. */
const SHELVES: Shelf[] = [
  'open-access',
  'arxiv-html',
  'open-access',
  'dead-link',
  'arxiv-pdf',
  'landing-page',
  'open-access',
  'unpaywall',
  'closed',
  'arxiv-html',
  'open-access',
  'biorxiv',
  'paywall',
  'open-access',
  'openreview',
  'open-access',
  'unregistered',
];

export function hasCopy({ shelf }: InventedWork): boolean {
  return !['dead-link', 'paywall', 'closed', 'unregistered'].includes(shelf);
}

/** A literature with a known lineage. Every work, name and journal in it is made up, and the same each time. */
export function inventCatalogue({ generations, citing: citingCount }: Shape): Catalogue {
  const chance = createChance();
  const works: InventedWork[] = [];

  function invent(year: number, shelf: Shelf, wording: InventedWork['wording']): InventedWork {
    const number = works.length;
    const printed = { title: inventTitle(number), authors: inventAuthors(number), venue: inventVenue(number) };
    const work = { number, year, shelf, wording, cites: [], ...printed, ...idsFor(number, year, shelf) };
    works.push(work);
    return work;
  }

  function cite(from: InventedWork, work: InventedWork, place: Citation['place']): void {
    if (from === work || from.cites.some((citation) => citation.work === work)) return;
    // A work is named now by its DOI, now by its arXiv id and now by neither, and must still be one node.
    const by = chance.below(12) === 0 ? 'title' : work.arxiv && chance.below(3) === 0 ? 'arxiv' : 'doi';
    from.cites.push({ work, place, by: by === 'doi' && !work.doi ? (work.arxiv ? 'arxiv' : 'title') : by });
  }

  const source = invent(2021, 'arxiv-html', 'keyword');
  let parents = [source];
  for (const size of generations) {
    const generation = Array.from({ length: size }, (_, rank) => {
      const parent = chance.skewed(parents);
      const wording = rank % 4 === 2 ? 'none' : rank % 13 === 5 ? 'paraphrase' : 'keyword';
      const child = invent(parent.year - chance.below(6), SHELVES[works.length % SHELVES.length] ?? 'closed', wording);
      cite(parent, child, rank % 5 === 4 ? 'next' : 'in');
      // Preprints of one year cite each other, which makes cycles.
      if (child.year === parent.year) cite(child, parent, 'in');
      return child;
    });
    parents = generation.filter((work) => hasCopy(work) && work.wording === 'keyword');
  }
  for (const work of works) {
    const older = works.filter(({ year }) => year < work.year);
    for (const place of older.length ? (['in', 'away', 'away'] as const) : []) cite(work, chance.skewed(older), place);
  }

  const citing = Array.from({ length: citingCount }, (_, rank) => {
    const work = invent(
      2022 + chance.below(4),
      rank % 4 === 3 ? 'closed' : 'open-access',
      rank % 4 === 1 ? 'none' : 'keyword',
    );
    cite(work, source, 'in');
    return work;
  });
  return { source, works, citing };
}

function idsFor(number: number, year: number, shelf: Shelf): Pick<InventedWork, 'doi' | 'arxiv'> {
  const doi = `10.5555/lineage.${1000 + number}`;
  if (shelf === 'unregistered') return {};
  if (shelf === 'biorxiv') return { doi: `10.1101/${700000 + number}` };
  if (!shelf.startsWith('arxiv')) return { doi };
  const arxiv = `${String(year).slice(2)}06.${9000 + number}`.replace(/\./, year >= 2015 ? '.9' : '.');
  return number % 3 === 1 ? { arxiv } : { arxiv, doi };
}
