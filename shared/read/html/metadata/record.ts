import type { CslItem } from '../../../model/csl.ts';
import type { Ids } from '../../../model/paper.ts';
import { type Fields, mergeFields, toCsl, withoutBlanks } from '../../fields/fields.ts';
import { arxivFields } from '../sites/arxiv.ts';
import { ieeeFields } from '../sites/ieee.ts';
import type { Declared } from './declared.ts';
import { schemaFields } from './schema-fields.ts';
import { dublinCoreFields, highwireFields } from './tag-fields.ts';

/** Servers whose metadata names them as if they were journals. */
const PREPRINT_SERVER = /rxiv|preprints|research square|ssrn/i;

/** The fields that a page states for machines, the most dependable source first. */
export function statedFields(document: Document, declared: Declared): Fields {
  const { meta, address, url } = declared;
  return mergeFields([
    highwireFields(meta),
    ieeeFields(document, url),
    dublinCoreFields(meta),
    schemaFields(declared),
    arxivFields(document, address.arxiv),
  ]);
}

/**
 * The record to cite. On arXiv it is the preprint's: the DOI that arXiv lists belongs to the published version,
 * which must not be swapped in silently.
 */
export function recordOf(fields: Fields, ids: Ids, { address, url }: Declared): CslItem {
  const custom = ids.arxiv && withoutBlanks({ arxiv: ids.arxiv, arxivClass: fields.arxivClass });
  const own: Fields = address.arxiv
    ? { ...fields, type: 'article', publisher: 'arXiv', doi: undefined }
    : { ...fields, type: fields.type ?? typeByContainer(fields), doi: ids.doi };
  const isPreprint = own.type === 'article' && own.container;
  const csl = toCsl(
    isPreprint ? { ...own, container: '', containerShort: '', firstPage: '', publisher: own.container } : own,
  );
  const page = address.arxiv ? `https://arxiv.org/abs/${address.arxiv}` : url.split('#')[0];
  return { ...csl, URL: page, ...(custom && { custom }) };
}

function typeByContainer({ container, isbn }: Fields): string {
  if (!container) return isbn ? 'book' : 'article';
  if (PREPRINT_SERVER.test(container)) return 'article';
  const isMeeting = /\b(?:conference|symposium|workshop)\b/i.test(container) && !/^journal|series$/i.test(container);
  return isMeeting ? 'paper-conference' : 'article-journal';
}
