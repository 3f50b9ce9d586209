import { findHits } from '../../context/find-hits.ts';
import { referencesNear } from '../../context/references-near.ts';
import { toErrorBody } from '../../model/errors.ts';
import type { Paper } from '../../model/paper.ts';
import type { Passage } from '../trace.ts';
import { couldNotAsk, type StepContext, type StepResult } from './step.ts';

/** A sentence that holds the idea, and the references cited near it. */
export interface Match extends Pick<Passage, 'marks' | 'similarity'> {
  sentence: number;
  references: string[];
}

/** Finds the sentences of a paper that hold the keywords, and, if asked to, those that mean the same. */
export async function findMatches(paper: Paper, context: StepContext): Promise<StepResult & { matches: Match[] }> {
  const literal = new Map<number, Match>();
  for (const { sentence, start, end, references } of findHits(paper, context.request)) {
    literal.set(sentence, { sentence, references, marks: [...(literal.get(sentence)?.marks ?? []), { start, end }] });
  }
  const matches = [...literal.values()];
  try {
    const akin = (await matchByMeaning(paper, context)).filter(({ sentence }) => !literal.has(sentence));
    return { matches: [...matches, ...akin] };
  } catch (error) {
    const { message } = toErrorBody(error).error;
    return { matches, setback: couldNotAsk(`Some papers were searched for the keyword alone. ${message}`) };
  }
}

async function matchByMeaning(paper: Paper, { request, sources, signal }: StepContext): Promise<Match[]> {
  const { keywords, mode, reach, meaningThreshold } = request;
  if (meaningThreshold === undefined || !sources.meaning) return [];
  const texts = paper.sentences.map(({ text }) => text);
  const phrases = keywords.map((keyword) => keyword.replace(/^["“]|["”]$/g, ''));
  const scores = await sources.meaning.similarities(phrases, texts, signal);
  return scores.flatMap((toEachKeyword, sentence) => {
    const similarity = mode === 'all' ? Math.min(...toEachKeyword) : Math.max(...toEachKeyword);
    if (similarity < meaningThreshold) return [];
    return { sentence, marks: [], similarity, references: referencesNear(paper, sentence, reach) };
  });
}
