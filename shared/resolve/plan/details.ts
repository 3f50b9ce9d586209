import type { CslItem } from '../../model/csl.ts';
import type { Ids } from '../../model/paper.ts';
import type { Version } from '../../model/resolution.ts';

import { crossref } from '../providers/crossref.ts';
import { openAlex } from '../providers/openalex.ts';
import { semanticScholar } from '../providers/semantic-scholar.ts';
import { compact, type WorkRecord, withDetailsFrom } from '../record.ts';
import { kindOf } from '../verify/kind.ts';
import { preprintOf } from './by-ids.ts';
import type { Answer, Lookups } from './lookups.ts';

export interface Detailed {
  record: WorkRecord;
  versions: Version[];
  /** Everyone who was asked answered in time. */
  complete: boolean;
}

/**
 * What an index adds to a registry's record: an abstract, an open copy, a count of citations. Call it as soon as the
 * ids are known, so that the request runs beside the one for the record.
 */
export function loadDetails(lookups: Lookups, { doi, arxiv }: Ids): Promise<Answer<WorkRecord>> {
  if (doi) return lookups.load(openAlex.byDoi, doi);
  return arxiv ? lookups.load(semanticScholar.byArxiv, arxiv) : Promise.resolve({ items: [] });
}

/** A record with its details and other versions, as far as they arrive within `graceMs`. */
export async function detailed(
  lookups: Lookups,

  record: WorkRecord,
  graceMs: number,
  known: WorkRecord[] = [],
): Promise<Detailed> {
  let complete = true;
  const inTime = async (answering: Promise<Answer<WorkRecord>>): Promise<WorkRecord | undefined> => {
    const answer = await lookups.within(graceMs, answering);
    complete &&= answer !== undefined && !answer.failure;
    return answer?.items[0];
  };
  const versionsFrom = (source: WorkRecord): Promise<Version[]> =>
    Promise.all(
      otherVersions(source).map(async ({ kind, ids }) => {
        const held = known.find(
          (other) => kindOf(other.csl) === 'preprint' && ids.arxiv && other.ids.arxiv === ids.arxiv,
        );
        const other = ids.doi ? await inTime(lookups.load(crossref.byDoi, ids.doi)) : held;
        return { kind, ids, csl: withoutAbstract(other?.csl ?? outline(source, kind, ids)) };
      }),
    );

  const fromIndex = /^(?:OpenAlex|Semantic Scholar)$/.test(record.provider);
  const [extra, named] = await Promise.all([
    fromIndex ? undefined : inTime(loadDetails(lookups, record.ids)),
    versionsFrom(record),
  ]);
  const full = withDetailsFrom(record, extra);
  if (named.length > 0) return { record: full, versions: named, complete };
  // An index may know of a version that the registry does not.
  const isPublished = kindOf(record.csl) === 'preprint' && extra && kindOf(extra.csl) !== 'preprint' && !record.ids.doi;
  if (!isPublished) return { record: full, versions: await versionsFrom(full), complete };
  return { record: full, versions: [{ kind: 'published', ids: extra.ids, csl: withoutAbstract(extra.csl) }], complete };
}

/** The versions that a record names. A published work with an arXiv id has that preprint. */
export function otherVersions({ ids, csl, related = [] }: WorkRecord): Omit<Version, 'csl'>[] {
  const onArxiv = ids.arxiv && kindOf(csl) !== 'preprint' && !related.some((other) => other.ids.arxiv);
  return onArxiv ? [...related, { kind: 'preprint', ids: { arxiv: ids.arxiv } }] : related;
}

/** What can be said of a version without its record. */
function outline(source: WorkRecord, kind: Version['kind'], { doi, arxiv }: Ids): CslItem {
  if (arxiv) return preprintOf(source, arxiv).csl;
  const { title, author } = source.csl;
  return compact({ type: kind === 'preprint' ? 'article' : 'document', title, author, DOI: doi });
}

function withoutAbstract({ abstract: _abstract, ...csl }: CslItem): CslItem {
  return csl;
}
