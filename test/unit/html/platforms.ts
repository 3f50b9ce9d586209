/** The markup of publishing platforms, in outline, around three works of our choosing. */

export interface Work {
  n: number;
  authors: string;
  title: string;
  source: string;
  doi: string;
  /** The entry as one line. */
  line: string;
}

interface Platform {
  /** A marker that reads "[n]". */
  marker(work: Work): string;
  entry(work: Work): string;
  list(entries: string): string;
  /** Whether the entries link their DOIs. */
  linksDois?: boolean;
}

export const WORKS: Work[] = [
  [
    'Shannon CE',
    'A mathematical theory of communication',
    'Bell Syst Tech J. 1948;27:379-423',
    '10.1002/j.1538-7305.1948.tb01338.x',
  ],
  ['Watson JD, Crick FH', 'Molecular structure of nucleic acids', 'Nature. 1953;171:737-738', '10.1038/171737a0'],
  ['LeCun Y, Bengio Y, Hinton G', 'Deep learning', 'Nature. 2015;521:436-444', '10.1038/nature14539'],
].map(([authors = '', title = '', source = '', doi = ''], place) => ({
  n: place + 1,
  authors,
  title,
  source,
  doi,
  line: `${authors}. ${title}. ${source}.`,
}));

const scholar = '<a href="https://scholar.google.com/scholar?q=x">Google Scholar</a>';
const crossref = ({ doi }: Work): string => `<a href="https://doi.org/${encodeURIComponent(doi)}">CrossRef</a>`;
const linked = ({ n }: Work): string => `[<a href="#r${n}">${n}</a>]`;
const unlinked = ({ n }: Work): string => `[${n}]`;

