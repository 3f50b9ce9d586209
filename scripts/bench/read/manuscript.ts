import { AUTHORS, type Layout, TITLE } from './layouts.ts';

/** A work to cite, with the fields that the scorer compares. */
export interface Work {
  authors: { family: string; given: string }[];
  title: string;
  container: string;
  year: number;
  volume: string;
  page: string;
}

export interface Manuscript {
  tex: string;
  bib: string;
  /** How many times each work is cited. */
  cited: number[];
  /** The letters before each citation of a work. */
  contexts: { reference: number; before: string }[];
}

const tex = String.raw;
const WORDS = (
  'the of and in that is was we are which this with for river gravel transport measurement discharge sediment channel ' +
  'significant observations approximately distribution experimental characteristic flood season displacement model ' +
  'earlier results shows suggests remains difficult between during because under efficient bank flow'
).split(' ');
const SECTIONS = ['Introduction', 'Methods', 'Results', 'Discussion'];
const PARAGRAPHS_PER_SECTION = 6;
const CONTEXT_LETTERS = 40;

/** A seeded generator of whole numbers below a limit (Park and Miller's). */
export function createRandom(seed: number): (limit: number) => number {
  let state = seed;
  return (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
}

function bibEntry({ authors, title, container, year, volume, page }: Work, index: number): string {
  const names = authors.map(({ family, given }) => `${family}, ${given}`).join(' and ');
  return `@article{w${index}, author={${names}}, title={{${title}}}, journal={${container}}, year=${year}, volume={${volume}}, pages={${page.replace('-', '--')}}}`;
}

function frontMatter(layout: Layout, abstract: string): string {
  const front =
    layout.front ??
    tex`\title{${TITLE}}\author{${AUTHORS.join(', ')}\\ Department of Rivers, Example University}\date{}`;
  const environment = tex`\begin{abstract}${abstract}\end{abstract}`;
  if (layout.abstract === 'command') return tex`${front}\abstract{${abstract}}\begin{document}\maketitle`;
  if (layout.abstract) return tex`\begin{document}${front}${environment}\maketitle`;
  if (layout.class.includes('achemso')) return tex`${front}\begin{document}${environment}`;
  return tex`\begin{document}${front}${layout.class.includes('aastex') ? '' : tex`\maketitle`}${environment}`;
}

/** A paper of made-up prose that cites every work, with figures, tables, formulas, lists and footnotes in its way. */
export function writeManuscript(layout: Layout, works: Work[], random: (limit: number) => number): Manuscript {
  const cited = works.map(() => 0);
  const contexts: Manuscript['contexts'] = [];
  const words = (count: number): string => Array.from({ length: count }, () => WORDS[random(WORDS.length)]).join(' ');
  const clause = (): string => `The ${words(10 + random(14))}`;
  const prose = (sentences: number): string => Array.from({ length: sentences }, () => `${clause()}.`).join(' ');
  const perSection = works.length / SECTIONS.length;

  function citing(section: number): string {
    const text = clause();
    const [from, count] = layout.sectionLists ? [section * perSection, perSection] : [0, works.length];
    const first = cited.indexOf(0, from);
    const start = first >= 0 && first < from + count && random(4) > 0 ? first : from + random(count);
    const keys = [start, start + 1, start + 2].slice(0, 1 + random(3)).filter((key) => key < from + count);
    for (const key of keys) {
      cited[key] = (cited[key] ?? 0) + 1;
      contexts.push({ reference: key, before: text.toLowerCase().replaceAll(' ', '').slice(-CONTEXT_LETTERS) });
    }
    const command = tex`${'\\'}${layout.cite ?? 'cite'}{${keys.map((key) => `w${key}`).join(',')}}`;
    return layout.cite === 'footcite' ? `${text}.${command}` : `${text} ${command}.`;
  }

  const figure = (): string =>
    tex`\begin{figure}[tb]\centering\fbox{\parbox[c][35mm]{.7\linewidth}{\centering Flow rate\\0\hfill 10\hfill 20}}\caption{${prose(2)}}\end{figure}`;
  const obstacles = [
    figure,
    () =>
      tex`\begin{table}[tb]\caption{${prose(1)}}\centering\begin{tabular}{lrr}Site&Year&Mass\\Upper&2019&1.5\\Lower&2020&2.5\end{tabular}\end{table}`,
    () => tex`${clause()} \begin{equation}x^2+y_i=\frac{a}{b}\end{equation} where ${words(9)}.`,
    () => tex`\begin{enumerate}\item ${prose(1)}\item ${prose(1)}\item ${prose(1)}\end{enumerate}`,
    () => '',
  ];
  const paragraph = (section: number): string =>
    `${citing(section)} ${prose(2)} ${citing(section)} ${citing(section)} ${obstacles[random(obstacles.length)]?.()}\n\n`;
  const style = layout.bibtex ? tex`\bibliographystyle{${layout.bibtex}}` : '';
  const list = layout.biblatex === undefined ? tex`${style}\bibliography{paper}` : tex`\printbibliography`;
  const sections = SECTIONS.map((title, section) => {
    const text = Array.from({ length: PARAGRAPHS_PER_SECTION }, () => paragraph(section)).join('');
    return tex`\section{${title}}${text}${layout.sectionLists ? tex`\printbibliography[heading=subbibliography]` : ''}`;
  });
  const source = [
    tex`\documentclass${layout.class}`,
    layout.preamble,
    layout.biblatex && tex`\usepackage[${layout.biblatex}]{biblatex}`,
    layout.biblatex !== undefined && tex`\addbibresource{paper.bib}`,
    frontMatter(layout, prose(5)),
    ...sections,
    // It floats into the bibliography.
    figure(),
    layout.beforeList,
    !layout.sectionLists && list,
    layout.appendix && tex`\appendix\section{Further measurements}${prose(12)}`,
    tex`\end{document}`,
  ];
  return {
    tex: source
      .filter(Boolean)
      .join('\n')
      .replace(/\\end\{(?:figure|table)\}/g, '\n$&\n'),
    bib: works.map(bibEntry).join('\n'),
    cited,
    contexts,
  };
}
