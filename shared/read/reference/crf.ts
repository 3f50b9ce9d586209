import { FEATURES_PER_TOKEN } from './features.ts';

export const FIELDS = [
  'note',
  'author',
  'editor',
  'title',
  'journal',
  'booktitle',
  'series',
  'date',
  'volume',
  'issue',
  'pages',
  'publisher',
  'place',
  'genre',
  'edition',
] as const;

export type Field = (typeof FIELDS)[number];

const STATES = FIELDS.length;

/** A feature has three weights a field: that its token lies in it, that it opens there, that it ended just before. */
export const COLUMNS = { inside: 0, opens: STATES, ended: 2 * STATES, count: 3 * STATES } as const;

/** A linear-chain conditional random field as it is stored: sparse, in small integers, and in Base64. */
export interface StoredModel {
  /** The hash of each feature: 4 bytes, little-endian. */
  features: string;
  /** How many weights each feature has: 1 byte. */
  counts: string;
  /** The column of each weight: 1 byte. */
  columns: string;
  /** Each weight: 1 signed byte. */
  weights: string;
  /** The score of going from one field to another, at `from * FIELDS.length + to`. */
  transitions: number[];
}

/** Gives the likeliest field of each token, from the features of all. */
export type Tagger = (features: Int32Array) => Field[];

function bytesOf(base64: string): Uint8Array {
  const binary = atob(base64);
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < binary.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}

export function createTagger(model: StoredModel): Tagger {
  const hashes = new DataView(bytesOf(model.features).buffer);
  const counts = bytesOf(model.counts);
  const columns = bytesOf(model.columns);
  const weights = new Int8Array(bytesOf(model.weights).buffer);
  const rows = new Map<number, number>();
  const starts = new Uint32Array(counts.length + 1);
  counts.forEach((count, row) => {
    rows.set(hashes.getInt32(4 * row, true), row);
    starts[row + 1] = (starts[row] ?? 0) + count;
  });
  return (features) => {
    const scores = new Int32Array((features.length / FEATURES_PER_TOKEN) * COLUMNS.count);
    for (let at = 0; at < features.length; at++) {
      const row = rows.get(features[at] ?? 0);
      if (row === undefined) continue;
      const base = Math.floor(at / FEATURES_PER_TOKEN) * COLUMNS.count;
      for (let weight = starts[row] ?? 0, end = starts[row + 1] ?? 0; weight < end; weight++) {
        const cell = base + (columns[weight] ?? 0);
        scores[cell] = (scores[cell] ?? 0) + (weights[weight] ?? 0);
      }
    }
    return bestPath(scores, model.transitions);
  };
}

/** Viterbi's algorithm. */
function bestPath(scores: Int32Array, transitions: number[]): Field[] {
  const length = scores.length / COLUMNS.count;
  const cameFrom = new Uint8Array(length * STATES);
  let [best, next] = [new Int32Array(STATES), new Int32Array(STATES)];
  for (let at = 0; at < length; at++) {
    const base = at * COLUMNS.count;
    for (let to = 0; to < STATES; to++) {
      const opens = scores[base + COLUMNS.opens + to] ?? 0;
      let [top, source] = [at === 0 ? opens : (best[to] ?? 0), to];
      for (let from = 0; at > 0 && from < STATES; from++) {
        const change = opens + (scores[base + COLUMNS.ended + from] ?? 0) + (transitions[from * STATES + to] ?? 0);
        const score = (best[from] ?? 0) + change;
        if (from === to || score <= top) continue;
        top = score;
        source = from;
      }
      next[to] = top + (scores[base + COLUMNS.inside + to] ?? 0);
      cameFrom[at * STATES + to] = source;
    }
    [best, next] = [next, best];
  }
  const path: Field[] = [];
  for (let at = length - 1, state = best.indexOf(Math.max(...best)); at >= 0; at--) {
    path.push(FIELDS[state] ?? 'note');
    state = cameFrom[at * STATES + state] ?? 0;
  }
  return path.reverse();
}
