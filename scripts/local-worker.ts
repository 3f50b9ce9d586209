import { join, resolve } from 'node:path';
import { serve } from '../cli/serve/serve.ts';
import type { LocalWorker } from '../cli/serve/start-worker.ts';
import { IbidError } from '../shared/model/errors.ts';
import { ROOT } from './root.ts';

/** Holds the Worker's storage, and the browser profile of `npm start`. */
export const STATE: string = resolve(process.env.IBID_STATE || join(ROOT, '.ibid'));

/** Runs the Worker from this checkout's source, or says why it cannot and exits. */
export function serveCheckout(): Promise<LocalWorker> {
  return serve({ root: ROOT, script: 'worker/index.ts', state: STATE }).catch((error: unknown) => {
    console.error(error instanceof IbidError ? error.message : error);
    process.exit(1);
  });
}

if (import.meta.main) await serveCheckout();
