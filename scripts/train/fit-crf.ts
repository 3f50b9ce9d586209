import { COLUMNS, FIELDS } from '../../shared/read/reference/crf.ts';
import { FEATURES_PER_TOKEN, featuresOf, OWN_WORD_FEATURES } from '../../shared/read/reference/features.ts';
import type { Example } from './example.ts';
import type { Random } from './random.ts';

/** A trained model before it is pruned: `COLUMNS.count` weights for each feature. */
export interface DenseModel {
  features: number[];
  weights: Float32Array;
  transitions: Float32Array;
}

/** An example as the row of each feature (-1 for one too rare) and the index of each token's field. */
interface Sequence {
  rows: Int32Array;
  states: number[];
}

const STATES = FIELDS.length;
const EPOCHS = 8;
const LEARNING_RATE = 0.08;
const RAREST_FEATURE = 3;
/** How often a token's own word is hidden, and how often any one feature is. Less did worse on new strings. */
const WORD_DROPOUT = 0.35;
const FEATURE_DROPOUT = 0.3;
/** A gradient below this moves nothing that survives rounding, and skipping it is most of the speed. */
const NEGLIGIBLE = 0.005;

/** Maximises the likelihood of the examples' fields by AdaGrad, with dropout. */
export function fitCrf(examples: Example[], random: Random, onEpoch: (loss: number) => void): DenseModel {
  const { features, sequences } = encode(examples);
  const model = {
    features,
    weights: new Float32Array(features.length * COLUMNS.count),
    transitions: new Float32Array(STATES * STATES),
  };
  const stepWeights = adaGrad(model.weights);
  const stepTransitions = adaGrad(model.transitions);
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    let loss = 0;
    const rate = LEARNING_RATE * Math.min(1, (2 * (EPOCHS - epoch)) / EPOCHS);
    for (const { rows: all, states } of shuffled(sequences, random)) {
      const rows = withDropout(all, random);
      const gradient = gradientOf(scoresOf(rows, model.weights), model.transitions, states);
      loss += gradient.loss;
      gradient.scores.forEach((slope, cell) => {
        if (Math.abs(slope) < NEGLIGIBLE) return;
        const first = Math.floor(cell / COLUMNS.count) * FEATURES_PER_TOKEN;
        for (let at = first; at < first + FEATURES_PER_TOKEN; at++) {
          const row = rows[at] ?? -1;
          if (row >= 0) stepWeights(row * COLUMNS.count + (cell % COLUMNS.count), slope, rate);
        }
      });
      gradient.transitions.forEach((slope, cell) => void stepTransitions(cell, slope, rate));
    }
    onEpoch(loss / sequences.length);
  }
  return model;
}

function encode(examples: Example[]): { features: number[]; sequences: Sequence[] } {
  const hashed = examples.map(({ text, tokens }) => featuresOf(text, tokens));
  const counts = new Map<number, number>();
  for (const hashes of hashed) for (const hash of hashes) counts.set(hash, (counts.get(hash) ?? 0) + 1);
  const features = [...counts].filter(([, count]) => count >= RAREST_FEATURE).map(([hash]) => hash);
  const rowOf = new Map(features.map((hash, row) => [hash, row]));
  const sequences = hashed.map((hashes, at) => ({
    rows: hashes.map((hash) => rowOf.get(hash) ?? -1),
    states: examples[at]?.fields.map((field) => FIELDS.indexOf(field)) ?? [],
  }));
  return { features, sequences };
}

function shuffled<T>(items: T[], random: Random): T[] {
  const keyed = items.map((item) => ({ item, key: random.below(2 ** 31) }));
  return keyed.sort((a, b) => a.key - b.key).map(({ item }) => item);
}

function withDropout(rows: Int32Array, random: Random): Int32Array {
  const kept = rows.slice();
  for (let at = 0; at < kept.length; at++) {
    if (at % FEATURES_PER_TOKEN === 0 && random.chance(WORD_DROPOUT)) kept.fill(-1, at, at + OWN_WORD_FEATURES);
    if (random.chance(FEATURE_DROPOUT)) kept[at] = -1;
  }
  return kept;
}

