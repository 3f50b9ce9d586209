import type { WorkerClient } from '../../shared/backend/worker-client.ts';
import { IbidError, toErrorBody } from '../../shared/model/errors.ts';
import { within } from '../../shared/ports/waiting.ts';
import type { Clock } from '../../shared/ports.ts';
import type { BackendStatus } from '../host/protocol.ts';

/** Knows whether the Worker is worth asking, so that one that is down costs one wait and not one a call. */
export interface WorkerWatch {
  /** The last known state. One that has aged is checked again, without making the caller wait. */
  status(): Promise<BackendStatus>;
  reportFailure(error: IbidError): void;
  /** Aborted when a check finds the Worker down, which frees the calls that hang on it. */
  lifeline(): AbortSignal;
}

/** A cold Worker on a slow line answers well within this. */
const CHECK_TIMEOUT_MS = 8000;
const RECHECK_AFTER_MS = 10_000;

export function watchWorker(worker: Pick<WorkerClient, 'status'>, clock: Clock): WorkerWatch {
  let known: BackendStatus | undefined;
  let knownAt = 0;
  let checking: Promise<BackendStatus> | undefined;
  let line = new AbortController();

  function record(status: BackendStatus): BackendStatus {
    [known, knownAt] = [status, clock.now()];
    return status;
  }

  function recordFailure(error: unknown): BackendStatus {
    return record({ kind: 'fallback', grobid: false, problem: toErrorBody(error).error.message });
  }

  async function ask(): Promise<BackendStatus> {
    try {
      const { grobid } = await workerStatus(worker, clock);
      return record({ kind: 'worker', grobid });
    } catch (error) {
      line.abort(error);
      line = new AbortController();
      return recordFailure(error);
    }
  }

  function check(): Promise<BackendStatus> {
    checking ??= ask().finally(() => {
      checking = undefined;
    });
    return checking;
  }

  return {
    reportFailure: recordFailure,
    lifeline: () => line.signal,
    async status() {
      if (!known) return check();
      if (clock.now() - knownAt >= RECHECK_AFTER_MS) void check();
      return known;
    },
  };
}

/** The connection test. It fails, rather than hangs, on an address that swallows requests. */
export async function workerStatus(
  worker: Pick<WorkerClient, 'status'>,
  clock: Clock,
): ReturnType<WorkerClient['status']> {
  const request = new AbortController();
  const status = await within(clock, CHECK_TIMEOUT_MS, worker.status({ signal: request.signal }));
  if (status) return status;
  request.abort();
  throw new IbidError(
    'worker-unreachable',
    'The Worker did not answer in time. Check its address and that it is running.',
  );
}
