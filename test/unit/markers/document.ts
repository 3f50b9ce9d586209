import type { Reference } from '../../../shared/model/paper.ts';
import { linkText, type Paragraph } from '../../../shared/read/link-text.ts';

/** Entries whose ids are their labels, 1 to `count`. */
export function numbered(count: number): Reference[] {
  return labelled(Array.from({ length: count }, (_, at) => String(at + 1)));
}

export function labelled(labels: string[]): Reference[] {
  return labels.map((label) => ({ id: label, label, text: 'A. Writer. A work. 1999.', csl: {} }));
}

/** Entries with no labels and nothing parsed, by id. */
export function unlabelled(entries: Record<string, string>): Reference[] {
  return Object.entries(entries).map(([id, text]) => ({ id, text, csl: {} }));
}

/** A paragraph in which `^{…}` is raised, `$…$` is a formula, and `<id|…>` is a link to an entry. */
export function paragraph(markup: string, rest: Partial<Paragraph> = {}): Paragraph {
  const result: Required<Pick<Paragraph, 'text' | 'superscripts' | 'formulas' | 'links'>> = {
    text: '',
    superscripts: [],
    formulas: [],
    links: [],
  };
  for (const [plain, raised, formula, reference, linked] of markup.matchAll(
    /\^\{(.*?)\}|\$(.*?)\$|<(\w+)\|(.*?)>|./gs,
  )) {
    const start = result.text.length;
    result.text += raised ?? formula ?? linked ?? plain;
    const span = { start, end: result.text.length };
    if (raised) result.superscripts.push(span);
    if (formula) result.formulas.push(span);
    if (reference) result.links.push({ ...span, reference });
  }
  return { section: 0, ...result, ...rest };
}

/** Each marker of a document as "printed → ids". */
export function markersIn(document: string | Paragraph[], references: Reference[]): string[] {
  const paragraphs = typeof document === 'string' ? document.split('\n').map((line) => paragraph(line)) : document;
  return linkText(paragraphs, references).flatMap(({ text, citations }) =>
    citations.map(({ start, end, references: ids }) => `${text.slice(start, end)} → ${ids.join(' ')}`),
  );
}
