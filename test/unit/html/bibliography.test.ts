import { describe, expect, test } from 'vitest';
import { readHtml } from '../../../shared/read/html/read-html.ts';
import { ADDRESS, HEAD, markersOf, scan, tags } from './page.ts';
import { PLATFORMS, WORKS } from './platforms.ts';

const ITEMS = WORKS.map(({ n, line }) => `<li id="r${n}">${line}</li>`).join('');
const LIST = `<h2>References</h2><ol>${ITEMS}</ol>`;
const LINES = WORKS.map(({ line }) => line);
const PARAGRAPHS = LINES.map((line) => `<p>${line}`).join('');
const UNDATED = 'World Health Organization. Malaria. Geneva: WHO.';
const PROSE = `<p>${'This sentence, written in 2020, only fills the page. '.repeat(12)}</p>`;

function textsUnderHeading(list: string): string[] {
  return scan(`${HEAD}<h2>References</h2>${list}`).references.map(({ text }) => text);
}

describe.each(Object.entries(PLATFORMS))('on %s', (_, { marker, entry, list, linksDois }) => {
  const [first, second, third] = WORKS.map(marker);
  const paper =
    scan(`${HEAD}<nav><a href="#refs">References</a></nav><article><h1>Reading pages</h1><h2>Introduction</h2>
    <p>Codes came first ${first}. Then came the helix ${second}, and later networks ${third}.</p>${list(WORKS.map(entry).join('\n'))}</article>`);

  test('entries are read clean, with their labels', () => {
    expect(paper.references.map(({ label, text }) => `${label} ${text}`)).toEqual(
      WORKS.map(({ n, line }) => `${n} ${line}`),
    );
    if (linksDois) expect(paper.references.map(({ csl }) => csl.DOI)).toEqual(WORKS.map(({ doi }) => doi));
  });

  test('markers link to them', () => {
    expect(markersOf(paper)).toEqual(['[1] → 1', '[2] → 2', '[3] → 3']);
    expect(paper.sentences.map(({ text }) => text)).toContain('Then came the helix [2], and later networks [3].');
  });
});

