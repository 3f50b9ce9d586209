import type { JSX } from 'preact';
import type { Sentence } from '../../shared/model/paper.ts';
import { partsOf, type Stretch } from './sentence-parts.ts';

interface SentenceTextProps {
  sentence: Sentence;
  marks: Stretch[];
  /** By default, all of it. */
  shown?: Stretch;
}

/** A sentence quoted away from its paper, with its citations raised as they were printed. */
export function SentenceText({ sentence, marks, shown }: SentenceTextProps): JSX.Element {
  return (
    <>
      {partsOf(sentence, marks, shown).map(({ text, isMarked, isRaised }, place) => {
        const words = isMarked ? <mark key={place}>{text}</mark> : text;
        return isRaised ? <sup key={place}>{words}</sup> : words;
      })}
    </>
  );
}
