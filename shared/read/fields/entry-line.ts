import type { CslItem } from '../../model/csl.ts';
import { creatorsOf, surnameOf, yearOf } from '../../model/record.ts';

/** Writes out a reference that a source gives in fields alone, so that it has a text to show and to search by. */
export function entryLine(csl: CslItem): string {
  const names = creatorsOf(csl).map((name) => [surnameOf(name), name.family && name.given].filter(Boolean).join(', '));
  const year = yearOf(csl);
  const parts = [
    [names.join('; '), year && `(${year})`].filter(Boolean).join(' '),
    csl.title,
    [csl['container-title'] ?? csl.publisher, csl.volume, csl.page].filter(Boolean).join(', '),
    csl.note,
    csl.DOI ? `doi:${csl.DOI}` : csl.custom?.arxiv ? `arXiv:${csl.custom.arxiv}` : csl.URL,
  ];
  return parts
    .filter(Boolean)
    .join('. ')
    .replace(/([.?!])\. /g, '$1 ');
}
