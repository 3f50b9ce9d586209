import type { Hit } from '../model/context.ts';
import type { Paper } from '../model/paper.ts';
import { citedIn } from './references-near.ts';

export interface RankedReference {
  id: string;
  /** The indices of the sentences whose hits it is cited near, in order. */
  sentences: number[];
  /** The sum over those sentences, where higher means more to do with the keywords. */
  score: number;
}

/** A work cited in a neighbouring sentence is about half as likely to be meant as one in the keyword's own. */
const NEIGHBOUR_WEIGHT = 0.5;

/**
 * The references cited near hits, the likeliest sources of the idea first. Each sentence with a hit counts once.
 * It counts more for a work that it cites itself, and less for one that is only one of many cited there.
 */
export function rankReferences(paper: Paper, hits: Hit[]): RankedReference[] {
  const ranked = new Map<string, RankedReference>();
  for (const [sentence, references] of new Map(hits.map((hit) => [hit.sentence, hit.references]))) {
    const own = new Set(citedIn(paper.sentences[sentence]));
    for (const id of references) {
      const entry = ranked.get(id) ?? { id, sentences: [], score: 0 };
      entry.sentences.push(sentence);
      entry.score += ((own.has(id) ? 1 : NEIGHBOUR_WEIGHT) * (1 + 1 / references.length)) / 2;
      ranked.set(id, entry);
    }
  }
  return [...ranked.values()].sort((a, b) => b.score - a.score);
}
