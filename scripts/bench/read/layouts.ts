/** One way to set a paper: a class, a bibliography style, and what else makes it hard to read. */
export interface Layout {
  /** The argument of `\documentclass`, options included. */
  class: string;
  preamble?: string;
  /** A BibTeX style. An empty one is chosen by the class. */
  bibtex?: string;
  /** biblatex's options, in place of a BibTeX style. */
  biblatex?: string;
  cite?: string;
  /** Where the class wants the abstract. */
  abstract?: 'before-title' | 'command';
  /** Replaces the usual title and authors. */
  front?: string;
  /** Text before the bibliography. */
  beforeList?: string;
  appendix?: true;
  /** Each section has a bibliography of its own. */
  sectionLists?: true;
}

export const TITLE = 'Seasonal drift of marked pebbles in a braided river';
export const AUTHORS = ['Ada Example', 'Bruno van Sample', 'Chen Placeholder'];

const tex = String.raw;
const use = (name: string, options = ''): string => tex`\usepackage[${options}]{${name}}`;
const LINKS = use('hyperref');
const TIMES = use('mathptmx');
const SANS = tex`${use('helvet')}\renewcommand\familydefault{\sfdefault}`;
const NARROW_MARGINS = use('geometry', 'margin=16mm');
const LINE_NUMBERS = tex`${use('lineno', 'switch')}\linenumbers`;
const DOUBLE_SPACED = tex`\linespread{1.9}`;
const RAISED = use('natbib', 'super,sort&compress,comma');
const AUTHOR_YEAR = use('natbib', 'round');
const heading = (text: string): string => tex`\AtBeginDocument{\renewcommand\refname{${text}}}`;
const label = (form: string): string => tex`\makeatletter\renewcommand\@biblabel[1]{${form}}\makeatother`;
const spacing = (hang: string, between: string): string =>
  tex`\setlength\bibhang{${hang}}\setlength\bibsep{${between}}`;
const RULE = tex`\renewcommand\bibsection{\par\bigskip\hrule\bigskip}`;
const SMALL = tex`\renewcommand\bibfont{\footnotesize}`;
const authors = (each = ''): string => AUTHORS.map((name) => tex`\author{${name}}${each}`).join('');
const AFFILIATED = tex`\title{${TITLE}}${authors(tex`\affiliation{Department of Rivers, Example University, Sampleton}`)}`;

const ONE = '[11pt]{article}';
const TWO = '[twocolumn]{article}';
const natbib = { cite: 'citep' };
const revtex = { ...natbib, bibtex: '', front: AFFILIATED, abstract: 'before-title' } as const;

