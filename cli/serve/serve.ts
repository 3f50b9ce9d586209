import { IbidError } from '../../shared/model/errors.ts';
import { type LocalWorker, startWorker, type WorkerLaunch } from './start-worker.ts';

const DEFAULT_PORT = 8787;

/** Starts the Worker as the environment says, and ties it to this process: when either ends, so does the other. */
export async function serve(launch: Pick<WorkerLaunch, 'root' | 'script' | 'state'>): Promise<LocalWorker> {
  // Exiting, where a signal would just end the process, is what takes the Worker along.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(0));
  const worker = await startWorker({ ...launch, port: portIn(process.env.PORT), env: process.env });
  worker.ended.then((code) => process.exit(code));
  console.error(`Ibid's Worker is running at ${worker.url}. Press Ctrl+C to stop it.`);
  return worker;
}

function portIn(setting: string | undefined): number {
  const port = Number(setting?.trim() || DEFAULT_PORT);
  if (Number.isInteger(port) && port >= 0 && port <= 65_535) return port;
  throw new IbidError('bad-request', `PORT is "${setting}". Set it to a number from 1 to 65535.`);
}

/** How to get an unpacked extension into a browser by hand. */
export function loadingInstructions(chrome: string, firefox: string): string {
  return [
    'To load the extension:',
    `  Chrome, Edge, Brave  open chrome://extensions, turn on Developer mode, Load unpacked: ${chrome}`,
    `  Firefox              open about:debugging#/runtime/this-firefox, Load Temporary Add-on: ${firefox}/manifest.json`,
  ].join('\n');
}
