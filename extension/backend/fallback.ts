import type { Backend, CallOptions, ReadOptions, ReadSource } from '../../shared/backend/backend.ts';
import { type ErrorCode, IbidError } from '../../shared/model/errors.ts';
import { LIMITS } from '../../shared/model/limits.ts';
import { resolveInBatches } from '../../shared/resolve/resolve-in-batches.ts';
import type { WorkerWatch } from './worker-watch.ts';

/** The Worker will refuse the next call too. */
const OUT_OF_SERVICE = new Set<ErrorCode>(['worker-unreachable', 'unauthorized', 'forbidden', 'rate-limited']);

/** This one call was beyond the Worker, and may not be beyond the browser. */
const BEYOND_IT = new Set<ErrorCode>(['too-large', 'internal']);

/** The Worker while it serves, and the browser's engine when it does not. */
export function withFallback(worker: Backend, browser: Backend, watch: WorkerWatch): Backend {
  const isServing = async (): Promise<boolean> => (await watch.status()).kind === 'worker';

  function onLifeline(options: CallOptions = {}): CallOptions {
    return { ...options, signal: AbortSignal.any([watch.lifeline(), ...(options.signal ? [options.signal] : [])]) };
  }

  /** Throws the error on, unless it is the Worker's own failing. */
  function excuse(error: unknown, { signal }: CallOptions = {}): void {
    if (signal?.aborted || !(error instanceof IbidError)) throw error;
    if (OUT_OF_SERVICE.has(error.code)) watch.reportFailure(error);
    else if (!BEYOND_IT.has(error.code)) throw error;
  }

  async function either<T>(
    call: (backend: Backend, options?: CallOptions) => Promise<T>,
    options?: CallOptions,
  ): Promise<T> {
    try {
      if (await isServing()) return await call(worker, onLifeline(options));
    } catch (error) {
      excuse(error, options);
    }
    return call(browser, options);
  }

  return {
    // These need nothing that a Worker has, so nothing is sent for them.
    contexts: browser.contexts,
    export: browser.export,

    work: (id, options) => either((backend, given) => backend.work(id, given), options),
    depositedReferences: (ids, options) => either((backend, given) => backend.depositedReferences(ids, given), options),

    read(source, options = {}) {
      if (options.reader === 'grobid') return worker.read(source, options);
      if (staysInBrowser(source, options)) return browser.read(source, options);
      return either((backend, given) => backend.read(source, given), options);
    },

    async *resolve(request, options) {
      const waiting = new Map(request.references.map((reference) => [reference.id, reference]));
      try {
        for await (const resolution of (await isServing())
          ? resolveInBatches(worker, request, onLifeline(options))
          : []) {
          waiting.delete(resolution.id);
          yield resolution;
        }
      } catch (error) {
        excuse(error, options);
      }
      if (waiting.size > 0) yield* browser.resolve({ ...request, references: [...waiting.values()] }, options);
    },
  };
}

/** Only a PDF gains from a Worker. One from the user's own disk is uploaded only when they ask for GROBID. */
function staysInBrowser(source: ReadSource, { reader }: ReadOptions): boolean {
  if (source.kind === 'id') return false;
  if (source.kind !== 'pdf' || reader === 'builtin') return true;
  return !/^https?:/.test(source.url ?? '') || source.bytes.length > LIMITS.pdfBytes;
}
