import { join } from 'node:path';
import type { Resolution } from '../../../shared/model/resolution.ts';
import { createLocalPorts } from '../../../shared/ports/local.ts';
import { type CrossrefWork, recordFromCrossref } from '../../../shared/resolve/providers/crossref-work.ts';
import { createResolver } from '../../../shared/resolve/resolver.ts';
import { createProviders, type StandInWork } from '../../../test/stand-in/providers/providers.ts';
import { createVirtualClock } from '../../../test/stand-in/virtual-clock.ts';
import { halfOf, readJsonLines, seededRandom } from './data.ts';
import { lookAlikesOf } from './look-alikes.ts';
import { render } from './styles.ts';

export interface Trial {
  text: string;
  work: CrossrefWork;
  /** The true record is among those that the providers have. */
  present: boolean;
  part: string;
  resolution?: Resolution;
}

/** The real records that can be cited at all: those with a title and a year. */
export function readWorks(data: string): CrossrefWork[] {
  const works = readJsonLines<CrossrefWork>(join(data, 'services', 'crossref-works.jsonl'));
  return works.filter(({ title, issued }) => title?.[0] && issued?.['date-parts']?.[0]?.[0]);
}

/** A real record for the stand-in to serve as it is. */
export function asStandInWork(work: CrossrefWork): StandInWork {
  return { ...recordFromCrossref(work).csl, crossref: { ...work } };
}

/** Cites each record as bare text, and resolves it where a third of the records are gone and each has look-alikes. */
export async function resolveRendered(data: string): Promise<Trial[]> {
  const trials = readWorks(data).map((work) => {
    const random = seededRandom(work.DOI);
    const present = random() >= 1 / 3;
    const trial: Trial = { text: render(work, random), work, present, part: halfOf(work.DOI) };
    return { trial, served: [...lookAlikesOf(work, random), ...(present ? [work] : [])] };
  });
  const clock = createVirtualClock();
  const providers = createProviders({
    works: trials.flatMap(({ served }) => served.map(asStandInWork)),
    clock,
    limits: false,
  });
  const resolver = createResolver(createLocalPorts({ fetch: providers.fetch, clock }), {
    contactEmail: 'bench@example.org',
  });
  const references = trials.map(({ trial }, index) => ({ id: String(index), text: trial.text }));
  const resolutions = new Map<string, Resolution>();
  for await (const resolution of resolver.resolve({ references })) resolutions.set(resolution.id, resolution);
  return trials.map(({ trial }, index) => ({ ...trial, resolution: resolutions.get(String(index)) }));
}

export function isRight({ resolution, work }: Trial): boolean {
  return resolution?.ids?.doi === work.DOI.toLowerCase();
}
