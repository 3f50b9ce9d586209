import type { CslItem } from '../../model/csl.ts';
import { LIMITS } from '../../model/limits.ts';
import { loadSegmenter } from './segments.ts';
import { toCsl } from './to-csl.ts';

/**
 * Parses printed entries, without their labels, into records. The model is loaded on the first call.
 *
 * @example await parseReferences(['Kim H, Lee J. Pairs. J Ex Res. 2019;3(2):41-9.'])
 * // [{ type: 'article-journal', title: 'Pairs', author: [{ family: 'Kim', given: 'H.' }, …], volume: '3', … }]
 */
export async function parseReferences(texts: string[]): Promise<CslItem[]> {
  if (texts.length === 0) return [];
  const segment = await loadSegmenter();
  return texts.map((printed) => {
    const text = printed.slice(0, LIMITS.referenceLength).normalize('NFC');
    return toCsl(text, segment(text));
  });
}
