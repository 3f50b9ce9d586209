import type { EngineSettings } from '../../backend/settings.ts';
import { createFetcher } from '../../fetch/fetcher.ts';
import { openCopiesOf } from '../../fetch/open-copies.ts';
import { IbidError } from '../../model/errors.ts';
import type { Paper } from '../../model/paper.ts';
import type { Ports } from '../../ports.ts';
import { createRequester } from '../../resolve/http/requester.ts';
import type { Ask } from '../../resolve/providers/provider.ts';
import { createResolver } from '../../resolve/resolver.ts';
import { aliasesOf, leadsOf } from '../identity.ts';
import { workOf } from '../steps/resolve-entries.ts';
import { mayPass } from '../steps/step.ts';
import type { TraceWork } from '../trace.ts';
import { withoutBoxes } from '../without-boxes.ts';
import { createMeaning, type Embeddings } from './embeddings.ts';
import { HOUR, MONTH, remembered } from './remembered.ts';
import { citingPage, semanticScholarCopies } from './semantic-scholar.ts';
import type { TraceSources } from './sources.ts';
import { unpaywallCopies } from './unpaywall.ts';

/** A thousand citations with their contexts take Semantic Scholar far longer than a lookup does. */
const CITATIONS_TIMEOUT_MS = 30_000;
/** Short enough that a trace run again the next day finds what is new. */
const CITATIONS_TTL = 12 * HOUR;

/** The real sources of a trace: the resolver, the papers' hosts and Semantic Scholar, all behind the gates and cache. */
export function createTraceSources(ports: Ports, settings: EngineSettings, embeddings?: Embeddings): TraceSources {
  const { cache, clock } = ports;
  const resolver = createResolver(ports, settings);
  const fetcher = createFetcher(ports, settings);
  const requester = createRequester(ports, settings);
  const asker =
    (signal?: AbortSignal, timeoutMs?: number): Ask =>
    (question) =>
      requester.ask(question, { signal, timeoutMs });

  /** Tries the copies that the record names, and only then asks who knows of others. */
  async function firstCopy(work: TraceWork, signal?: AbortSignal): Promise<Paper> {
    const dois = aliasesOf(work).flatMap((alias) => alias.match(/^doi:(.+)/)?.[1] ?? []);
    const finders = settings.contactEmail ? [unpaywallCopies, semanticScholarCopies] : [semanticScholarCopies];
    const leads = [
      async () => openCopiesOf(work),
      ...finders.flatMap((find) => dois.map((doi) => () => find(doi, asker(signal)))),
    ];
    const tried = new Set<string>();
    const failures: unknown[] = [];
    for (const lead of leads) {
      try {
        const addresses = (await lead()).filter((address) => !tried.has(address));
        for (const address of addresses) tried.add(address);
        if (addresses.length) return await fetcher.readWork(work, { signal }, addresses);
      } catch (error) {
        signal?.throwIfAborted();
        failures.push(error);
      }
    }
    throw failures.find(mayPass) ?? failures[0] ?? new IbidError('not-found', 'No provider knows of an open copy.');
  }

  /** Papers are cached whole, so that a trace of another keyword through the same literature downloads nothing. */
  async function cachedPaper(question: string[], fetch: () => Promise<Paper>): Promise<Paper> {
    const found = await remembered<Paper | { missing: string }>(cache, question, async () => {
      try {
        return { value: withoutBoxes(await fetch()), ttlSeconds: MONTH };
      } catch (error) {
        if (!(error instanceof IbidError) || mayPass(error)) throw error;
        return { value: { missing: error.message }, ttlSeconds: HOUR };
      }
    });
    if ('missing' in found) throw new IbidError('not-found', found.missing);
    return found;
  }

  return {
    clock,
    work: async (id, signal) => workOf(await resolver.work(id, { signal })),
    resolve: (request, signal) => resolver.resolve(request, { signal }),
    readAddress: (url, signal) => cachedPaper(['address', url], () => fetcher.readAddress(url, { signal })),
    read: (work, signal) => cachedPaper(['work', leadsOf(work), work.csl.title ?? ''], () => firstCopy(work, signal)),
    citing: (work, page, signal) =>
      remembered(cache, ['citing', aliasesOf(work), page], async () => ({
        value: await citingPage(work, page, asker(signal, CITATIONS_TIMEOUT_MS)),
        ttlSeconds: CITATIONS_TTL,
      })),
    meaning: embeddings && createMeaning(embeddings, requester, cache),
  };
}
