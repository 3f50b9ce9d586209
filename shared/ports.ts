/** What a host hands the engine. The engine itself touches nothing outside. */
export interface Ports {
  fetch: Fetch;
  cache: Cache;
  clock: Clock;
}

export type Fetch = (url: string, init?: RequestInit) => Promise<Response>;

/** JSON values by key, in batches, because a Worker pays for each round trip. Any entry may vanish. */
export interface Cache {
  /** The values in the order of their keys, null where there is none. */
  get(keys: string[]): Promise<unknown[]>;
  put(entries: CacheEntry[]): Promise<void>;
}

export interface CacheEntry {
  key: string;
  value: unknown;
  ttlSeconds: number;
}

export interface Clock {
  now(): number;
  sleep(milliseconds: number, signal?: AbortSignal): Promise<void>;
}
