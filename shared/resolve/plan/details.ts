import { compact } from '../../model/compact.ts';
import type { CslItem } from '../../model/csl.ts';
import type { Ids } from '../../model/paper.ts';
import type { Version } from '../../model/resolution.ts';
import { crossref } from '../providers/crossref.ts';
import { openAlex } from '../providers/openalex.ts';
import { semanticScholar } from '../providers/semantic-scholar.ts';
import { type WorkRecord, withDetailsFrom } from '../record.ts';
import type { Answer, Lookups } from './lookups.ts';
import { isPreprint, otherVersions, preprintOf } from './versions.ts';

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

/**
 * A record with its details and other versions, as far as they arrive within `graceMs`.
 *
 * @param known Records already met that are of the same work.
 */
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
  const isOtherVersion = (other?: WorkRecord): boolean =>
    other !== undefined && isPreprint(other) !== isPreprint(record);
  const fetchVersion = async ({ kind, ids }: Omit<Version, 'csl'>): Promise<Version> => {
    const met = known.find(
      (other) => isOtherVersion(other) && (ids.doi ? other.ids.doi === ids.doi : other.ids.arxiv === ids.arxiv),
    );
    const other = met ?? (ids.doi ? await inTime(lookups.load(crossref.byDoi, ids.doi)) : undefined);
    return versionOf(kind, ids, other?.csl ?? outline(record, kind, ids));
  };

  const [extra, named] = await Promise.all([
    isFromIndex(record) ? undefined : inTime(loadDetails(lookups, record.ids)),
    Promise.all(otherVersions(record).map(fetchVersion)),
  ]);
  const full = withDetailsFrom(record, extra);
  // An index may know of a version that the registry does not.
  const versions = named.length > 0 ? named : await Promise.all(otherVersions(full).map(fetchVersion));
  const met = [...known, record.ids.doi ? undefined : extra].find(isOtherVersion);
  if (versions.length === 0 && met)
    versions.push(versionOf(isPreprint(met) ? 'preprint' : 'published', met.ids, met.csl));
  return { record: full, versions, complete };
}

function isFromIndex({ provider }: WorkRecord): boolean {
  return provider === openAlex.byDoi.provider || provider === semanticScholar.byArxiv.provider;
}

/** What can be said of a version without its record. */
function outline(source: WorkRecord, kind: Version['kind'], { doi, arxiv }: Ids): CslItem {
  if (arxiv) return preprintOf(source, arxiv).csl;
  const { title, author } = source.csl;
  return compact({ type: kind === 'preprint' ? 'article' : 'document', title, author, DOI: doi });
}

function versionOf(kind: Version['kind'], ids: Ids, { abstract: _abstract, ...csl }: CslItem): Version {
  return { kind, ids, csl };
}
