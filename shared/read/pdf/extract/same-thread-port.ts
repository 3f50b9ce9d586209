type Listener = (event: { data: unknown }) => void;

/**
 * Carries pdf.js's messages within one thread. Its own port for that clones each of them, which takes a twentieth of a
 * read. Neither side changes what it has sent, except that the parser refills the chunk in which it streams text.
 */
export class SameThreadPort {
  readonly #listeners = new Set<Listener>();

  postMessage(message: { chunk?: object }, transfer?: ArrayBuffer[]): void {
    const own = message.chunk ? { ...message, chunk: { ...message.chunk } } : message;
    const data = transfer?.length ? structuredClone(message, { transfer }) : own;
    void Promise.resolve().then(() => {
      for (const listener of this.#listeners) listener({ data });
    });
  }

  addEventListener(_type: 'message', listener: Listener, options?: { signal?: AbortSignal }): void {
    this.#listeners.add(listener);
    options?.signal?.addEventListener('abort', () => this.#listeners.delete(listener));
  }
}
