import type { CslItem } from '../../model/csl.ts';
import { LIMITS } from '../../model/limits.ts';
import type { Ids } from '../../model/paper.ts';
import type { Resolution } from '../../model/resolution.ts';
import type { TraceWork } from '../trace.ts';
import { couldNotAsk, type StepContext, type StepResult } from './step.ts';

export interface Confirmed extends StepResult {
  /** In the order of the entries: the provider's record, or null where none is certain. */
  works: (TraceWork | null)[];
}

/** Asks the resolver which works some entries mean. An uncertain match is no match: it would trace the wrong paper. */
export async function resolveEntries(
  entries: { text: string; csl: CslItem }[],
  { sources, signal }: StepContext,
  paper?: Ids,
): Promise<Confirmed> {
  const references = entries.map(({ text, csl }, index) => ({
    id: String(index),
    text: text.slice(0, LIMITS.referenceLength),
    csl,
  }));
  const confirmed: Confirmed = { works: entries.map(() => null) };
  if (!references.length) return confirmed;
  for await (const resolution of sources.resolve({ paper, references }, signal)) {
    if (resolution.status === 'matched') confirmed.works[Number(resolution.id)] = workOf(resolution);
    if (resolution.status === 'unavailable') confirmed.setback = unconfirmed().setback;
  }
  return confirmed;
}

export function unconfirmed(): Confirmed {
  return { works: [], setback: couldNotAsk('Some references could not be looked up.') };
}

export function workOf(record: Omit<Resolution, 'id' | 'status' | 'bibtex'>): TraceWork {
  const { ids = {}, csl, citationCount, openAccessUrl, updates, versions, provider } = record;
  return { ids, csl, citationCount, openAccessUrl, updates, versions, provider };
}
