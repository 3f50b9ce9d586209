import type { CslItem } from '../../model/csl.ts';
import { compact, type WorkRecord } from '../record.ts';
import { type Comparison, compareWorks } from '../verify/compare-works.ts';
import { kindOf } from '../verify/kind.ts';

export interface Candidate extends Comparison {
  record: WorkRecord;
}

/** What was found for an entry, and whether it is beyond doubt. */
export interface Decision {
  status: 'matched' | 'uncertain';
  /** The likeliest first. */
  candidates: [Candidate, ...Candidate[]];
  notes?: string[];
}

export function judge(entry: CslItem, record: WorkRecord): Candidate {
  return { ...compareWorks(entry, record.csl), record };
}

/** The candidates that may be the entry, each work once, the likeliest first. */
export function ranked(candidates: Candidate[]): Candidate[] {
  const rank = ({ verdict, versions }: Candidate): number => (verdict === 'same' ? 2 : 0) + (versions ? 0 : 1);
  const sorted = candidates
    .filter(({ verdict }) => verdict !== 'different')
    .sort((a, b) => b.score - a.score || rank(b) - rank(a));
  return sorted.filter(
    (one, index) => !sorted.slice(0, index).some((better) => isOneRecord(better.record, one.record)),
  );
}

/** A match, if one candidate is the version cited and fits better than any other. Two that fit alike leave doubt. */
export function decideAmong(candidates: Candidate[]): Decision | undefined {
  const [best, ...others] = ranked(candidates.filter(({ versions }) => !versions));
  if (best?.verdict !== 'same') return undefined;
  const rivals = others.filter(({ score }) => score === best.score);
  if (rivals.length === 0) return { status: 'matched', candidates: [best] };
  // An entry that names no venue may mean either version of a work.
  const published = [best, ...rivals].filter(({ record }) => kindOf(record.csl) !== 'preprint');
  const [only] = published;
  if (published.length === 1 && only?.verdict === 'same') return { status: 'matched', candidates: [only] };
  return { status: 'uncertain', candidates: [best, ...others], notes: ['More than one record fits this entry.'] };
}

/** An arXiv preprint's title and authors under the venue that the entry prints, for a paper that no provider has. */
export function asCited(entry: CslItem, preprint: WorkRecord): WorkRecord {
  const { title, author, abstract, custom, URL } = preprint.csl;
  const { type, issued = preprint.csl.issued, volume, issue, page, publisher, editor } = entry;
  const venue = { type, issued, 'container-title': entry['container-title'], volume, issue, page, publisher, editor };
  return { ...preprint, related: [], csl: compact({ ...venue, title, author, abstract, URL, custom }) };
}

function isOneRecord(a: WorkRecord, b: WorkRecord): boolean {
  if (a.ids.doi && b.ids.doi) return a.ids.doi === b.ids.doi;
  const { verdict, versions } = compareWorks(a.csl, b.csl);
  return verdict === 'same' && !versions;
}
