import { type LocalWorker, startWorker } from '../../../cli/serve/start-worker.ts';
import { ROOT } from '../../../scripts/root.ts';
import type { StandIn } from '../../stand-in/server.ts';
import { temporaryFolder } from './temporary-folder.ts';

export interface TestWorkerOptions {
  env?: Record<string, string>;
  /** Give the same port and state again to restart a Worker. */
  port?: number;
  state?: string;
}

/** The real Worker, with every outside request sent to the stand-in. */
export function startTestWorker(standIn: StandIn, options: TestWorkerOptions = {}): Promise<LocalWorker> {
  const { env, port = 0, state = temporaryFolder() } = options;
  return startWorker({
    root: ROOT,
    script: 'worker/index.ts',
    port,
    state,
    env: { ...env, UPSTREAM_URL: standIn.url },
  });
}
