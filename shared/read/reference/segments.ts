import type { Span } from '../paragraph.ts';
import { createTagger, type Field, type Tagger } from './crf.ts';
import { featuresOf } from './features.ts';
import { type Token, tokenize } from './tokens.ts';

/** One field of a printed entry, from its first word to its last, with words such as "In" or "pp." that announce it. */
export interface Segment extends Span {
  field: Field;
}

let tagger: Tagger | undefined;

/** Loads the trained model, and gives the function that cuts a printed entry into its fields. */
export async function loadSegmenter(): Promise<(text: string) => Segment[]> {
  const { default: model } = await import('./weights.json', { with: { type: 'json' } });
  tagger ??= createTagger(model);
  const tag = tagger;
  return (text) => {
    const tokens = tokenize(text);
    return toSegments(tokens, tag(featuresOf(text, tokens)));
  };
}

export function toSegments(tokens: Token[], fields: Field[]): Segment[] {
  const segments: Segment[] = [];
  tokens.forEach(({ start, end }, at) => {
    const [field = 'note', last] = [fields[at], segments.at(-1)];
    if (last?.field === field) last.end = end;
    else segments.push({ field, start, end });
  });
  return segments;
}
