import type { InventedWork } from './catalogue.ts';
import { fullTextPage, landingPage, pdfOf } from './texts.ts';

const REPOSITORIES = 12;

/** The address that providers give for a work's open copy. */
export function openAccessUrlOf({ shelf, number }: InventedWork): string | undefined {
  if (shelf === 'openreview') return `https://openreview.net/forum?id=Lin${number}`;
  return ['open-access', 'landing-page', 'dead-link', 'paywall'].includes(shelf) ? repositoryUrl(number) : undefined;
}

export function repositoryUrl(number: number): string {
  return `https://repository-${number % REPOSITORIES}.example.org/papers/${number}`;
}

/** What the papers' hosts answer for a work, by address. */
export function copiesOf(work: InventedWork): [string, () => Response | Promise<Response>][] {
  const { shelf, number, arxiv, doi } = work;
  const own = repositoryUrl(number);
  const html = (text: string): Response => new Response(text, { headers: { 'content-type': 'text/html' } });
  const page = (): Response => html(fullTextPage(work));
  const pdf = async (): Promise<Response> => new Response(await pdfOf(work));
  const copies: Record<InventedWork['shelf'], ReturnType<typeof copiesOf>> = {
    'arxiv-html': [
      [`https://arxiv.org/html/${arxiv}`, page],
      [`https://arxiv.org/pdf/${arxiv}`, pdf],
    ],
    'arxiv-pdf': [[`https://arxiv.org/pdf/${arxiv}`, pdf]],
    'open-access': [[own, page]],
    unpaywall: [[own, page]],
    'landing-page': [
      [own, () => html(landingPage(work, `${own}.pdf`))],
      [`${own}.pdf`, pdf],
    ],
    biorxiv: [[`https://www.biorxiv.org/content/${doi}v1.full.pdf`, pdf]],
    openreview: [[`https://openreview.net/pdf?id=Lin${number}`, pdf]],
    paywall: [[own, () => html('<!doctype html><title>Sign in</title><p>Sign in to read this article.')]],
    'dead-link': [],
    closed: [],
    unregistered: [],
  };
  return copies[shelf];
}
