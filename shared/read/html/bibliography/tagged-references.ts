import { findIdentifiers } from '../../../model/identifiers.ts';
import { LIMITS } from '../../../model/limits.ts';
import type { Reference } from '../../../model/paper.ts';
import { entryLine } from '../../fields/entry-line.ts';
import { toCsl } from '../../fields/fields.ts';
import { untagged } from '../../fields/untagged.ts';
import type { MetaTags } from '../metadata/meta-tags.ts';
import { parseNames } from '../metadata/names.ts';
import { highwireFields } from '../metadata/tag-fields.ts';

/** The references in `citation_reference` tags: each a printed entry, or Highwire fields joined by semicolons. */
export function taggedReferences(meta: MetaTags): Reference[] {
  return meta
    .all('citation_reference')
    .slice(0, LIMITS.references)
    .map((value) => untagged(value.slice(0, LIMITS.referenceLength)))
    .map((value) => (/^citation_\w+=/.test(value) ? fromFields(value) : { text: value, csl: {} }))
    .filter(({ text }) => text)
    .map((reference, place) => ({ id: `ref-${place + 1}`, ...reference }));
}

function fromFields(value: string): Omit<Reference, 'id'> {
  const pairs = [...value.matchAll(/(citation_\w+)=\s*(.*?)[;\s]*(?=citation_\w+=|$)/g)];
  const all = (...names: string[]): string[] =>
    names.map((name) => pairs.flatMap(([, key, text]) => (key === name && text) || [])).find(({ length }) => length) ??
    [];
  const first = (...names: string[]): string | undefined => all(...names)[0];

  const authors = all('citation_author');
  const fields = {
    ...highwireFields({ all, first }),
    // Some publishers put all the authors in one field: "Lopez, C., Camier, B."
    author: parseNames(authors.flatMap((names) => names.split(/(?<=\.), (?=\S+.*,)/))),
    doi: findIdentifiers(first('citation_doi', 'citation_id') ?? '').doi,
  };
  const csl = toCsl({ ...fields, type: fields.type ?? (fields.container && 'article-journal') });
  return { text: entryLine(csl), csl };
}
