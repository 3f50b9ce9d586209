import type { KeywordQuery } from '../model/context.ts';
import type { Paper, Sentence } from '../model/paper.ts';

export type Reach = NonNullable<KeywordQuery['reach']>;

/** The indices of the sentences within reach of one, itself included, in order. A reach never leaves the section. */
function sentencesNear({ sentences }: Paper, index: number, reach: Reach = 'next'): number[] {
  const own = sentences[index];
  if (!own) return [];
  const [before, after] = { next: [0, 1], around: [1, 1], paragraph: [Infinity, Infinity] }[reach] as [number, number];
  const isNear = (other: Sentence | undefined): boolean =>
    other?.section === own.section && (reach !== 'paragraph' || other.paragraph === own.paragraph);
  let first = index;
  let last = index;
  while (index - first < before && isNear(sentences[first - 1])) first--;
  while (last - index < after && isNear(sentences[last + 1])) last++;
  return Array.from({ length: last - first + 1 }, (_, step) => first + step);
}

/** The ids of the references cited within reach of a sentence, each once, in the order of their markers. */
export function referencesNear(paper: Paper, index: number, reach?: Reach): string[] {
  return [...new Set(sentencesNear(paper, index, reach).flatMap((near) => citedIn(paper.sentences[near])))];
}

export function citedIn(sentence: Sentence | undefined): string[] {
  return sentence?.citations.flatMap(({ references }) => references) ?? [];
}
