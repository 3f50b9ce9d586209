import { openCopiesOf } from '../../fetch/open-copies.ts';
import { type Ask, doiPath, jsonItems, withQuery } from '../../resolve/providers/provider.ts';
import {
  PAPER_FIELDS,
  recordFromSemanticScholar,
  type SemanticScholarPaper,
} from '../../resolve/providers/semantic-scholar.ts';
import { aliasesOf, printedWork } from '../identity.ts';
import { workOf } from '../steps/resolve-entries.ts';
import type { TraceWork } from '../trace.ts';
import type { CitingPage } from './sources.ts';

const PAPERS = 'https://api.semanticscholar.org/graph/v1/paper';
/** Abstracts would make up most of a page, and the papers that are kept get theirs from the resolver. */
const CITING_FIELDS = `contexts,${PAPER_FIELDS.replace(',abstract', '')}`;

interface CitationsReply {
  /** Null when the publisher withholds the list. */
  data: { contexts?: string[] | null; citingPaper: SemanticScholarPaper }[] | null;
  next?: number;
}

/** A page of the papers that cite a work, asked for under each of its identifiers until one is known. */
export async function citingPage(
  work: TraceWork,
  page: { offset: number; limit: number },
  ask: Ask,
): Promise<CitingPage> {
  for (const alias of aliasesOf(work)) {
    const [found] = await ask({
      url: withQuery(`${paperAddress(alias)}/citations`, { fields: CITING_FIELDS, ...page }),
      read: jsonItems(({ data, next }: CitationsReply) => {
        const citations = (data === null ? [] : data).map(({ contexts, citingPaper }) => ({
          work: citingWork(citingPaper),
          contexts: contexts ?? [],
        }));
        return [{ citations, next }];
      }),
    });
    if (found) return found;
  }
  return { citations: [] };
}

/** The open copies that Semantic Scholar knows for a DOI. It often knows the preprint where the registries do not. */
export function semanticScholarCopies(doi: string, ask: Ask): Promise<string[]> {
  return ask({
    url: withQuery(paperAddress(`doi:${doi}`), { fields: PAPER_FIELDS }),
    read: jsonItems((paper: SemanticScholarPaper) => openCopiesOf(recordFromSemanticScholar(paper))),
  });
}

function paperAddress(alias: string): string {
  const [kind = '', id = ''] = alias.split(/:(.*)/);
  return `${PAPERS}/${kind.toUpperCase()}:${doiPath(id)}`;
}

/** A citing paper that has no id of its own is an entry as Semantic Scholar parsed it, and no confirmed record. */
function citingWork(paper: SemanticScholarPaper): TraceWork {
  const work = workOf(recordFromSemanticScholar(paper));
  return paper.paperId ? work : printedWork(work.csl, paper.title ?? '');
}
