import { deferred, unlessAborted } from '../ports/waiting.ts';

/** Yields the promises' values in the order in which they arrive. */
export async function* asTheySettle<T>(promises: Promise<T>[], signal?: AbortSignal): AsyncGenerator<T> {
  const turns = promises.map(() => deferred<{ settled: Promise<T> }>());
  let next = 0;
  for (const settled of promises) {
    const take = (): void => turns[next++]?.resolve({ settled });
    settled.then(take, take);
  }
  for (const turn of turns) yield (await unlessAborted(turn.promise, signal)).settled;
}
