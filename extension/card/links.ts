import { doiUrl } from '../../shared/model/identifiers.ts';
import type { SavedRecord } from '../host/protocol.ts';

export interface WorkLink {
  label: string;
  href: string;
}

/** Where a work can be read. Addresses come from papers and providers, so only http and https ones are kept. */
export function linksTo({ csl, ids, openAccessUrl }: SavedRecord): WorkLink[] {
  const doi = ids?.doi ?? csl.DOI;
  const arxiv = ids?.arxiv ?? csl.custom?.arxiv;
  const pdf = webAddress(openAccessUrl) ?? (arxiv && `https://arxiv.org/pdf/${arxiv}`);
  const home = [
    { label: 'DOI', href: doi && doiUrl(doi) },
    { label: 'arXiv', href: arxiv && `https://arxiv.org/abs/${arxiv}` },
    { label: 'Web', href: webAddress(csl.URL) },
  ].find(({ href }) => href);
  return [{ label: 'PDF', href: pdf }, home].filter((link): link is WorkLink => Boolean(link?.href));
}

function webAddress(address: string | undefined): string | undefined {
  const url = address ? URL.parse(address) : null;
  return url && /^https?:$/.test(url.protocol) ? url.href : undefined;
}
