import type { Span } from '../paragraph.ts';
import { createTagger, type Field, type Tagger } from './crf.ts';
import type { Token } from './tokens.ts';

/** One field of a printed entry, from its first word to its last, with words such as "In" or "pp." that announce it. */
export interface Segment extends Span {
  field: Field;
}

let tagger: Tagger | undefined;

/** The trained model, loaded on the first call. */
export async function loadTagger(): Promise<Tagger> {
  const { default: model } = await import('./weights.json', { with: { type: 'json' } });
  tagger ??= createTagger(model);
  return tagger;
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
