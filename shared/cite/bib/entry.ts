import type { CslItem } from '../../model/csl.ts';

export type Dialect = 'bibtex' | 'biblatex';

/** An entry of a .bib file without its key: a lower-case type, and LaTeX by lower-case field name. */
export interface BibEntry {
  type: string;
  fields: Record<string, string>;
}

export const MONTHS = ['jan', 'feb', 'mar', 'apr', 'may', 'jun', 'jul', 'aug', 'sep', 'oct', 'nov', 'dec'];

/** Fields whose value is an address or an identifier, not LaTeX. */
export const VERBATIM_FIELD = /^(doi|eprint|ee|.*url(-\d+)?)$/;

/** The entry as its owner wrote it, which an imported or edited record carries in `custom.bibtex`. */
export function writtenEntryOf(item: CslItem): BibEntry | undefined {
  const { type, fields } = Object(item.custom?.bibtex);
  if (typeof type !== 'string' || !fields || typeof fields !== 'object') return undefined;
  const texts = Object.entries(fields).filter((field): field is [string, string] => typeof field[1] === 'string');
  return { type, fields: Object.fromEntries(texts) };
}
