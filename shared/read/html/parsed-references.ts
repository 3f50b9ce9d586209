import type { Paper, Reference } from '../../model/paper.ts';
import { parseReferences } from '../reference/parse-references.ts';

/** Completes a scanned page: parses each entry's text. What the page's markup states of an entry goes first. */
export async function withParsedReferences<Read extends Pick<Paper, 'references'>>(paper: Read): Promise<Read> {
  const parsed = await parseReferences(paper.references.map(textToParse));
  const references = paper.references.map((reference, place) => {
    const custom = { ...parsed[place]?.custom, ...reference.csl.custom };
    return {
      ...reference,
      csl: { ...parsed[place], ...reference.csl, ...(Object.keys(custom).length > 0 && { custom }) },
    };
  });
  return { ...paper, references };
}

/** Some sites print the title first, which no citation style does, and the parser would take it for a name. */
function textToParse({ text, csl: { title } }: Reference): string {
  return title && text.startsWith(title) ? text.slice(title.length).replace(/^[\s.,]+/, '') : text;
}
