import { background } from '../messaging/background.ts';

/** Browsers stop a background that has heard nothing for 30 seconds, and Firefox takes the host down with it. */
const HEARTBEAT_MS = 20_000;

/** While someone reads, the host and the state of its gate stay. Afterwards its memory goes back. */
const IDLE_MS = 5 * 60_000;

/** Returns a function that keeps the host open until some work is done. Once idle, the host closes itself. */
export function manageLifetime(): (work: Promise<void>) => void {
  let running = 0;
  let busyAt = Date.now();

  setInterval(() => {
    if (running > 0) void background.wakeHost();
    else if (Date.now() - busyAt > IDLE_MS) close();
  }, HEARTBEAT_MS);

  return async (work) => {
    running++;
    await work;
    running--;
    busyAt = Date.now();
  };
}
