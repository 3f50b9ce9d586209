import type { CslItem } from '../../../shared/model/csl.ts';
import { foldedWords } from '../../../shared/model/fold.ts';
import { creatorsOf, fullNameOf, yearOf } from '../../../shared/model/record.ts';

export type ProviderName =
  'crossref' | 'arxiv' | 'datacite' | 'semanticScholar' | 'openAlex' | 'dblp' | 'openReview' | 'doiOrg';

/** A work that the stand-in providers know: its CSL, with `DOI` and `custom.arxiv` as its ids, and what CSL lacks. */
export interface StandInWork extends CslItem {
  /**
   * Who has it. By default a work with a DOI is at Crossref, one with an arXiv id is at arXiv and DataCite, and every
   * work is at Semantic Scholar and OpenAlex. A work with both ids is a preprint at arXiv that names its journal DOI.
   */
  at?: ProviderName[];
  /** The works that it cites, by DOI, arXiv id or title. */
  cites?: string[];
  /** Crossref's list for it holds nothing but DOIs. */
  bareList?: boolean;
  citationCount?: number;
  openAccessUrl?: string;
  /** Fields of Crossref's own, such as `updated-by` and `relation`, laid over those made from the CSL. */
  crossref?: Record<string, unknown>;
}

export function isAt(work: StandInWork, provider: ProviderName): boolean {
  if (work.at) return work.at.includes(provider);
  if (provider === 'crossref') return Boolean(work.DOI);
  if (provider === 'arxiv' || provider === 'datacite') return Boolean(work.custom?.arxiv);
  return provider === 'semanticScholar' || provider === 'openAlex';
}

/** The works that one provider has, and the ways in which providers find them. */
export class Shelf {
  readonly all: StandInWork[];
  readonly #provider: ProviderName;

  constructor(all: StandInWork[], provider: ProviderName) {
    this.all = all;
    this.#provider = provider;
  }

  get works(): StandInWork[] {
    return this.all.filter((work) => isAt(work, this.#provider));
  }

  byDoi(doi: string): StandInWork | undefined {
    const wanted = doi.toLowerCase();
    return this.works.find(
      ({ DOI, custom }) => DOI?.toLowerCase() === wanted || `10.48550/arxiv.${custom?.arxiv}` === wanted,
    );
  }

  byArxiv(id: string): StandInWork | undefined {
    return this.works.find(({ custom }) => custom?.arxiv === id);
  }

  citedBy({ cites = [] }: StandInWork): StandInWork[] {
    return cites.flatMap(
      (id) => this.all.find(({ DOI, custom, title }) => [DOI, custom?.arxiv, title].includes(id)) ?? [],
    );
  }

  /** Like Crossref's search, it has a best hit for almost any query, however wrong. */
  search(query: string, count: number): StandInWork[] {
    const wanted = [...new Set(foldedWords(query))];
    const { works } = this;
    const holders = wanted.map((word) => works.filter((work) => wordsOf(work).has(word)));
    const scores = new Map<StandInWork, number>();
    for (const holding of holders) {
      for (const work of holding)
        scores.set(work, (scores.get(work) ?? 0) + Math.log(1 + works.length / holding.length));
    }
    return [...scores]
      .sort(([, a], [, b]) => b - a)
      .slice(0, count)
      .map(([work]) => work);
  }

  /** The works whose titles hold every word of the query, the shortest title first. */
  searchTitles(query: string, count: number): StandInWork[] {
    const wanted = foldedWords(query);
    return this.works
      .filter((work) => wanted.every((word) => wordsOf(work).has(word)))
      .filter((work) => wanted.every((word) => titleWords(work).includes(word)))
      .sort((a, b) => titleWords(a).length - titleWords(b).length)
      .slice(0, count);
  }
}

const words = new WeakMap<StandInWork, Set<string>>();

function wordsOf(work: StandInWork): Set<string> {
  const known = words.get(work);
  if (known) return known;
  const fields = [
    ...namesOf(work).slice(0, 10),
    work['container-title'],
    work['container-title-short'],
    yearOf(work),
    work.volume,
    work.page,
    work.number,
  ];
  const found = new Set([...titleWords(work), ...foldedWords(fields.join(' '))]);
  words.set(work, found);
  return found;
}

function titleWords({ title = '' }: StandInWork): string[] {
  return foldedWords(title.replace(/<[^>]+>/g, ''));
}

export function namesOf(work: StandInWork): string[] {
  return creatorsOf(work).map(fullNameOf);
}

export function pagesOf({ page }: StandInWork): (string | undefined)[] {
  return page === undefined ? [] : String(page).split(/[-–]/);
}
