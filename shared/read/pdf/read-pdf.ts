import { unproxy } from '../../model/identifiers.ts';
import type { Paper } from '../../model/paper.ts';
import { assemblePaper } from './assemble-paper.ts';
import { type ExtractOptions, extractContent } from './extract/extract-content.ts';
import { readStructure } from './read-structure.ts';

export interface ReadPdfOptions extends ExtractOptions {
  /** Where the file came from. It supplies the paper's identifier when the pages print none. */
  url?: string;
}

/**
 * Reads a paper from a PDF, with no outside request. Rejects with an `IbidError` (`not-a-pdf`, `damaged`, `encrypted`,
 * `no-text-layer` or `too-large`), or with the signal's reason when cancelled.
 *
 * @example const paper = await readPdf(bytes, { signal, onProgress: ({ page, pages }) => show(page / pages) });
 */
export async function readPdf(bytes: Uint8Array, { url, ...options }: ReadPdfOptions = {}): Promise<Paper> {
  const paper = await assemblePaper(readStructure(await extractContent(bytes, options), url));
  options.signal?.throwIfAborted();
  return url ? { ...paper, url: unproxy(url) } : paper;
}
