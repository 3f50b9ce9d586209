import { ended, newTrace, reopened } from '../../../shared/trace/lifecycle.ts';
import { demandEmbeddings, type Embeddings } from '../../../shared/trace/sources/embeddings.ts';
import type { Trace } from '../../../shared/trace/trace.ts';
import type { Connection } from '../../settings/connection.ts';
import { journalOf, suppliedTo } from '../saved/saved-traces.ts';
import type { Follower, Runner } from './runner.ts';

/** Runs traces in this page, over a journal in IndexedDB, so that one goes on when its page is opened again. */
export function createPageRunner(connection: Connection): Runner {
  return {
    async start(request) {
      demandEmbeddings(request, embeddingsOf(connection));
      return newTrace(request);
    },
    resume: async (trace) => reopened(trace),
    cancel: async (trace) => ended(trace, 'cancelled'),
    remove: async () => undefined,

    async follow(trace, follower) {
      const taken = new AbortController();
      const signal = AbortSignal.any([follower.signal, taken.signal]);
      try {
        // The tab that opened the trace last takes it over, so that no step runs twice.
        await navigator.locks.request(`trace ${trace.id}`, { steal: true }, () =>
          run(trace, connection, { ...follower, signal }),
        );
      } catch (error) {
        if (!(error instanceof DOMException && error.name === 'AbortError')) throw error;
        taken.abort();
        follower.onTrouble('This trace is now running in another tab.');
      }
    },
  };
}

export function embeddingsOf({ embeddingsUrl, embeddingsModel, embeddingsKey }: Connection): Embeddings | undefined {
  return embeddingsUrl && embeddingsModel
    ? { url: embeddingsUrl, model: embeddingsModel, key: embeddingsKey }
    : undefined;
}

async function run(trace: Trace, connection: Connection, { signal, onChange }: Follower): Promise<void> {
  const [{ runTrace }, { createTraceSources }, { createBrowserPorts }] = await Promise.all([
    import('../../../shared/trace/run-trace.ts'),
    import('../../../shared/trace/sources/create-sources.ts'),
    import('../../backend/ports.ts'),
  ]);
  const result = await runTrace(trace, {
    sources: createTraceSources(createBrowserPorts(), connection, embeddingsOf(connection)),
    supplied: await suppliedTo(trace.id),
    journal: journalOf(trace.id),
    signal,
    onProgress: onChange,
  });
  if (!signal.aborted) await onChange(result);
}
