import { PDFDocument, StandardFonts } from 'pdf-lib';
import type { Citation, InventedWork } from './catalogue.ts';

export const KEYWORD = 'sparse routing';
export const PARAPHRASE = 'sending each token to few experts';

const FILLER = [
  'The remaining details follow common practice in the field.',
  'All runs use the same data and the same budget of steps.',
];

function ideaOf({ wording }: InventedWork): string {
  return { keyword: KEYWORD, paraphrase: PARAPHRASE, none: 'dense averaging' }[wording];
}

/** The sentences in which a work makes a citation, with the marker given. */
export function sentencesFor(work: InventedWork, { work: cited, place }: Citation, marker: string): string[] {
  const task = cited.title.split(' ').at(-1);
  if (place === 'away') return [`Our baselines for ${task} are taken from earlier work ${marker}.`];
  if (place === 'in') return [`We rely on ${ideaOf(work)} as it was used for ${task} ${marker}.`];
  return [`The cost of ${task} falls with ${ideaOf(work)}.`, `This was first measured in a small study ${marker}.`];
}

function paragraphsOf(work: InventedWork, marker: (label: number) => string): string[] {
  const citing = work.cites.map((citation, index) => sentencesFor(work, citation, marker(index + 1)));
  const closing = [`A general account is given in a handbook ${marker(work.cites.length + 1)}.`];
  return [[`This paper studies ${ideaOf(work)}.`], ...citing, closing].map((own) => [...own, ...FILLER].join(' '));
}

function entriesOf({ cites }: InventedWork): string[] {
  const entries = cites.map(({ work, by }) => {
    const names = work.authors.map(({ given, family }) => `${given[0]}. ${family}`).join(' and ');
    const { volume, page } = placeOf(work);
    const published = `${work.venue}, ${volume}:${page}, ${work.year}.`;
    const where =
      by === 'arxiv' || (work.arxiv && !work.doi) ? `arXiv preprint arXiv:${work.arxiv}, ${work.year}.` : published;
    return `${names}. ${work.title}. ${where}${by === 'doi' ? ` doi:${work.doi}` : ''}`;
  });
  return [...entries, 'Z. Zedlund. A handbook of everything else. Imagined Press, 1988.'];
}

export function placeOf({ number, year }: InventedWork): { volume: string; page: string } {
  return { volume: String(year - 1970), page: `${number * 10 + 1}-${number * 10 + 9}` };
}

export function landingPage(work: InventedWork, pdfUrl: string): string {
  return page(work, `<meta name="citation_pdf_url" content="${pdfUrl}">`, '<p>Download the PDF to read on.</p>');
}

export function fullTextPage(work: InventedWork): string {
  const formula = '<math alttext="k^{2}"><msup><mi>k</mi><mn>2</mn></msup></math>';
  const paragraphs = paragraphsOf(work, (label) => `[<a href="#ref${label}">${label}</a>]`)
    .map((text) => `<p>${text.replace(/^(This paper studies [^.]+)/, `$1 at a cost of ${formula}`)}</p>`)
    .join('\n');
  const entries = entriesOf(work).map((entry, index) => `<li id="ref${index + 1}">${entry}</li>`);
  const body = `<section><h2>Introduction</h2>${paragraphs}</section>
    <section role="doc-bibliography"><h2>References</h2><ol>${entries.join('\n')}</ol></section>`;
  return page(work, '', body);
}

function page({ title, authors, year, venue, doi }: InventedWork, head: string, body: string): string {
  const fields = [
    ['title', title],
    ['publication_date', year],
    ['journal_title', doi && venue],
    ['doi', doi],
    ...authors.map(({ given, family }) => ['author', `${family}, ${given}`]),
  ];
  const tags = fields.flatMap(([name, value]) => (value ? `<meta name="citation_${name}" content="${value}">` : []));
  return `<!doctype html><html lang="en"><head><title>${title}</title>${tags.join('')}${head}</head>
    <body><article><h1>${title}</h1>${body}</article></body></html>`;
}

export async function pdfOf(work: InventedWork): Promise<Uint8Array<ArrayBuffer>> {
  const document = await PDFDocument.create();
  const [roman, bold] = [StandardFonts.TimesRoman, StandardFonts.TimesRomanBold].map((font) =>
    document.embedStandardFont(font),
  );
  let sheet = document.addPage();
  let y = 780;
  const write = (text: string, size = 10, font = roman): void => {
    // Lines break at spaces only, so that no identifier is split.
    for (const line of text.match(/\S.{0,95}(?=\s|$)/g) ?? []) {
      if (y < 70) [sheet, y] = [document.addPage(), 780];
      sheet.drawText(line, { x: 72, y, size, font });
      y -= size * 1.25;
    }
    y -= 8;
  };
  write(work.title, 16, bold);
  write(work.authors.map(({ given, family }) => `${given} ${family}`).join(', '), 11);
  write(work.doi ? `DOI: ${work.doi}` : `arXiv:${work.arxiv}v1 [cs.LG] 1 Jun ${work.year}`, 9);
  write('1 Introduction', 12, bold);
  for (const paragraph of paragraphsOf(work, (label) => `[${label}]`)) write(paragraph);
  write('References', 12, bold);
  for (const [index, entry] of entriesOf(work).entries()) write(`[${index + 1}] ${entry}`);
  return new Uint8Array(await document.save());
}
