import { IbidError } from '../../model/errors.ts';
import type { Imported } from './imported.ts';
import { readBib } from './read-bib.ts';
import { readCsl } from './read-csl.ts';
import { readList } from './read-list.ts';
import { readRis } from './read-ris.ts';

/** A format is told by its content, because people rename files and paste them. */
const FORMATS: [RegExp, (text: string) => Imported[]][] = [
  [/^\s*(\[\s*)?\{\s*"|^\s*\[\s*\]\s*$/, readCsl],
  [/^[ \t]*TY\s{1,3}[-–]\s/m, readRis],
  [/^[ \t]*@[a-z]+\s*[{(]|@[a-z]+\{[^\s,]+,\s*\w+\s*=/im, readBib],
];

/** A Markdown code fence, or a comment on the first line. Their line breaks stay, so that lines keep their numbers. */
const WRAPPING = /^```\w*$|(?<!.|\n)\/\/.*/gm;

const UNREAD_FORMAT = /\0|^\s*(<[?!a-z]|\{\\rtf|%PDF)|^(PMID- |%0 )/i;

/** Every entry of a .bib, RIS or CSL-JSON file, or of a list of identifiers and references, in order. */
export function readBibliography(content: string): Imported[] {
  const text = content.replaceAll('\ufeff', '').replace(/\r\n?/g, '\n').replace(WRAPPING, '');
  const reader = FORMATS.find(([sign]) => sign.test(text))?.[1];
  if (!reader && UNREAD_FORMAT.test(text)) {
    throw new IbidError('bad-request', 'Ibid cannot read this format. Export it as BibTeX, RIS or CSL-JSON.');
  }
  const entries = (reader ?? readList)(text);
  if (entries.length) return text.includes('\ufffd') ? entries.map(withEncodingRemark) : entries;
  throw new IbidError('bad-request', 'There are no entries in it. Give BibTeX, RIS, CSL-JSON or a list of references.');
}

function withEncodingRemark(entry: Imported): Imported {
  if (!('csl' in entry) || !JSON.stringify(entry.csl).includes('\ufffd')) return entry;
  const remark = `A character of "${entry.csl['citation-key'] ?? entry.csl.title}" is garbled in the file. Edit the entry to mend it.`;
  return { ...entry, remarks: [...entry.remarks, remark] };
}