describe('a bibliography', () => {
  test('is parsed, and a linked DOI joins the parsed fields', async () => {
    const entry = `<li>${WORKS[2]?.line} <a href="https://doi.org/10.1038/nature14539">Crossref</a></li>`;
    const { references } = await readHtml(`${HEAD}<h2>References</h2><ol>${entry}</ol>`, ADDRESS);
    expect(references[0]?.csl).toMatchObject({ title: 'Deep learning', volume: '521', DOI: '10.1038/nature14539' });
  });

  test('that prints each title first is parsed by its markup', async () => {
    const entry =
      '<li><a class="reference__title" href="/w">Deep learning</a><ol><li>Y LeCun<li>Y Bengio</ol> (2015) <div>Nature 521:436–444.</div>';
    const { references } = await readHtml(`${HEAD}<h2>References</h2><ol>${entry}</ol>`, ADDRESS);
    expect(references[0]?.csl).toMatchObject({
      title: 'Deep learning',
      author: [{ family: 'LeCun' }, { family: 'Bengio' }],
    });
  });

  test("does not take the citing paper's DOI from a link resolver", () => {
    const entry = `<li>${WORKS[0]?.line} <a href="/servlet/linkout?doi=10.5555%2Fown.7&key=123">PubMed</a></li>`;
    expect(scan(`${HEAD}<h2>References</h2><ol>${entry}</ol>`).references[0]?.csl).toEqual({});
  });

  test('keeps its undated notes, and its numbering where a second list goes on', () => {
    const more =
      '<h2>Methods references</h2><ol start="4"><li>See the supplement for details.</li><li>Turing AM. Computing machinery. Mind. 1950.</li></ol>';
    expect(scan(HEAD + LIST + more).references.map(({ label }) => label)).toEqual(['1', '2', '3', '4', '5']);
  });

  test("leaves out its reviewers' references and the works that cite the paper", () => {
    const other = '<h3>References</h3><ol><li>Turing AM. Computing machinery. Mind. 1950.</li></ol>';
    const page = `${HEAD}${LIST}<div class="sub-article">${other}</div><div id="cited-by">${other}</div><div class="eletters">${other}</div>`;
    expect(scan(page).references).toHaveLength(3);
  });

  test.each(['Linked References', 'References for Materials and Methods', 'References listed on IDEAS'])(
    'is found under "%s"',
    (heading) => {
      expect(scan(`${HEAD}<h2>${heading}</h2><ol>${ITEMS}</ol>`).references).toHaveLength(3);
    },
  );

  test.each([
    ['its copyright line', `<ol>${ITEMS}<li>© 2019 The authors.</ol>`],
    ['the dates of receipt', `${PARAGRAPHS}<p>Artigo recebido em 12/03/2004<p>Apresentado no congresso de 2003.`],
    ['a plain line that says "Notas"', `${PARAGRAPHS}<p>Notas<p>Véase el informe de 2003, página 4.`],
    ['an address', `${PARAGRAPHS}<p><a name="end"></a><b>Mailing address:</b><br>Rua Central, 1950`],
    ['the advice on citing it', `${PARAGRAPHS}<p>Please cite as: Ibid (2020). Pages.<p>Last modified: 3 May 2021`],
  ])('ends before %s', (_, list) => {
    expect(textsUnderHeading(list)).toEqual(LINES);
  });

  test('set an entry a line keeps an undated entry, and a DOI with the entry above it', () => {
    const lines = [...LINES, UNDATED, 'Turing AM. Computing machinery. Mind. 1950.'];
    expect(textsUnderHeading(`<div>${lines.join('<br>')}<br>https://doi.org/10.1093/mind/LIX.236.433</div>`)).toEqual(
      lines.with(-1, `${lines.at(-1)} https://doi.org/10.1093/mind/LIX.236.433`),
    );
  });

  const MORE = ['Turing AM. Computing machinery. Mind. 1950.', 'Hopper G. Educating a computer. 1952.'];
  const each = (tag: string, lines: string[]): string =>
    lines.map((line) => `<${tag}>${line}</${tag.split(' ')[0]}>`).join('');

  test.each([
    ['a fold', `<div>${each('div class="ref"', LINES)}<div hidden>${each('div class="ref"', MORE)}</div></div>`],
    ['a subsection', `<ul>${each('li', LINES)}</ul><section><h3>Data</h3><ul>${each('li', MORE)}</ul></section>`],
    ['the items after a subheading', `<ul>${each('li', [...LINES, '<h4>Early work</h4>', ...MORE])}</ul>`],
  ])('goes on in %s', (_, list) => {
    expect(textsUnderHeading(list)).toEqual([...LINES, ...MORE]);
  });

  test('counts once where a copy for narrow screens lies deeper', () => {
    expect(textsUnderHeading(`<ol>${ITEMS}</ol><div class="narrow"><ol>${ITEMS}</ol></div>`)).toEqual(LINES);
  });

  test.each([
    ['follows the entry', (line: string, doi: string) => `<p>${line}</p><p>${doi}</p>`],
    ['shares a block with it', (line: string, doi: string) => `<div><p>${line}</p><p>${doi}</p></div>`],
    ['touches its full stop', (line: string, doi: string) => `<p>${line}<a href="/d">${doi}</a></p>`],
  ])('has each DOI with its entry where it %s', (_, entry) => {
    expect(textsUnderHeading(WORKS.map(({ line, doi }) => entry(line, doi)).join(''))).toEqual(
      WORKS.map(({ line, doi }) => `${line} ${doi}`),
    );
  });

  test.each([
    ['number', (line: string, n: number) => `<div><span class="label">${n}</span>${line}</div>`],
    ['id', (line: string, n: number) => `<p id="r${n}">${line}</p>`],
  ])('ends with an undated entry whose %s goes on from the others', (_, entry) => {
    const lines = [...LINES, UNDATED];
    expect(textsUnderHeading(lines.map((line, place) => entry(line, place + 1)).join(''))).toEqual(lines);
  });

  test('has the undated paragraph that is marked as its entries are, and not a notice about DOIs', () => {
    const entries = [...LINES, UNDATED].map((line) => `<p class="bibliographie">${line}`).join('');
    expect(textsUnderHeading(`<p>A tool adds a DOI to each entry, if it can.${entries}`)).toEqual([...LINES, UNDATED]);
  });

  test('that is printed again in translation counts once', () => {
    const translated = WORKS.map(({ source }) => `<li>Автор И. Заглавие. ${source}.</li>`).join('');
    expect(scan(`${HEAD}${LIST}<h2>Литература</h2><ol>${translated}</ol>`).references).toHaveLength(3);
  });

  test('gets the spaces and commas that its style sheet puts between names', () => {
    const name = (family: string, given: string): string =>
      `<span class="ref__name"><span class="ref__surname">${family}</span><span class="ref__givenNames">${given}</span></span>`;
    const entry = `<li>${name('Watson', 'J. D.')}${name('Crick', 'F.')} and ${name('Other', 'A.')} (1953). Nucleic acids.`;
    expect(scan(`${HEAD}<h2>References</h2><ul>${entry}</ul>`).references[0]?.text).toBe(
      'Watson J. D., Crick F. and Other A. (1953). Nucleic acids.',
    );
  });

  test('from the metadata is not counted through when an entry is missing there', () => {
    const head = HEAD + tags({ citation_reference: WORKS.map(({ line }) => line) });
    expect(markersOf(scan(`${head}<h2>Introduction</h2><p>See [1] and [3].</p>`))).toEqual(['[1] → 1', '[3] → 3']);
    expect(markersOf(scan(`${head}<h2>Introduction</h2><p>See [1], [3] and [4].</p>`))).toEqual([]);
  });

  test("is not seen in the details of the paper's own record", () => {
    expect(scan(`${HEAD}<div class="biblio-source"><p>Published in Examples, 2019.</p></div>`).references).toEqual([]);
  });

  test('is not seen in prose under the heading "Literature"', () => {
    expect(scan(`${HEAD}<h2>2 Literature</h2>${PROSE.repeat(3)}`).references).toEqual([]);
  });

  test("is not taken from a paywall's preview of it", () => {
    expect(scan(`${HEAD}<h2>References (35)</h2><ul class="references">${ITEMS}</ul>`).references).toEqual([]);
  });

  test('comes from the metadata where the page prints none', () => {
    const citation_reference = [
      'citation_title=Deep learning; citation_author=LeCun, Y., Bengio, Y.; citation_journal_title=Nature; citation_publication_date=2015; citation_volume=521; citation_doi=10.1038/nature14539;',
      WORKS[0]?.line ?? '',
    ];
    expect(scan(HEAD + tags({ citation_reference })).references).toMatchObject([
      {
        text: 'LeCun, Y.; Bengio, Y. (2015). Deep learning. Nature, 521. doi:10.1038/nature14539',
        csl: { title: 'Deep learning', DOI: '10.1038/nature14539' },
      },
      { text: WORKS[0]?.line },
    ]);
  });

  test("that arXiv failed to convert is reported, with the PDF's address", () => {
    const paper = scan(
      `<article class="ltx_document"><h1 class="ltx_title_document">Averages</h1><p>As in <cite>[<span class="ltx_missing_citation">key</span>]</cite>.</p>
      <section class="ltx_bibliography"><h2>References</h2><ul class="ltx_biblist"></ul></section></article>`,
      'https://arxiv.org/html/2402.12354v2',
    );
    expect(paper).toMatchObject({
      references: [],
      notices: [{ code: 'bibliography-not-converted' }],
      fullText: { pdf: 'https://arxiv.org/pdf/2402.12354v2' },
    });
  });
});

