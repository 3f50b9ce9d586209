type Listener = (event: { data: unknown }) => void;

/**
 * Carries pdf.js's messages within one thread. Its own port for that copies every item of text, which takes a
 * twentieth of a read. The parser keeps no item once it is sent, but it does refill the chunk that held them.
 */
export class SameThreadPort {
  readonly #listeners = new Set<Listener>();

  postMessage(message: { chunk?: { items?: unknown } }, transfer?: ArrayBuffer[]): void {
    const data = message.chunk?.items
      ? { ...message, chunk: { ...message.chunk } }
      : structuredClone(message, { transfer: transfer ?? [] });
    void Promise.resolve().then(() => {
      for (const listener of this.#listeners) listener({ data });
    });
  }

  addEventListener(_type: 'message', listener: Listener, options?: { signal?: AbortSignal }): void {
    this.#listeners.add(listener);
    options?.signal?.addEventListener('abort', () => this.#listeners.delete(listener));
  }
}