function adaGrad(weights: Float32Array): (cell: number, slope: number, rate: number) => void {
  const squares = new Float32Array(weights.length).fill(0.1);
  return (cell, slope, rate) => {
    const square = (squares[cell] ?? 0) + slope * slope;
    squares[cell] = square;
    weights[cell] = (weights[cell] ?? 0) - (rate * slope) / Math.sqrt(square);
  };
}

function scoresOf(rows: Int32Array, weights: Float32Array): Float64Array {
  const width = COLUMNS.count;
  const scores = new Float64Array((rows.length / FEATURES_PER_TOKEN) * width);
  for (let at = 0; at < rows.length; at++) {
    const [from, to] = [(rows[at] ?? -1) * width, Math.floor(at / FEATURES_PER_TOKEN) * width];
    if (from < 0) continue;
    for (let column = 0; column < width; column++) {
      scores[to + column] = (scores[to + column] ?? 0) + (weights[from + column] ?? 0);
    }
  }
  return scores;
}

/** The forward-backward algorithm: how the loss of one sequence changes with each score and each transition. */
function gradientOf(
  scores: Float64Array,
  transitions: Float32Array,
  states: number[],
): { loss: number; scores: Float64Array; transitions: Float64Array } {
  const odds = scores.map(Math.exp);
  const changeOdds = Float64Array.from(transitions, Math.exp);
  /** The weight of being in field `to` at a token, after `from`. The first token opens its field after none. */
  const step = (at: number, from: number, to: number): number => {
    const base = at * COLUMNS.count;
    const inside = odds[base + COLUMNS.inside + to] ?? 0;
    if (at > 0 && from === to) return inside;
    const opened = inside * (odds[base + COLUMNS.opens + to] ?? 0);
    return at === 0
      ? opened
      : opened * (odds[base + COLUMNS.ended + from] ?? 0) * (changeOdds[from * STATES + to] ?? 0);
  };
  const slopes = { scores: new Float64Array(scores.length), transitions: new Float64Array(transitions.length) };
  const add = (cells: Float64Array, cell: number, amount: number): void => {
    cells[cell] = (cells[cell] ?? 0) + amount;
  };
  const credit = (at: number, from: number, to: number, amount: number): void => {
    const base = at * COLUMNS.count;
    add(slopes.scores, base + COLUMNS.inside + to, amount);
    if (at > 0 && from === to) return;
    add(slopes.scores, base + COLUMNS.opens + to, amount);
    if (at === 0) return;
    add(slopes.scores, base + COLUMNS.ended + from, amount);
    add(slopes.transitions, from * STATES + to, amount);
  };

  // Row `at` of `forward` holds the chances of each field before token `at`; `totals` what scaled them to one.
  const forward = new Float64Array((states.length + 1) * STATES).fill(1, 0, 1);
  const totals = states.map((_, at) => {
    const row = forward.subarray((at + 1) * STATES, (at + 2) * STATES);
    for (let from = 0; from < STATES; from++) {
      for (let to = 0; to < STATES; to++) add(row, to, (forward[at * STATES + from] ?? 0) * step(at, from, to));
    }
    const total = row.reduce((sum, chance) => sum + chance);
    for (let to = 0; to < STATES; to++) row[to] = (row[to] ?? 0) / total;
    return total;
  });

  let loss = 0;
  let backward = new Float64Array(STATES).fill(1);
  for (let at = states.length - 1; at >= 0; at--) {
    const [total = 1, before = 0, state = 0] = [totals[at], states[at - 1], states[at]];
    const earlier = new Float64Array(STATES);
    for (let from = 0; from < STATES; from++) {
      for (let to = 0; to < STATES; to++) {
        const onward = (step(at, from, to) * (backward[to] ?? 0)) / total;
        const chance = (forward[at * STATES + from] ?? 0) * onward;
        add(earlier, from, onward);
        if (chance > 1e-5) credit(at, from, to, chance);
      }
    }
    credit(at, before, state, -1);
    loss += Math.log(total / step(at, before, state));
    backward = earlier;
  }
  return { loss, ...slopes };
}
