import type { Ids } from '../../model/paper.ts';
import { select, squeeze } from './dom.ts';
import { ABSTRACT_HEADING, announcesBibliography } from './headings.ts';
import { type Declared, readDeclared, SCHOLARLY_TYPE } from './metadata/declared.ts';
import { hasType } from './metadata/json-ld.ts';

export interface Detection {
  /** The ids that the page's metadata or address gives. Reading the page may find more. */
  ids: Ids;
}

/** Article pages that have no DOI in their address and may have no metadata either. */
const PAPER_ADDRESS =
  /^https?:\/\/[\w.]*(?:ieee\.org\/(?:abstract\/)?document\/\d|nih\.gov\/(?:pubmed\/)?\d+\/?(?:[?#]|$)|jstor\.org\/stable\/(?!i\d)|\/science\/article\/)/;
const LISTING_PATH = /\/(?:search|doSearch|list|issues?|journal|proceedings|topic)(?:[/?]|$)/;
const NO_CONTENT =
  /^(?:just a moment|attention required|access denied|are you a robot|redirecting|(?:sign|log) ?in\b|error\b|40[34]\b)|captcha|not found/i;
/** A journal's home page may have a `citation_title` too, but none of these. */
const RECORD_TAGS = ['author', 'authors', 'doi', 'date', 'publication_date', 'pdf_url', 'abstract_html_url']
  .map((name) => `citation_${name}`)
  .concat('eprints.type', 'dc.creator');
const SCHOLARLY_GENRE =
  /thes[ie]s|dissert|\btes(?:e|is?)\b|journal(?!is)|conference|proceeding|preprint|(?<!news)paper|eu-repo|(?:research|review).article|peer.?reviewed/i;
/** LaTeXML, Distill, and the ARIA roles of digital publishing. */
const PAPER_MARKUP = '.ltx_document :is(.ltx_abstract, .ltx_bibliography), d-article, dt-article, [role=doc-abstract]';

/**
 * Whether a page shows one scholarly work. Listings, news, encyclopedias and bot checks do not, whatever DOIs they
 * mention. It is small and quick enough to run on every page.
 *
 * @example detectPaper(document, 'https://arxiv.org/abs/1706.03762') // { ids: { arxiv: '1706.03762' } }
 */
export function detectPaper(document: Document, url: string): Detection | undefined {
  const declared = readDeclared(document, url);
  return showsPaper(document, declared) ? { ids: declared.ids } : undefined;
}

export function showsPaper(document: Document, declared: Declared): boolean {
  const { meta, address, ids, linkedData, work, url } = declared;
  if (new Set(meta.all('citation_title')).size > 1 && new Set(meta.all('citation_doi')).size > 1) return false;
  if (meta.first('citation_title', 'eprints.title') && meta.first(...RECORD_TAGS)) return true;
  if (document.querySelector(PAPER_MARKUP)) return true;

  const title = squeeze(document.querySelector('title')?.textContent) || meta.first('dc.title', 'og:title');
  if (!title || address.arxiv) return false;
  const hasAuthors = meta.first('dc.creator', 'dc.creator.personalname', 'dc.contributor', 'citation_author');
  if (!hasAuthors && NO_CONTENT.test(title)) return false;
  if (!hasAuthors && !work && ids.doi === address.doi && LISTING_PATH.test(url)) return false;
  if (/\/(?:toc|loi)\//.test(url)) return false;
  if (address.doi || PAPER_ADDRESS.test(url)) return true;

  const isStory = linkedData.some((node) => hasType(node, /NewsArticle|Posting$/));
  if (isStory) return Boolean(ids.doi && meta.first('prism.publicationname'));
  if (ids.doi || (work && hasType(work, SCHOLARLY_TYPE))) return true;
  if (
    hasAuthors &&
    (meta.first('prism.volume', 'citation_journal_title') ||
      meta.all('dc.type').some((type) => SCHOLARLY_GENRE.test(type)))
  ) {
    return true;
  }
  // "object" is a code repository, whose README may repeat its paper's headings.
  return meta.first('og:type') !== 'object' && isLaidOutAsPaper(document);
}

function isLaidOutAsPaper(document: Document): boolean {
  const headings = select(document, 'h1, h2, h3, h4, h5, h6, b, strong').map(({ textContent }) => squeeze(textContent));
  const abstract = headings.findIndex((heading) => ABSTRACT_HEADING.test(heading) && !/^summary/i.test(heading));
  if (abstract < 0) return false;
  if (headings.slice(abstract).some(announcesBibliography)) return true;
  // A conference's page for one paper.
  const isSingle = !headings.slice(abstract + 2).includes(headings[abstract] ?? '');
  return (
    isSingle && ['a[href$=".pdf"]', 'a[href*=bibtex i], a[href$=".bib"]'].every((link) => document.querySelector(link))
  );
}
