import type { StandInWork } from './providers/providers.ts';

/** Works that the sample paper cites, as the providers know them. */
export const SAMPLE_WORKS: StandInWork[] = [
  {
    type: 'article-journal',
    DOI: '10.1126/science.149.3683.510',
    title: 'Networks of Scientific Papers',
    author: [{ given: 'Derek J. de Solla', family: 'Price' }],
    'container-title': 'Science',
    volume: '149',
    issue: '3683',
    page: '510-515',
    issued: { 'date-parts': [[1965, 7]] },
  },
  {
    type: 'article-journal',
    DOI: '10.1136/bmj.b2680',
    title: 'How citation distortions create unfounded authority: analysis of a citation network',
    author: [{ given: 'Steven A.', family: 'Greenberg' }],
    'container-title': 'BMJ',
    volume: '339',
    page: 'b2680',
    issued: { 'date-parts': [[2009, 7]] },
  },
];

/** The sample paper, as if a journal had published it. */
export const PUBLISHED_SAMPLE: StandInWork = {
  type: 'article-journal',
  DOI: '10.5555/guide',
  title: 'Ibid: Following Citations Without Leaving the Page',
  author: [{ literal: 'The Ibid Project' }],
  'container-title': 'Journal of Examples',
  issued: { 'date-parts': [[2026]] },
  cites: SAMPLE_WORKS.map(({ DOI }) => String(DOI)),
};

/** A publisher's landing page for a work, which links to `/paper.pdf`. */
export function landingPage({ title, DOI }: StandInWork): string {
  return `<!doctype html><title>${title}</title>
    <meta name="citation_title" content="${title}"><meta name="citation_author" content="The Ibid Project">
    <meta name="citation_journal_title" content="Journal of Examples"><meta name="citation_date" content="2026">
    ${DOI ? `<meta name="citation_doi" content="${DOI}">` : ''}<meta name="citation_pdf_url" content="/paper.pdf">
    <h1>${title}</h1>`;
}