export const PLATFORMS: Record<string, Platform> = {
  'HighWire, with its authors in a list of their own': {
    marker: ({ n }) => `[<a class="xref-bibr" href="#ref-${n}" id="xref-ref-${n}-1">${n}</a>]`,
    entry: (
      work,
    ) => `<li><span class="ref-label">${work.n}.</span><a class="rev-xref-ref" href="#xref-ref-${work.n}-1" id="ref-${work.n}">↵</a>
      <div class="cit ref-cit" data-doi="${work.doi}"><div class="cit-metadata"><ol class="cit-auth-list">${work.authors
        .split(', ')
        .map((name) => `<li><span class="cit-auth">${name}</span></li>`)
        .join('')}</ol>
      <cite>. ${work.title}. ${work.source}.</cite></div><div class="cit-extra"><a href="/openurl">OpenUrl</a>${scholar}</div></div></li>`,
    list: (entries) =>
      `<div class="section ref-list" id="ref-list-1"><h2>References</h2><ol class="cit-list">${entries}</ol></div>`,
    linksDois: true,
  },
  'Cambridge Core, with words for screen readers': {
    marker: ({ n, authors }) =>
      `[<a class="xref bibr" href="#ref${n}"><span class="show-for-sr">Reference ${authors}</span>${n}</a>]`,
    entry: (
      work,
    ) => `<div id="ref${work.n}" class="circle-list__item"><div class="circle-list__item__indicator"></div><div class="circle-list__item__number">
      ${work.n}</div><div class="circle-list__item__grouped"><div class="circle-list__item__grouped__content"><span class="label">${work.n}.</span>${work.line}${crossref(work)}${scholar}</div></div></div>`,
    list: (entries) => `<div id="references-list" class="circle-list"><h2>References</h2>${entries}</div>`,
    linksDois: true,
  },
  'Atypon, with a card inside each marker and a copy of the list in a panel': {
    marker: ({ n, line }) =>
      `[<span class="dropBlock reference-citations"><a role="doc-biblioref" href="#" data-db-target-for="bib${n}">${n}</a><span class="dropBlock__holder"><span>${n}.</span> ${line} ${scholar}</span></span>]`,
    entry: (work) =>
      `<div role="listitem"><div class="label">${work.n}.</div><div id="bib${work.n}" class="citations"><div class="citation-content"><div>${work.authors}</div><div><strong>${work.title}</strong></div><div>${work.source}.</div></div><div class="external-links">${crossref(work)}</div></div></div>`,
    list: (entries) => `<section role="doc-bibliography"><h2>References</h2><div role="list">${entries}</div></section>
      <aside><h4>References</h4><div role="list">${entries.replaceAll('id="', 'id="panel-')}</div></aside>`,
    linksDois: true,
  },
  'IEEE Xplore, whose entries have no ids': {
    marker: ({ n }) => `<a ref-type="bibr" anchor="ref${n}" href="javascript:void()">[${n}]</a>`,
    entry: (work) =>
      `<div class="reference-container"><div><div class="number"><b>${work.n}.</b></div><div><div>${work.line}</div><div class="ref-links-container"><span>Show in Context</span>${scholar}</div></div></div></div>`,
    list: (entries) =>
      `<div class="accordion-header"><button><h2>References</h2></button></div><div id="references" hidden>${entries}</div>`,
  },
  'SciELO, with the entry inside each marker': {
    marker: ({ n, line }) =>
      `<span class="ref"><strong class="xref">[${n}]</strong><span class="refCtt closed"><span>${line}</span></span></span>`,
    entry: ({ n, line }) => `<li><sup class="xref big">${n}</sup><div>${line}</div></li>`,
    list: (entries) =>
      `<div class="articleSection"><div class="row"><div><h1>Referências bibliográficas</h1></div></div><div class="row"><div class="ref-list"><ul class="refList">${entries}</ul></div></div></div>`,
  },
  'classic SciELO, in upper-case tags with a bold line for a heading': {
    marker: unlinked,
    entry: ({ n, line }) =>
      `<P><FONT SIZE=2>${n}. ${line} &nbsp; [&nbsp;<A HREF="javascript:void(0);">Links</A>&nbsp;]</FONT>`,
    list: (
      entries,
    ) => `<P><FONT SIZE=3><B>REFERENCIAS</B></FONT>${entries}<P>&nbsp;<P><FONT SIZE=2>Recibido: 3 de mayo de 2004<BR>Aceptado: 9 de junio de 2004</FONT>
      <P><B>Correspondencia</B><P>Departamento de Medicina, Avenida Central 1950, Santiago.`,
  },
  'JMIR, with look-up links in brackets': {
    marker: ({ n }) =>
      `[<span class="footers"><a class="citation-link" href="#ref${n}" rel="footnote">${n}</a></span>]`,
    entry: (work) =>
      `<li><span id="ref${work.n}">${work.line} [<a href="https://example.org">FREE Full text</a>] [${crossref(work)}] [<a href="/m">Medline</a>]</span></li>`,
    list: (entries) =>
      `<div class="footnotes"><h4 id="References">References</h4><ol>${entries}</ol></div><h4>Abbreviations</h4><p>Edited in 2020 by the journal's staff.</p>`,
    linksDois: true,
  },
  'an unknown platform, with look-up links of its own': {
    marker: ({ n }) => `[<button data-target="r${n}">${n}</button>]`,
    entry: ({ n, line }) =>
      `<p id="r${n}">[${n}] ${line} <a href="/l/${n}">Find in my library</a> | <a href="/b/${n}">Buy it</a></p>`,
    list: (entries) =>
      `<h3>7. Literature Cited</h3><h4>Articles</h4>${entries}<h3>Cited by</h3><p>Someone Else. A later work. 2021.</p>`,
  },
  'Open Journal Systems, an entry a line': {
    marker: unlinked,
    entry: ({ n, line }) => `${n}. ${line}<br>`,
    list: (
      entries,
    ) => `<section class="item references"><h2 class="label">References</h2><div class="value">${entries}</div></section>
      <section><h2>How to Cite</h2><div class="csl-bib-body"><div class="csl-entry">Ibid. (2020). Reading pages by general rules.</div></div></section>`,
  },
  'a word processor, an entry a paragraph': {
    marker: unlinked,
    entry: ({ n, line }) =>
      `<p class=MsoNormal><span>[${n}]<span>&nbsp;&nbsp;\n</span></span><span>${line.replace('. ', '.\n')}<o:p></o:p></span></p><p class=MsoNormal>&nbsp;</p>`,
    list: (entries) =>
      `<p class=MsoNormal><b><span>Works Cited</span></b></p>${entries}<p class=MsoNormal>© 2020 The authors, under an open licence.</p>`,
  },
  'Distill, whose markers are empty elements': {
    marker: ({ n }) => `<d-cite key="key${n}"></d-cite>`,
    entry: ({ n, authors, title, source }) =>
      `<li id="key${n}"><span>${authors}. ${title}</span> <a href="https://example.org/${n}.pdf">[PDF]</a><br>${source}.</li>`,
    list: (entries) => `<d-citation-list><h3>References</h3><ol class="references">${entries}</ol></d-citation-list>`,
  },
  'Pandoc, with no heading': {
    marker: ({ n }) =>
      `<span class="citation" data-cites="k${n}">[<a href="#ref-k${n}" role="doc-biblioref">${n}</a>]</span>`,
    entry: ({ n, line }) =>
      `<div id="ref-k${n}" class="csl-entry" role="listitem"><div class="csl-left-margin">[${n}] </div><div class="csl-right-inline">${line}</div></div>`,
    list: (entries) => `<div id="refs" class="references csl-bib-body" role="list">${entries}</div>`,
  },
  'PubMed, each entry a list of its own': {
    marker: unlinked,
    entry: (work) =>
      `<li><ol class="references-and-notes-list"><li class="skip-numbering" value="${work.n}">${work.line}\n - <a class="reference-link" href="https://doi.org/${work.doi}">DOI</a>\n - <a class="reference-link" href="/1/">PubMed</a></li></ol></li>`,
    list: (entries) =>
      `<div class="references"><h2>References</h2><ol class="references-list">${entries}</ol><button>Show all 3 references</button></div>`,
    linksDois: true,
  },
  'the Royal Society of Chemistry, with a span for a heading and around each item': {
    marker: ({ n }) => `[<a href="#cit${n}">${n}</a>]`,
    entry: (work) => `<span id="cit${work.n}"><li>${work.n}. ${work.line} ${crossref(work)}</li></span>`,
    list: (entries) => `<span class="a_heading">Notes and references</span><ol>${entries}</ol>`,
    linksDois: true,
  },
  "ACM's full texts, with labels in attributes": {
    marker: linked,
    entry: ({ n, line }) => `<li id="r${n}" label="[${n}]">${line}</li>`,
    list: (entries) => `<section><header><h2>REFERENCES</h2></header><ul class="bibUl">${entries}</ul></section>`,
  },
  'Medknow, with a cell for a heading and a table for each entry': {
    marker: unlinked,
    entry: ({ n, line }) => `<table><tr><td>${n}.<td>${line}</table>`,
    list: (entries) => `<table><tr><td class="pageSub">References<td><a href="#top"><img></a></table>${entries}`,
  },
  'an accordion, whose heading is the link that opens it': {
    marker: unlinked,
    entry: ({ n, line }) => `<p>${n}. ${line}</p>`,
    list: (entries) =>
      `<a href="#part3" data-toggle="collapse"><h3>References</h3></a><div id="part3">${entries}</div>`,
  },
  'Thieme, with its heading as the first item': {
    marker: linked,
    entry: ({ n, line }) => `<li><a name="r${n}"></a><strong>${n}</strong> ${line}</li>`,
    list: (entries) => `<ul><li><h3>References</h3></li>${entries}</ul>`,
  },
  'JAMA, with a block for a heading': {
    marker: linked,
    entry: (work) =>
      `<div class="reference"><a class="reference-number" id="r${work.n}">${work.n}.</a><div>${work.line}<br>${crossref(work)}</div></div>`,
    list: (entries) => `<div class="heading-text">References</div><div class="references">${entries}</div>`,
    linksDois: true,
  },
  'Cairn, with a button before each entry and a heading that is only an item': {
    marker: unlinked,
    entry: ({ n, line }) => `<li><a class="btn" href="/${n}">En ligne</a>[${n}] ${line}</li>`,
    list: (entries) => `<div class="biblio"><ul><li>Bibliographie</li>${entries}</ul></div>`,
  },
  'Copernicus, with a letter that leads back to each marker': {
    marker: linked,
    entry: ({ n, line }) =>
      `<p id="r${n}">${n}. ${line} ${[...'abc'.slice(0, n)].map((letter) => `<a href="#back-${letter}${n}">${letter}</a>`).join(', ')}</p>`,
    list: (entries) => `<h2>References</h2>${entries}`,
  },
  'Hindawi, with words that lead up to the look-up links': {
    marker: linked,
    entry: ({ n, line }) => `<li id="r${n}"><p>${line}</p><p>View at: ${scholar}</p></li>`,
    list: (entries) => `<h4>References</h4><ol>${entries}</ol>`,
  },
  'SAGE, in a table whose heading is another table': {
    marker: linked,
    entry: ({ n, line }) => `<tr id="r${n}"><td class="refnumber">${n}.<td>${line}`,
    list: (entries) => `<table><tr><th>References</table><table class="references">${entries}</table>`,
  },
  'a panel that only its tab names': {
    marker: unlinked,
    entry: ({ n, line }) => `<p>${n}. ${line}</p>`,
    list: (entries) => `<a role="tab" href="#third">References</a><div id="third" hidden>${entries}</div>`,
  },
  'a block named in camel case': {
    marker: unlinked,
    entry: ({ n, line }) => `<div>${n}. ${line}</div>`,
    list: (entries) => `<div class="articleReferences">${entries}</div>`,
  },
  'a definition list': {
    marker: linked,
    entry: ({ n, line }) => `<dt><a name="r${n}">[${n}]</a><dd>${line}`,
    list: (entries) => `<h2>Bibliography</h2><dl>${entries}</dl>`,
  },
  'a table': {
    marker: linked,
    entry: ({ n, line }) => `<tr><td><a id="r${n}">[${n}]</a><td>${line}`,
    list: (entries) => `<h2>参考文献</h2><table>${entries}</table>`,
  },
  'a list that only its links reveal': {
    marker: linked,
    entry: ({ n, line }) => `<li id="r${n}">${line} <a href="#back${n}">↩︎</a></li>`,
    list: (entries) => `<hr><ol>${entries}</ol>`,
  },
};
