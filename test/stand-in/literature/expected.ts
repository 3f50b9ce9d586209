import type { TraceGraph } from '../../../shared/trace/trace.ts';
import { type Catalogue, hasCopy, type InventedWork } from './catalogue.ts';

/** A graph reduced to what a trace must get right, in a form whose differences are easy to read. */
export interface Outline {
  nodes: string[];
  edges: string[];
  citing: TraceGraph['citing'];
}

export function outlineOf({ nodes, edges, citing }: TraceGraph): Outline {
  return {
    nodes: nodes.map(({ id, depth, status }) => `${id} ${depth} ${status}`).sort(),
    edges: edges.map(({ from, to, kind }) => `${from} > ${to} ${kind}`).sort(),
    citing,
  };
}

export function idOf({ arxiv, doi, authors, year, title }: InventedWork): string {
  if (arxiv) return `arxiv:${arxiv}`;
  return doi ? `doi:${doi}` : `work:${authors[0]?.family} ${year} ${title}`.toLowerCase().replaceAll(' ', '-');
}

export interface Circumstances {
  depth?: number;
  byMeaning?: boolean;
  /** The works whose PDFs the user supplied. */
  supplied?: InventedWork[];
}

/** The graph that the catalogue's own lineage dictates, worked out with none of the code under test. */
export function expectedOutline({ source, citing }: Catalogue, circumstances: Circumstances = {}): Outline {
  const { depth = 3, byMeaning = false, supplied = [] } = circumstances;
  const statusOf = (work: InventedWork): string => {
    if (!hasCopy(work) && !supplied.includes(work)) return 'unavailable';
    return work.wording === 'keyword'
      ? 'keyword'
      : work.wording === 'paraphrase' && byMeaning
        ? 'meaning'
        : 'no-keyword';
  };
  const kindOf = (work: InventedWork, place: string): string =>
    place === 'away' || statusOf(work) === 'no-keyword' ? 'bibliography' : statusOf(work);
  const citationsOf = (work: InventedWork): InventedWork['cites'] =>
    statusOf(work) === 'unavailable' ? [] : work.cites;

  const depths = new Map([[source, 0]]);
  for (const [work, steps] of depths) {
    for (const { work: cited, place } of steps < depth ? citationsOf(work) : []) {
      if (kindOf(work, place) !== 'bibliography' && !depths.has(cited)) depths.set(cited, steps + 1);
    }
  }
  const links = [...depths.keys()].flatMap((work) =>
    citationsOf(work)
      .filter((citation) => depths.has(citation.work))
      .map(({ work: cited, place }) => `${idOf(work)} > ${idOf(cited)} ${kindOf(work, place)}`),
  );
  const takers = citing.filter((work) => hasCopy(work) && work.wording === 'keyword');

  return {
    nodes: [
      ...[...depths].map(([work, steps]) => `${idOf(work)} ${steps} ${statusOf(work)}`),
      ...takers.map((work) => `${idOf(work)} -1 citing`),
    ].sort(),
    edges: [...links, ...takers.map((work) => `${idOf(work)} > ${idOf(source)} keyword`)].sort(),
    citing: { seen: citing.length, withoutContexts: citing.filter((work) => !hasCopy(work)).length },
  };
}
