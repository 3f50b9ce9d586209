import { fillPlatformGaps } from './extract/platform-gaps.ts';

export type Pdfjs = typeof import('pdfjs-dist/legacy/build/pdf.mjs');

let workerUrl: string | undefined;
let loading: Promise<Pdfjs> | undefined;

/**
 * Makes pdf.js parse in a Web Worker, off the page's thread. A browser calls it before its first read, with the
 * address of `pdfjs-dist/legacy/build/pdf.worker.min.mjs`. Without it, parsing runs in the calling thread.
 */
export function setPdfWorkerUrl(url: string): void {
  workerUrl = url;
}

/**
 * Wherever it finds Node's `process`, pdf.js looks for a canvas package while it loads, and warns if there is none.
 * No setting exists that early. Reading draws nothing, so those warnings alone are held back.
 */
async function importQuietly(): Promise<Pdfjs> {
  fillPlatformGaps();
  const { warn } = console;
  console.warn = (...words) => {
    if (!/^Warning: Cannot (?:load "@napi-rs|polyfill|access the `require)/.test(String(words[0]))) warn(...words);
  };
  try {
    return await import('pdfjs-dist/legacy/build/pdf.mjs');
  } finally {
    console.warn = warn;
  }
}

/** The one copy of pdf.js, loaded on demand. It is the legacy build, which alone runs in workerd and Node. */
export async function loadPdfjs(): Promise<Pdfjs> {
  loading ??= importQuietly();
  const pdfjs = await loading;
  if (workerUrl) pdfjs.GlobalWorkerOptions.workerSrc = workerUrl;
  // @ts-expect-error The module has no types. Importing it registers the parser with pdf.js.
  else await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  return pdfjs;
}
