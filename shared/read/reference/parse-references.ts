import type { CslItem } from '../../model/csl.ts';
import { LIMITS } from '../../model/limits.ts';
import { REPEATED_AUTHORS } from './repeated-authors.ts';
import { loadSegmenter } from './segments.ts';
import { tidySegments } from './tidy-segments.ts';
import { endsNamesWithColon, withoutTitleTail, withWholeNames } from './title-bounds.ts';
import { toCsl } from './to-csl.ts';

/**
 * Parses the printed entries of one list, in order and without their labels. The model is loaded on the first call.
 *
 * @example await parseReferences(['Kim H, Lee J. Pairs. J Ex Res. 2019;3(2):41-9.'])
 * // [{ type: 'article-journal', title: 'Pairs', author: [{ family: 'Kim', given: 'H.' }, …], volume: '3', … }]
 */
export async function parseReferences(texts: string[]): Promise<CslItem[]> {
  if (texts.length === 0) return [];
  const segment = await loadSegmenter();
  let authors = '';
  const entries = texts.map((printed) => {
    const whole = printed.replace(REPEATED_AUTHORS, () => authors);
    const text = whole.slice(0, LIMITS.referenceLength).normalize('NFC');
    const segments = segment(text);
    const [first] = segments;
    authors = first?.field === 'author' || first?.field === 'editor' ? text.slice(0, first.end) : '';
    return { text, segments };
  });
  const usesColons = endsNamesWithColon(entries);
  return entries.map(({ text, segments }) => {
    const bounded = withoutTitleTail(text, withWholeNames(text, segments, usesColons));
    return toCsl(text, tidySegments(text, bounded));
  });
}
