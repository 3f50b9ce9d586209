import type { PageViewport, PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Box } from '../../../model/paper.ts';
import type { Link, Target } from './content.ts';

/** pdf.js's `AnnotationType.LINK`. */
const LINK_TYPE = 2;

type Destination = [page: { num: number; gen: number } | number | null, fit: { name?: string } | null, ...unknown[]];

interface LinkAnnotation {
  pageIndex: number;
  rect: [number, number, number, number];
  dest?: string | Destination;
  url?: string;
}

/** Which of a destination's arguments are its left and top edges, by its kind (ISO 32000, table 151). */
const EDGES: Record<string, { left?: number; top?: number }> = {
  XYZ: { left: 0, top: 1 },
  FitH: { top: 0 },
  FitBH: { top: 0 },
  FitR: { left: 0, top: 3 },
};

function toTarget(
  destination: Destination,
  pdf: PDFDocumentProxy,
  viewports: Map<number, PageViewport>,
): Target | undefined {
  const [ref, fit, ...values] = destination;
  const page = typeof ref === 'number' ? ref + 1 : ref && pdf.cachedPageNumber(ref);
  const viewport = page && viewports.get(page);
  if (!viewport) return undefined;
  const edges = EDGES[fit?.name ?? ''];
  const [left, top] = [values[edges?.left ?? -1], values[edges?.top ?? -1]];
  if (typeof top !== 'number') return { page };
  const [x, y] = viewport.convertToViewportPoint(typeof left === 'number' ? left : 0, top);
  return typeof left === 'number' ? { page, x, y } : { page, y };
}

function toBox({ rect, pageIndex }: LinkAnnotation, viewport: PageViewport): Box {
  const [x1, y1] = viewport.convertToViewportPoint(rect[0], rect[1]);
  const [x2, y2] = viewport.convertToViewportPoint(rect[2], rect[3]);
  const [width, height] = [Math.abs(x2 - x1), Math.abs(y2 - y1)];
  return { page: pageIndex + 1, x: Math.min(x1, x2), y: Math.min(y1, y2), width, height };
}

/**
 * The links on the pages that have a viewport. They are asked for by type, because `page.getAnnotations()` extracts
 * the page's text a second time to tell what each link covers.
 */
export async function extractLinks(pdf: PDFDocumentProxy, viewports: Map<number, PageViewport>): Promise<Link[]> {
  const unread = Array.from({ length: pdf.numPages }, (_, index) => index).filter((index) => !viewports.has(index + 1));
  const annotations = (await pdf.getAnnotationsByType(new Set([LINK_TYPE]), new Set(unread))) as LinkAnnotation[];
  const named = annotations.some(({ dest }) => typeof dest === 'string') ? await pdf.getDestinations() : undefined;
  return annotations.flatMap((annotation): Link[] => {
    const { dest, url, pageIndex } = annotation;
    const viewport = viewports.get(pageIndex + 1);
    if (!viewport) return [];
    if (url) return [{ box: toBox(annotation, viewport), url }];
    const destination = typeof dest === 'string' ? named?.get(dest) : dest;
    const target = Array.isArray(destination) && toTarget(destination as Destination, pdf, viewports);
    return target ? [{ box: toBox(annotation, viewport), target }] : [];
  });
}
