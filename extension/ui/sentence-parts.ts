import type { Sentence } from '../../shared/model/paper.ts';

export interface Stretch {
  start: number;
  end: number;
}

/** A piece of a sentence that is set one way throughout. */
export interface SentencePart {
  text: string;
  isMarked: boolean;
  isRaised: boolean;
}

const NUMBERS = /^\d[\d,\s\p{Pd}]*$/u;
const BETWEEN_NUMBERS = /^[,\s\p{Pd}]*$/u;

/** A stretch of a sentence, cut wherever a mark or a raised citation begins or ends. Marks may overlap. */
export function partsOf(sentence: Sentence, marks: Stretch[], shown?: Stretch): SentencePart[] {
  const { start: from = 0, end: to = sentence.text.length } = shown ?? {};
  const raised = raisedIn(sentence);
  const edges = [...marks, ...raised].flatMap(({ start, end }) => [start, end]);
  const cuts = [...new Set([from, ...edges.filter((edge) => edge > from && edge < to)])].sort((a, b) => a - b);
  return cuts.map((cut, place) => {
    const holds = ({ start, end }: Stretch): boolean => start <= cut && cut < end;
    const text = sentence.text.slice(cut, cuts[place + 1] ?? to);
    return { text, isMarked: marks.some(holds), isRaised: raised.some(holds) };
  });
}

/** Bare numbers that cite and touch the word before them were superscripts: "drought1,2". */
function raisedIn({ text, citations }: Sentence): Stretch[] {
  const runs: Stretch[] = [];
  for (const { start, end } of citations) {
    const last = runs.at(-1);
    if (last && BETWEEN_NUMBERS.test(text.slice(last.end, start))) last.end = end;
    else runs.push({ start, end });
  }
  return runs.filter(({ start, end }) => NUMBERS.test(text.slice(start, end)) && /[^\s([]/.test(text[start - 1] ?? ''));
}
