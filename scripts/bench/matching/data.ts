import { readFileSync } from 'node:fs';
import { createRandom } from '../../train/random.ts';

export function readJsonLines<T>(path: string): T[] {
  return readFileSync(path, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

export function readCsv(path: string): Record<string, string>[] {
  const rows: string[][] = [[]];
  for (const [, quoted, bare = '', end] of readFileSync(path, 'utf8')
    .trim()
    .matchAll(/(?:"((?:[^"]|"")*)"|([^,\r\n]*))(,|\r?\n|$)/g)) {
    rows.at(-1)?.push(quoted?.replaceAll('""', '"') ?? bare);
    if (!end) break;
    if (end !== ',') rows.push([]);
  }
  const [names = [], ...records] = rows;
  return records.map((row) => Object.fromEntries(names.map((name, at) => [name, row[at] ?? ''])));
}

/** Numbers from 0 to 1 that depend on the seed alone (its FNV-1a hash). */
export function seededRandom(seed: string): () => number {
  const hash = [...seed].reduce((sum, letter) => Math.imul(sum ^ letter.charCodeAt(0), 16777619), 2166136261);
  const { below } = createRandom(hash);
  return () => below(2 ** 32) / 2 ** 32;
}

/** The rules were written with the `tuning` half in view. The other half's errors were not looked at. */
export function halfOf(key: string): 'tuning' | 'held out' {
  return seededRandom(`half ${key}`)() < 0.5 ? 'tuning' : 'held out';
}

export function percent(part: number, whole: number): number {
  return Math.round((1000 * part) / whole) / 10;
}
