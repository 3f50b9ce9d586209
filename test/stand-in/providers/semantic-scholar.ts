import { yearOf } from '../../../shared/model/record.ts';
import { pathAfter, type Service } from './service.ts';
import { isAt, namesOf, type Shelf, type StandInWork } from './works.ts';

export const semanticScholar: Service = {
  hosts: ['api.semanticscholar.org'],
  limit: () => ({ pool: 'all', requests: 1, perMs: 1000 }),

  async answer(url, shelf, request) {
    const path = pathAfter(url, '/graph/v1/paper/') ?? '';
    const shape = (work?: StandInWork): object | null => (work ? asSemanticScholar(work) : null);
    if (path === 'batch') {
      const { ids } = (await request.json()) as { ids: string[] };
      return Response.json(ids.map((id) => shape(byId(id, shelf))));
    }
    if (path === 'search/match') {
      const data = shelf.searchTitles(url.searchParams.get('query') ?? '', 1).map(shape);
      return data.length ? Response.json({ data }) : Response.json({ error: 'Title match not found' }, { status: 404 });
    }
    if (path.endsWith('/citations')) return undefined;
    const id = path.replace(/\/references$/, '');
    const work = byId(id, shelf);
    if (!work) return Response.json({ error: `Paper with id ${id} not found` }, { status: 404 });
    if (id === path) return Response.json(shape(work));
    const cited = shelf
      .citedBy(work)
      .map((one) => (isAt(one, 'semanticScholar') ? shape(one) : { paperId: null, title: one.title }));
    return Response.json({ offset: 0, data: cited.map((citedPaper) => ({ citedPaper })) });
  },
};

function byId(id: string, shelf: Shelf): StandInWork | undefined {
  const [kind, value = ''] = id.split(/:(.*)/);
  return kind === 'ARXIV' ? shelf.byArxiv(value) : shelf.byDoi(value);
}

/** A work as Semantic Scholar gives it, with every field that Ibid asks for. */
export function asSemanticScholar(work: StandInWork): object {
  const [arxiv, venue] = [work.custom?.arxiv, work['container-title']];
  const inProceedings = work.type === 'paper-conference';
  const journal = {
    name: inProceedings ? undefined : venue,
    volume: work.volume?.toString(),
    pages: work.page?.toString(),
  };
  return {
    paperId: work.DOI ?? arxiv ?? work.title,
    externalIds: { DOI: work.DOI, ArXiv: arxiv },
    title: work.title,
    authors: namesOf(work).map((name) => ({ authorId: null, name })),
    year: yearOf(work) ?? null,
    venue: venue ?? (arxiv ? 'arXiv.org' : ''),
    journal: venue ? journal : arxiv ? { name: 'ArXiv', volume: `abs/${arxiv}` } : null,
    publicationTypes: work.type === 'book' ? ['Book'] : ['JournalArticle', ...(inProceedings ? ['Conference'] : [])],
    abstract: work.abstract ?? null,
    citationCount: work.citationCount ?? 0,
    openAccessPdf: { url: work.openAccessUrl ?? '', status: null, license: null },
  };
}