export const LAYOUTS: Record<string, Layout> = {
  acs: { class: '[journal=jacsat,layout=twocolumn]{achemso}', bibtex: '', front: AFFILIATED },
  'acs-manuscript': { class: '[journal=jacsat]{achemso}', bibtex: '', front: AFFILIATED },
  rsc: {
    class: TWO,
    preamble: NARROW_MARGINS + TIMES + RAISED + label('#1') + heading('Notes and references') + spacing('1em', '0pt'),
    bibtex: 'rsc',
  },
  angewandte: {
    class: TWO,
    preamble: NARROW_MARGINS + SANS + use('natbib', 'super,square,sort&compress,comma') + RULE,
    bibtex: 'angew',
  },
  aps: { ...revtex, class: '[aps,prl,reprint]{revtex4-2}' },
  'aps-raised': {
    ...revtex,
    class: '[aps,prb,reprint,citeautoscript]{revtex4-2}',
    preamble: tex`${LINKS}\setcitestyle{super}`,
    appendix: true,
  },
  aip: { ...revtex, class: '[aip,jcp,reprint]{revtex4-2}' },
  'aip-preprint': { ...revtex, class: '[aip,jcp,preprint,linenumbers]{revtex4-2}' },
  rmp: { ...revtex, class: '[aps,rmp,reprint]{revtex4-2}' },
  mnras: {
    ...natbib,
    class: '[usenatbib]{mnras}',
    bibtex: 'mnras',
    front: tex`\title{${TITLE}}\author[Example et al.]{${AUTHORS.join(', ')}}`,
  },
  iop: { class: '[12pt]{article}', preamble: use('cite'), bibtex: 'iopart-num' },
  jpsj: { class: '[twocolumn]{article}', preamble: use('cite', 'super') + label('#1)') + heading(''), bibtex: 'unsrt' },
  science: {
    class: TWO,
    preamble: NARROW_MARGINS + TIMES + heading('REFERENCES AND NOTES'),
    biblatex: 'style=science',
  },
  pnas: {
    class: TWO,
    preamble:
      NARROW_MARGINS +
      SANS +
      use('natbib', 'numbers,round,sort&compress') +
      label('#1.') +
      RULE +
      SMALL +
      spacing('1em', '0pt'),
    bibtex: 'unsrt',
  },
  nature: {
    class: TWO,
    preamble: NARROW_MARGINS + RAISED + label('#1.') + RULE + SMALL,
    bibtex: 'naturemag',
    appendix: true,
  },
  lancet: {
    class: TWO,
    preamble: NARROW_MARGINS + SANS + RAISED + label(tex`\textbf{#1}`) + SMALL,
    bibtex: 'vancouver',
  },
  nejm: { class: TWO, preamble: NARROW_MARGINS + TIMES, biblatex: 'style=nejm', cite: 'supercite' },
  'three-columns': {
    class: '{article}',
    preamble: NARROW_MARGINS + RAISED + SMALL + use('multicol') + tex`\AtEndDocument{\end{multicols}}`,
    beforeList: tex`\begin{multicols}{3}`,
    bibtex: 'vancouver',
  },
  cell: {
    ...natbib,
    class: TWO,
    preamble: NARROW_MARGINS + SANS + AUTHOR_YEAR + spacing('0pt', '3pt') + SMALL,
    bibtex: 'apalike',
    appendix: true,
  },
  'flush-unspaced': { ...natbib, class: TWO, preamble: TIMES + AUTHOR_YEAR + spacing('0pt', '0pt'), bibtex: 'apalike' },
  'first-line-indent': { ...natbib, class: ONE, preamble: AUTHOR_YEAR + spacing('-1.5em', '0pt'), bibtex: 'plainnat' },
  'no-heading': { ...natbib, class: TWO, preamble: AUTHOR_YEAR + RULE, bibtex: 'abbrvnat', appendix: true },
  biorxiv: {
    ...natbib,
    class: '[12pt]{article}',
    preamble: SANS + DOUBLE_SPACED + LINE_NUMBERS + AUTHOR_YEAR + spacing('2em', '0pt'),
    bibtex: 'apalike',
    appendix: true,
  },
  'manuscript-numbered': {
    class: '[12pt]{article}',
    preamble: TIMES + DOUBLE_SPACED + LINE_NUMBERS + label('#1') + tex`\raggedright`,
    bibtex: 'vancouver',
    appendix: true,
  },
  'manuscript-ragged': {
    ...natbib,
    class: '[12pt]{article}',
    preamble:
      TIMES + DOUBLE_SPACED + AUTHOR_YEAR + spacing('0pt', '10pt') + tex`\raggedright` + heading('Literature Cited'),
    bibtex: 'agsm',
  },
  'two-columns-numbered-lines': {
    class: TWO,
    preamble: LINE_NUMBERS + TIMES + tex`\setlength\columnsep{25pt}`,
    bibtex: 'ieeetr',
  },
  elsevier: {
    ...natbib,
    class: '[5p,authoryear]{elsarticle}',
    preamble: LINKS,
    bibtex: 'elsarticle-harv',
    front: tex`\title{${TITLE}}${authors()}`,
    abstract: 'before-title',
  },
  'elsevier-review': {
    class: '[review]{elsarticle}',
    preamble: tex`${use('lineno')}\modulolinenumbers[5]\linenumbers`,
    bibtex: 'elsarticle-num',
    front: tex`\title{${TITLE}}${authors()}`,
    abstract: 'before-title',
  },
  ieee: { class: '[journal]{IEEEtran}', preamble: use('cite'), bibtex: 'IEEEtranS' },
  springer: { class: '[runningheads]{llncs}', preamble: LINKS, bibtex: 'splncs04', appendix: true },
  siam: { class: '{article}', preamble: tex`\pagestyle{headings}`, bibtex: 'siam' },
  ams: {
    class: '{amsart}',
    bibtex: 'amsalpha',
    front: tex`\title{${TITLE}}${authors(tex`\address{Department of Rivers, Example University, 12 Long Road, Sampleton}`)}`,
    abstract: 'before-title',
  },
  jmlr: { ...natbib, class: ONE, preamble: AUTHOR_YEAR + LINKS, bibtex: 'plainnat', appendix: true },
  aaai: {
    ...natbib,
    class: TWO,
    preamble: TIMES + AUTHOR_YEAR + spacing('0pt', '2pt') + tex`\pagestyle{empty}`,
    bibtex: 'plainnat',
  },
  spie: { class: '{spie}', bibtex: 'spiebib' },
  asce: { class: '[Journal]{ascelike}', bibtex: '' },
  economics: {
    ...natbib,
    class: '[12pt]{article}',
    preamble: AUTHOR_YEAR + tex`\linespread{1.4}`,
    bibtex: 'econ',
    appendix: true,
  },
  apa: {
    class: '[man]{apa7}',
    biblatex: 'style=apa',
    cite: 'parencite',
    abstract: 'command',
    front: tex`\title{${TITLE}}\shorttitle{Pebbles}\authorsnames{${AUTHORS.join(',')}}\authorsaffiliations{Example University}`,
  },
  'author-year-dashes': { class: ONE, preamble: LINKS, biblatex: 'style=authoryear', cite: 'parencite' },
  german: { class: '{scrartcl}', preamble: heading('Literaturverzeichnis'), biblatex: 'style=alphabetic' },
  portuguese: {
    class: '[12pt]{article}',
    preamble: use('abntex2cite', 'alf') + heading(tex`Refer\^encias`),
    bibtex: '',
  },
  'bitmap-fonts': { class: ONE, preamble: tex`\pdfmapfile{}${use('fontenc', 'T1')}`, bibtex: 'plain' },
  'several-lists': { class: ONE, biblatex: 'style=numeric,refsection=section', sectionLists: true },
  'chicago-notes': {
    class: ONE,
    preamble: use('biblatex-chicago', 'notes'),
    biblatex: '',
    cite: 'footcite',
    beforeList: tex`\renewcommand\printbibliography{}`,
  },
  'verbose-notes': {
    class: ONE,
    biblatex: 'style=verbose-trad2',
    cite: 'footcite',
    beforeList: tex`\renewcommand\printbibliography{}`,
  },
  'notes-and-list': { class: ONE, biblatex: 'style=authortitle-ibid', cite: 'footcite' },
};
