import { findIdentifiers, type Identifier, parseIdentifier, unproxy } from '../../../model/identifiers.ts';
import type { Ids } from '../../../model/paper.ts';
import { hasType, type LinkedData, readLinkedData, textsIn } from './json-ld.ts';
import { type MetaTags, readMetaTags } from './meta-tags.ts';

/** What a page says of itself outside its visible text. */
export interface Declared {
  /** Its address, without any library proxy. */
  url: string;
  address: Identifier;
  meta: MetaTags;
  linkedData: LinkedData[];
  /** The JSON-LD node that describes the page's work. */
  work?: LinkedData;
  /** The ids in its metadata. */
  ids: Ids;
}

export const SCHOLARLY_TYPE = /(?:ScholarlyArticle|Thesis|Chapter)$/;

const DOI_TAGS = ['citation_doi', 'prism.doi', 'dc.identifier.doi', 'dc.doi', 'publication_doi', 'doi'];
const IDENTIFIER_TAGS = ['dc.identifier', 'dc.identifier.uri', 'eprints.id_number', 'eprints.official_url'];

export function readDeclared(document: Document, url: string): Declared {
  const meta = readMetaTags(document);
  const linkedData = readLinkedData(document);
  const scholarly = linkedData.filter((node) => hasType(node, SCHOLARLY_TYPE));
  // A table of contents describes each of its articles.
  const titles = new Set(scholarly.flatMap((node) => textsIn(node.headline ?? node.name)));
  const work = titles.size > 1 ? undefined : (scholarly[0] ?? linkedData.find((node) => hasType(node, /\bArticle$/)));
  const stated = [
    ...[...DOI_TAGS, ...IDENTIFIER_TAGS].flatMap((name) => meta.all(name)),
    ...meta.all('citation_arxiv_id').map((id) => `arXiv:${id}`),
    ...[work?.identifier, work?.doi, work?.['@id']].flatMap(textsIn),
    // A news story is "the same as" the study that it reports.
    ...(scholarly.length ? textsIn(work?.sameAs) : []),
  ];
  const found = stated.filter((text) => /10\.\d{4}|arxiv/i.test(text)).map(findIdentifiers);
  const ids: Ids = Object.assign({}, ...found.reverse());
  return { url: unproxy(url), address: parseIdentifier(url) ?? {}, meta, linkedData, work, ids };
}
