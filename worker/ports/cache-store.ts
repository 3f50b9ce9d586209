import { DurableObject } from 'cloudflare:workers';

/** A row may hold 2 MB, and a character takes up to three bytes. */
const MAX_ROW_LENGTH = 600_000;
const SWEEP_EVERY_MS = 24 * 3600 * 1000;

export interface StoredEntry {
  key: string;
  json: string;
  ttlSeconds: number;
}

/**
 * The cache that all of the Worker's users share. It is a Durable Object because the free plan allows KV 1,000 writes
 * a day, a few bibliographies' worth, and because the Cache API does nothing on workers.dev.
 */
export class CacheStore extends DurableObject<unknown> {
  readonly #sql = this.ctx.storage.sql;

  constructor(ctx: DurableObjectState, env: unknown) {
    super(ctx, env);
    this.#sql.exec(
      'CREATE TABLE IF NOT EXISTS entries (key TEXT PRIMARY KEY, json TEXT NOT NULL, expires INTEGER NOT NULL) WITHOUT ROWID',
    );
  }

  read(keys: string[]): (string | null)[] {
    const query = 'SELECT json FROM entries WHERE key = ? AND expires > ?';
    return keys.map((key) => this.#sql.exec<{ json: string }>(query, key, Date.now()).toArray()[0]?.json ?? null);
  }

  async write(entries: StoredEntry[]): Promise<void> {
    for (const { key, json, ttlSeconds } of entries) {
      if (key.length + json.length > MAX_ROW_LENGTH) continue;
      this.#sql.exec('INSERT OR REPLACE INTO entries VALUES (?, ?, ?)', key, json, Date.now() + ttlSeconds * 1000);
    }
    if ((await this.ctx.storage.getAlarm()) === null) await this.ctx.storage.setAlarm(Date.now() + SWEEP_EVERY_MS);
  }

  override alarm(): void {
    this.#sql.exec('DELETE FROM entries WHERE expires <= ?', Date.now());
  }
}