describe('a marker', () => {
  const read = (text: string, list = LIST): string[] => markersOf(scan(`${HEAD}<p>${text}</p>${list}`));

  test('that is a range cites each entry, though only its ends are linked', () => {
    expect(read('Known<sup><a href="#r1">1</a>–<a href="#r3">3</a></sup> for 4 m<sup>2</sup>.')).toEqual([
      '1–3 → 1,2,3',
    ]);
  });

  test('cites where its link leads, whatever its words suggest', () => {
    expect(read('As in <a href="#r3">Watson 1953</a>.', LIST.replaceAll('ol>', 'ul>'))).toEqual(['Watson 1953 → 3']);
  });

  test('may name several entries in one attribute', () => {
    expect(read('Known <a data-rid="r1 r3" href="javascript:;">(here)</a>.')).toEqual(['(here) → 1,3']);
  });

  test('that links its year alone covers the names too', () => {
    expect(read('As Watson and Crick (<a href="/article/7#r2">1953</a>) saw.', LIST.replaceAll('ol>', 'ul>'))).toEqual([
      'Watson and Crick (1953) → 2',
    ]);
  });

  test('is not seen in a formula or a link to a figure', () => {
    expect(
      read(
        'See Fig. <a href="#f2">2</a>, <math><mi>a</mi><mo>[</mo><mn>3</mn><mo>]</mo></math> and [<a href="#r1">1</a>].',
      ),
    ).toEqual(['[1] → 1']);
  });
});
