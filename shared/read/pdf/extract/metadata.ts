import type { PDFDocumentProxy } from 'pdfjs-dist/legacy/build/pdf.mjs';
import type { Metadata } from './content.ts';

const XMP_IDENTIFIERS = ['prism:doi', 'crossmark:doi', 'pdfx:doi', 'dc:identifier'];

interface Info {
  Title?: unknown;
  Author?: unknown;
  Subject?: unknown;
}

function textOf(value: unknown): string | undefined {
  const text = Array.isArray(value) ? value.join('; ') : value;
  return typeof text === 'string' ? text.trim() || undefined : undefined;
}

export async function extractMetadata(pdf: PDFDocumentProxy): Promise<Metadata> {
  const { info, metadata: xmp } = await pdf.getMetadata();
  const { Title, Author, Subject } = info as Info;
  return {
    title: textOf(Title) ?? textOf(xmp?.get('dc:title')),
    authors: textOf(xmp?.get('dc:creator')) ?? textOf(Author),
    identifiers: [...XMP_IDENTIFIERS.map((name) => xmp?.get(name)), Subject].flatMap((value) => textOf(value) ?? []),
  };
}
