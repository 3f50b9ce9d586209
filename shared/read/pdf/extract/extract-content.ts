import type { PageViewport, PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import { LIMITS } from '../../../model/limits.ts';
import { loadPdfjs } from '../pdfjs.ts';
import type { Page, PdfContent } from './content.ts';
import { extractLinks } from './links.ts';
import { extractMetadata } from './metadata.ts';
import { cannotOpen, damaged, refuseUnlessPdf, tooManyPages } from './refusals.ts';
import { extractPage } from './runs.ts';

export interface ExtractOptions {
  signal?: AbortSignal;
  /** Called after each page. */
  onProgress?: (progress: { page: number; pages: number }) => void;
}

/** Nothing is drawn, so nothing need be fetched, compiled or installed. */
const TEXT_ONLY = {
  verbosity: 0,
  disableFontFace: true,
  useSystemFonts: false,
  useWorkerFetch: false,
  useWasm: false,
  isOffscreenCanvasSupported: false,
  isImageDecoderSupported: false,
};

async function extractPages(pdf: PDFDocumentProxy, { signal, onProgress }: ExtractOptions): Promise<PdfContent> {
  if (pdf.numPages > LIMITS.pages) throw tooManyPages(pdf.numPages);
  const pages: Page[] = [];
  const viewports = new Map<number, PageViewport>();
  const fonts = new Map<string, number>();
  let failure: unknown;
  for (let number = 1; number <= pdf.numPages; number++) {
    try {
      const page = await pdf.getPage(number);
      pages.push(await extractPage(page, fonts));
      viewports.set(number, page.getViewport({ scale: 1 }));
      page.cleanup();
    } catch (error) {
      failure = error;
    }
    onProgress?.({ page: number, pages: pdf.numPages });
    signal?.throwIfAborted();
  }
  if (pages.length === 0) throw damaged(failure);
  // The text is worth having without either of these.
  const links = await extractLinks(pdf, viewports).catch(() => []);
  const metadata = await extractMetadata(pdf).catch(() => ({ identifiers: [] }));
  return { pages, links, metadata };
}

/** The slow stage, and the only one that knows pdf.js: from a file's bytes to its text and links. */
export async function extractContent(bytes: Uint8Array, options: ExtractOptions = {}): Promise<PdfContent> {
  refuseUnlessPdf(bytes);
  const { getDocument } = await loadPdfjs();
  options.signal?.throwIfAborted();
  // pdf.js takes over the buffer it is given, and the caller may still need its own.
  const task = getDocument({ ...TEXT_ONLY, data: new Uint8Array(bytes) });
  try {
    const pdf = await task.promise.catch((error) => Promise.reject(cannotOpen(error)));
    return await extractPages(pdf, options);
  } finally {
    await task.destroy();
  }
}
