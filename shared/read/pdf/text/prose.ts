import { share } from '../sequences.ts';

/** Two full lines of a narrow column. */
const MIN_PROSE_LENGTH = 100;

/** Whether a text is sentences. Names, affiliations and imprints have capitals on most words; prose has on few. */
export function isProse(text: string): boolean {
  const words = text.split(' ');
  return text.length >= MIN_PROSE_LENGTH && share(words, (word) => /^\p{Ll}+[.,;:]?$/u.test(word)) > 0.55;
}
