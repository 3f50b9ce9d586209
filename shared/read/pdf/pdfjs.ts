import { fillPlatformGaps } from './extract/platform-gaps.ts';

export type Pdfjs = typeof import('pdfjs-dist/legacy/build/pdf.mjs');

let workerUrl: string | undefined;

/**
 * Makes pdf.js parse in a Web Worker, off the page's thread. A browser calls it before its first read, with the
 * address of `pdfjs-dist/legacy/build/pdf.worker.min.mjs`. Without it, parsing runs in the calling thread.
 */
export function setPdfWorkerUrl(url: string): void {
  workerUrl = url;
}

/** The one copy of pdf.js, loaded on demand. It is the legacy build, which alone runs in workerd and Node. */
export async function loadPdfjs(): Promise<Pdfjs> {
  fillPlatformGaps();
  const pdfjs = await import('pdfjs-dist/legacy/build/pdf.mjs');
  if (workerUrl) pdfjs.GlobalWorkerOptions.workerSrc = workerUrl;
  // @ts-expect-error The module has no types. Importing it registers the parser with pdf.js.
  else await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  return pdfjs;
}
