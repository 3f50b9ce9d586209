import type { CslItem } from '../../../model/csl.ts';
import { findIdentifiers, parseIdentifier } from '../../../model/identifiers.ts';
import { attribute, isElement, select } from '../dom.ts';

const HOLDERS = 'a[href], [data-doi], .data-doi';
/** Where link resolvers and Google Scholar's look-up carry the cited work's DOI. */
const DOI_PARAMETER = /[?&](?:doi|key|refdoi|access_num|keytype2)=(10\.[^&]+)/gi;

/** The identifiers that an entry links to or prints. A resolver's link also names the citing paper: `ownDoi`. */
export function entryIds(nodes: Node[], text: string, ownDoi: string | undefined): CslItem {
  const holders = nodes.filter(isElement).flatMap((element) => [element, ...select(element, HOLDERS)]);
  const addresses = holders.map((holder) => attribute(holder, 'href')).filter(Boolean);
  const printed = findIdentifiers(text);
  const doi = [...holders.flatMap(doisOf), printed.doi].find((found) => found && found !== ownDoi);
  const preprint = addresses.find((address) => /arxiv/i.test(address) && !/scholar\.google/.test(address));
  const arxiv = printed.arxiv ?? parseIdentifier(preprint ?? '')?.arxiv;
  const pmid = addresses.map((address) => address.match(/nih\.gov\/(?:pubmed\/)?(\d+)\/?(?:\?|$)/)?.[1]).find(Boolean);
  return { ...(doi && { DOI: doi }), ...(pmid && { PMID: pmid }), ...(arxiv && { custom: { arxiv } }) };
}

function doisOf(holder: Element): (string | undefined)[] {
  const address = attribute(holder, 'href');
  if (/doi[.-]org|\/doi\//.test(address.split('?')[0] ?? '')) return [findIdentifiers(address).doi];
  const stated = attribute(holder, 'class').includes('data-doi') ? holder.textContent : attribute(holder, 'data-doi');
  const values = [stated, ...[...address.matchAll(DOI_PARAMETER)].map((match) => match[1])];
  return values.map((value) => (value ? findIdentifiers(value).doi : undefined));
}
