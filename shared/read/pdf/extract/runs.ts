import type { PageViewport, PDFPageProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { TextItem } from 'pdfjs-dist/types/src/display/api.js';
import type { Page, Run, Turn } from './content.ts';

type Matrix = [number, number, number, number, number, number];

/** Text that leans further from an axis than this (about 6°) is a watermark or a chart's label. */
const MAX_SLOPE = 0.1;

/** A dense page of formulas has 3,000 items. With more than this it is a chart drawn in glyphs, and the rest is left. */
const MAX_ITEMS = 30_000;

/** Fonts without a Unicode table give control codes for some glyphs, and private-use characters for others. */
const CONTROL_CODE = /\p{Cc}/gu;
const PRIVATE_USE = 0xf000;

/** TeX's bitmap fonts have no Unicode table, so their ligatures and dashes come as the codes of TeX's encodings. */
const TEX_CODES: Record<number, string> = {
  14: 'ffi',
  15: 'ffl',
  16: '“',
  17: '”',
  21: '–',
  22: '—',
  27: 'ff',
  28: 'fi',
  29: 'fl',
  30: 'ffi',
  31: 'ffl',
};

function withoutControlCodes(text: string): string {
  return text.replace(CONTROL_CODE, (control) => {
    const code = control.charCodeAt(0);
    return (/[a-z]{2}|\d\d/.test(text) && TEX_CODES[code]) || String.fromCharCode(PRIVATE_USE + code);
  });
}

function turnOf(dx: number, dy: number): Turn | undefined {
  if (Math.abs(dy) <= MAX_SLOPE * Math.abs(dx)) return dx > 0 ? 0 : 2;
  if (Math.abs(dx) <= MAX_SLOPE * Math.abs(dy)) return dy > 0 ? 1 : 3;
  return undefined;
}

function upright(x: number, y: number, turn: Turn, { width, height }: PageViewport): [number, number] {
  if (turn === 0) return [x, y];
  if (turn === 1) return [y, width - x];
  return turn === 2 ? [width - x, height - y] : [height - y, x];
}

function toRun(item: TextItem, viewport: PageViewport, font: number): Run | undefined {
  const text = withoutControlCodes(item.str).trim();
  if (!text) return undefined;
  const [a, b, c, d, e, f] = item.transform as Matrix;
  const [va, vb, vc, vd, ve, vf] = viewport.transform as Matrix;
  const turn = turnOf(va * a + vc * b, vb * a + vd * b);
  if (turn === undefined) return undefined;
  const [x, y] = upright(va * e + vc * f + ve, vb * e + vd * f + vf, turn, viewport);
  // The height at right angles to the baseline, which slanting a font to fake italics leaves alone.
  const size = (viewport.userUnit * Math.abs(a * d - b * c)) / Math.hypot(a, b);
  const width = viewport.userUnit * item.width;
  return size > 0 && Number.isFinite(x + y + width + size) ? { text, x, y, width, size, font, turn } : undefined;
}

/** The text of one page. `fonts` numbers the fonts across the pages of a file. */
export async function extractPage(page: PDFPageProxy, fonts: Map<string, number>): Promise<Page> {
  const viewport = page.getViewport({ scale: 1 });
  const runs: Run[] = [];
  const reader: ReadableStreamDefaultReader<{ items: TextItem[] }> = page.streamTextContent().getReader();
  let seen = 0;
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (const item of chunk.value.items) {
      if (!fonts.has(item.fontName)) fonts.set(item.fontName, fonts.size);
      const run = toRun(item, viewport, fonts.get(item.fontName) ?? 0);
      if (run) runs.push(run);
    }
    seen += chunk.value.items.length;
    if (seen > MAX_ITEMS) await reader.cancel(new Error('The page has too much text.'));
  }
  return { number: page.pageNumber, width: viewport.width, height: viewport.height, runs };
}
