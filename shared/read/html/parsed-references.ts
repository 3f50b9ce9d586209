import type { Paper } from '../../model/paper.ts';
import { parseReferences } from '../reference/parse-references.ts';

/** Completes a scanned page: parses each entry's text. What the page's markup states of an entry goes first. */
export async function withParsedReferences<Read extends Pick<Paper, 'references'>>(paper: Read): Promise<Read> {
  const parsed = await parseReferences(paper.references.map(({ text }) => text));
  const references = paper.references.map((reference, place) => {
    const custom = { ...parsed[place]?.custom, ...reference.csl.custom };
    return {
      ...reference,
      csl: { ...parsed[place], ...reference.csl, ...(Object.keys(custom).length > 0 && { custom }) },
    };
  });
  return { ...paper, references };
}
