/**
 * Citation styles as templates, from which training strings are made up.
 * `{slot}` is a value, `<a|b>` a choice, and `<a>` is there half of the time.
 */
export interface Style {
  /** The first name, the later ones, what parts them, and what comes before the last. `F` family, `G` given, `I` initials. */
  names: [first: string, later: string, separator: string, last: string];
  /** The opening of every entry. */
  head: string;
  /** What follows it for an article, for a chapter or a conference paper, and for a book. */
  article: string;
  part: string;
  book: string;
}

const VANCOUVER: Style['names'] = ['F I', 'F I', ', ', ', '];
const INVERTED: Style['names'] = ['F, I. ', 'F, I. ', ', ', '<, & | & |, and | and >'];
const TIGHT: Style['names'] = ['F, I.', 'F, I.', ', ', '<, |, | and | & >'];
const INITIALS_FIRST: Style['names'] = ['<I. |I.> F', '<I. |I.> F', ', ', '<, and | and |, >'];
const IN_FULL: Style['names'] = ['G F', 'G F', ', ', '<, and |, and | and |, >'];
const FIRST_INVERTED: Style['names'] = ['F, G', 'G F', ', ', '<, and | and >'];

export const STYLES: Record<string, Style> = {
  vancouver: {
    names: VANCOUVER,
    head: '{author}. {title}<<| [{online}]||>|||>. ',
    article:
      '<{abbr}|{abbr}|{journal}><<.|> {year}< {mon}| {mon} {day}|||>|<.|> {year}|<.|> {year}| [Internet]. {year}< {mon}> [{accessed}]><;|; >{volume}<({issue})><:{pages}|: {pages}|:{pages}|:{pages}|>.',
    part: 'In: <{editor}, <editors|eds>. >{booktitle}<. {edition} ed||><.|;> <{place}: {publisher}; >{year}<. p. |. pp. |:|, >{pages}.',
    book: '<{edition} <ed.|edition.> ||>{place}: {publisher}<;|,> {year}.',
  },
  bmj: {
    names: VANCOUVER,
    head: '{author}<.|:|,> {title}. ',
    article: '<{abbr}|{abbr.}|{journal}> {year}<, |;|; >{volume}<({issue})><:|: |, >{pages}.',
    part: 'In {booktitle}. <Edited by {editor}. >{place}: {publisher}; {year}:{pages}.',
    book: '{place}: {publisher}; {year}.',
  },
  aheadOfPrint: {
    names: VANCOUVER,
    head: '{author}. {title}. ',
    article: '<{abbr}|{journal}><.|> {year}<.|.|:{pages}.|. [Epub ahead of print]|. In press.>',
    part: '{booktitle}. {year}<.|.|:{pages}.>',
    book: '{publisher}<.|;|,> {year}.',
  },
  springer: {
    names: VANCOUVER,
    head: '{author} ({year}) {title}. ',
    article: '<{abbr}|{abbr}|{journal}> {volume}<({issue})><:|: >{pages}<.>',
    part: 'In: <{editor} (<eds|ed>) >{booktitle}<, vol {volume}||>. {publisher}, {place}, pp {pages}',
    book: '{publisher}, {place}',
  },
  biology: {
    names: ['F <I|I.>', 'F <I|I.>', ', ', '<, |, | and | & >'],
    head: '{author}<.|,|> <{year}.|{year}.|{year}|({year}).|({year})> {title}. ',
    article: '<{abbr}|{abbr.}|{journal}><|.|,> {volume}<({issue})| ({issue})||><:|: |, >{pages}.',
    part: '<In|In:> <{editor}, <eds.|editors.> {booktitle}|{booktitle} (<ed.|eds> {editor})|{booktitle}><, pp. {pages}. {place}: {publisher}|. {place}: {publisher}, {pages}>.',
    book: '<{place}: {publisher}|{publisher}, {place}>.',
  },
  apa: {
    names: INVERTED,
    head: '{author} ({year}<, {month}|||||>). {title}. ',
    article: '{journal}, {volume}<({issue})| ({issue})|>, <{pages}|{pages}|{pages}|Article {number}>.',
    part: '<In {editor} (<Ed.|Eds.>), |In |In |>{booktitle}< (<Vol. {volume}, ||>pp. {pages})|, {pages}>.< {publisher}.| {place}: {publisher}.|>',
    book: '<{place}: >{publisher}.',
  },
  harvard: {
    names: TIGHT,
    head: '{author}<, {year}.| {year}.| ({year})| ({year}).| {year},> {title}. ',
    article: '<{abbr.}|{journal}><| |,> {volume}< ({issue})|({issue})|><, |, pp. |: >{pages}.',
    part: 'In: <{editor} (Eds.), >{booktitle}. <{publisher}, <{place}, >>pp. {pages}.',
    book: '{publisher}, {place}<, {record} pp||>.',
  },
  quoted: {
    names: TIGHT,
    head: '{author} ({year})<,|.|> <‘{title}’|“{title}”><,|.> ',
    article: '{journal}, <{volume}({issue})|Vol. {volume}<,> No. {issue}>, pp. {pages}.',
    part: 'in <{editor} (eds) >{booktitle}<.|,> {place}: {publisher}, pp. {pages}.',
    book: '{publisher}, {place}.',
  },
  nature: {
    names: INVERTED,
    head: '{author} {title}. ',
    article:
      '<{abbr.}|{abbr.}|{journal}> <{volume}, {pages}|{volume}, {pages}|{volume}, {pages}|https://doi.org/{doi}> ({year}).',
    part: '<In|in> {booktitle} <(eds {editor}) >{pages} (<{publisher}, >{year}).',
    book: '({publisher}, <{place}, >{year}).',
  },
  acs: {
    names: ['F, <I. |I.>', 'F, <I. |I.>', '; ', '; '],
    head: '{author} <{title}. |{title}. |>',
    article: '{abbr.} {year}, {volume}< ({issue})>, {pages}.',
    part: 'In <{booktitle}; {editor}, Eds.; {publisher}: {place}, {year}|Proceedings of the {booktitle}, {place}, {day} {month} {year}>; pp<.> {pages}.',
    book: '{publisher}: {place}, {year}.',
  },
  ecology: {
    names: ['F, I. ', 'I.  F', ', ', ', and '],
    head: '{author}. {year}. {title}. ',
    article: '{journal} {volume}:{pages}.',
    part: 'Pages {pages} in {editor}, editors. {booktitle}. {publisher}, {place}.',
    book: '<{edition} edition. ||>{publisher}, {place}.',
  },
  geology: {
    names: ['F, <I.|I. >', 'F, <I.|I. >', ', ', ', and '],
    head: '{author}, {year}, {title}<:|:|,> ',
    article: '<{journal}|{abbr.}>, <v. {volume}, <no. {issue}, ||>p. |{volume}, >{pages}.',
    part: 'in {editor}, eds., {booktitle}: {place}, {publisher}, p. {pages}.',
    book: '{place}, {publisher}, {record} p.',
  },
  crystallography: {
    names: INVERTED,
    head: '{author} ({year})<.|> ',
    article: '<{abbr.}|{abbr.}|{journal}> {volume}, {pages}.',
    part: '{booktitle}, edited by {editor}, pp. {pages}. {place}: {publisher}.',
    book: '{place}: {publisher}.',
  },
  microbiology: {
    names: VANCOUVER,
    head: '{author}. {year}. {title}',
    article: '. {abbr} {volume}:{pages}.',
    part: ', p {pages}. In {editor} (ed), {booktitle}<, {edition} ed||><, vol {volume}||>. {publisher}, {place}.',
    book: '<, {edition} ed||>. {publisher}, {place}.',
  },
  chemistry: {
    names: INITIALS_FIRST,
    head: '{author}<,|:> ',
    article: '<{abbr.}|{journal}><,> <{year}, {volume}, {pages}|{volume} ({year}) {pages}|{volume}, {pages} ({year})>.',
    part: 'in {booktitle}<, ed. {editor}| (Eds.: {editor})>, {publisher}, {place}, {year}, pp. {pages}.',
    book: '{publisher}, {place}, <{edition} edn, >{year}.',
  },
  lncs: {
    names: TIGHT,
    head: '{author}: {title}. ',
    article: '<{abbr.}|{journal}> {volume}<({issue})>, {pages} ({year})',
    part: 'In: <{editor} (eds.) >{booktitle}<.|,> <{series}, vol. {volume}, >pp. {pages}<. {publisher}<, {place}>> ({year})',
    book: '{publisher}<, {place}> ({year})',
  },
  copernicus: {
    names: INVERTED,
    head: '{author}: {title}, ',
    article: '{abbr.}, {volume}, {pages}, <https://doi.org/{doi}, >{year}.',
    part: 'in: {booktitle}, <edited by: {editor}, >{publisher}, {place}, {pages}, {year}.',
    book: '{publisher}, {place}, {year}.',
  },
  ieee: {
    names: INITIALS_FIRST,
    head: '{author}, <“{title},”|“{title},”|"{title}",|‘‘{title},’’> ',
    article:
      '<{abbr.}|{journal}><, vol. {volume}, <no. {issue}, ><pp. {pages}|pp. {pages}|p. {number}|Article ID {number}|Art. no. {number}>, <{mon}. >{year}|, vol. {volume}, no. {issue}, pp. {pages}, {year}| {volume}<({issue})>, {pages} ({year})>.',
    part: 'in {booktitle}<, ser. {series}|||><, {editor}, Eds.||><, vol. {volume}||><. {publisher}|, {place}|>, <{year}, pp. {pages}|pp. {pages}, {year}|{year}>.',
    book: '<{edition} <ed.|Edition>, ||>{place}: {publisher}, {year}.',
  },
  elsevier: {
    names: INITIALS_FIRST,
    head: '{author}, {title}<,|,|.> ',
    article:
      '<{abbr.}|{journal}><, {volume} ({year}), pp. | {volume} ({year}) | {volume} ({issue}) ({year}) | {volume}, |. {volume} ({year}) >{pages}.',
    part: 'in: <{editor} (Eds.), >{booktitle}, <{publisher}, <{place}, >>{year}, pp. {pages}.',
    book: '{publisher}, {place}, {year}.',
  },
  mathematics: {
    names: ['<G F|I.  F>', 'G F', ', ', '<, and | and >'],
    head: '{author}, {title}, ',
    article: '{abbr.} {volume} ({year}), <no. {issue}, >{pages}.< MR {record}>',
    part: '{booktitle}< ({venue})>, <{series}, vol. {volume}, >{publisher}, {place}, {year}, pp. {pages}.',
    book: '<{series}, vol. {volume}, |{series}, |{edition} ed., |>{publisher}, {place}, {year}.< MR {record}>',
  },
  physics: {
    names: INITIALS_FIRST,
    head: '{author}, <{title}, |“{title},” ||>',
    article:
      '<{abbr.}|{journal}><,||| >< {volume}, {pages} ({year})| {volume}, {number} ({year})| {year}, {volume}, {pages}>.',
    part: 'in {booktitle}<, edited by {editor}> ({publisher}, <{place}, >{year})<,> pp. {pages}.',
    book: '({publisher}, {place}, {year}).',
  },
  iop: {
    names: ['F <I |I.>', 'F I ', ', ', '< and |, & >'],
    head: '{author}<,> {year}<,> <{title} |{title}. |>',
    article: '<{abbr.}|{abbr.}|{journal}>< {volume} |, {volume}, >{pages}',
    part: '{booktitle} ed {editor} ({place}: {publisher}) pp {pages}',
    book: '({place}: {publisher})',
  },
  plain: {
    names: IN_FULL,
    head: '{author}. {title}. ',
    article:
      '{journal}, <{volume}<({issue})| ({issue})|>:<| >{pages}, |{volume}<({issue})>:{pages}, |{volume}, |pages {pages}, |><{month} ||>{year}.',
    part: 'In <{editor}, editors, ||>{booktitle}, <volume {volume}< of {series}>, ||><<pages|pp.> {pages}<, |. {publisher}, |, {place}, >|><{month} ||>{year}.<| {publisher}.||>',
    book: '<{series}. ||>{publisher}, <{place}, ><{edition} edition, ||>{year}.',
  },
  abbreviated: {
    names: ['<F, I. |I.  F>', '<F, I. |I.  F>', ', ', '<, and | and >'],
    head: '{author}<.> {title}. ',
    article: '{journal}, <{volume}<({issue})>:{pages}, |{volume}, |>{year}.',
    part: 'In {booktitle}, <volume {volume}, ||><<pages|pp.> {pages}<, |. {publisher}, >>{year}.',
    book: '{publisher}, {year}.',
  },
  acl: {
    names: IN_FULL,
    head: '{author}. {year}. {title}. ',
    article:
      '<{journal}|{abbr.}><, {volume}<({issue})>:{pages}|, {volume}| {volume}<, {issue}> (<{mon}. >{year}), {pages}|>.',
    part: 'In {booktitle}<, pages {pages}<, {place}. {publisher}|. {publisher}|>|< ({series}, Vol. {volume})><, {editor} (Eds.)>. <{publisher}, <{place}, >>{pages}|>.',
    book: '{publisher}<, {place}>.',
  },
  natbib: {
    names: ['F, I. ', '<F, I. |I.  F>', '<, |, |; >', '<, and | and >'],
    head: '{author} <({year}).|{year}.|({year}):|({year}),> {title}. ',
    article: '<{journal}|{abbr.}><,|> {volume}<({issue})| ({issue})|><:|, |: | >{pages}.',
    part: 'In <{editor}, editors, ||>{booktitle}<, <pages |pp. |>{pages}>.< {publisher}.>',
    book: '<{place}: {publisher}|{publisher}<, {place}>>.',
  },
  chicago: {
    names: FIRST_INVERTED,
    head: '{author}. {year}. <“{title}.”|{title}.> ',
    article: '{journal} {volume}< ({issue})|({issue})|, no. {issue}|><: |:|. >{pages}.',
    part: 'In {booktitle}, <edited by {editor}, >{pages}. <{place}: >{publisher}.',
    book: '{place}: {publisher}.',
  },
  humanities: {
    names: FIRST_INVERTED,
    head: '{author}. <“{title}.”|“{title}”.|‘{title}’.> ',
    article:
      '<In: >{journal}< {volume}, no. {issue} ({year}): | {volume}.{issue} ({year})<: |, pp. >|, vol. {volume}, no. {issue}, {year}, pp. >{pages}.',
    part: 'In<:> {booktitle}<, edited by {editor}|. Ed. by {editor}|>. <{place}: >{publisher}, {year}, pp. {pages}.',
    book: '{place}: {publisher}, {year}.',
  },
  footnote: {
    names: ['<G F|I.  F>', '<G F|I.  F>', ', ', ' and '],
    head: '{author}, <‘{title}’|“{title}”,|{title},> ',
    article:
      '<({year}) {volume}<({issue})> {journal} {pages}|{journal} {volume}<, no. {issue}> ({year})<:|,> {pages}|{volume} {abbr.} {pages} ({year})|„{journal}” {year}, nr {issue}, s. {pages}>.',
    part: 'in {editor} (<ed|eds>), {booktitle} (<{place}: {publisher},|{publisher}> {year})<,> {pages}.',
    book: '<({publisher} {year})|({place}: {publisher}, {year})|{place} {year}><, p. {pages}>.',
  },
  gbt: {
    names: ['<U|F> I ', '<U|F> I ', ', ', ', '],
    head: '{author}. {title}',
    article: '< [J]|[J]|[J]>. {journal}, {year}, {volume}<({issue})>: {pages}.',
    part: '[C]<//|. >{booktitle}. <{place}: {publisher}, >{year}: {pages}.',
    book: '[M]. {place}: {publisher}, {year}.',
  },
  gost: {
    names: ['F<,> I.', 'F I.', ', ', ', '],
    head: '{author} {title}',
    article:
      ' // <{journal}|{abbr}>. <{year}. <Т.|Vol.> {volume}. № {issue}. <С.|P.> |– {year}. – <Т.|Vol.> {volume}, № {issue}. – <С.|P.> >{pages}.',
    part: ' // {booktitle}. {place}: {publisher}, {year}. <С.|P.> {pages}.',
    book: '. {place}: {publisher}, {year}. {record} <с|p>.',
  },
  abnt: {
    names: ['U, <I. |G>', 'U, <I. |G>', '; ', '; '],
    head: '{author}<. |. | ({year}). >{title}. ',
    article: '{journal}, <{place}, ||>v. {volume}, <n. {issue}, >p. {pages}, <{mon}. ||>{year}.',
    part: 'In: <{editor} (<org.|ed.|Org.>). >{booktitle}. {place}: {publisher}, {year}. p. {pages}.',
    book: '<{edition}. ed. ||>{place}: {publisher}, {year}.',
  },
};

/** What follows the head of works that most styles print alike. */
export const OTHER_WORKS = [
  '<Unpublished ||||><PhD thesis|Ph.D. dissertation|Master’s thesis|Doctoral dissertation|Tese (Doutorado)|Thesis>',
  '<Technical report|Tech. Rep. {number}|Technical Report {number}|Working Paper {volume}|Discussion Paper No. {volume}>',
  '<R package version {version}|<US|U.S.> Patent <No. >{issue},{day}{issue},{day}{issue}>',
];

export const PREPRINT =
  '<{arxivPreprint}|{arxivPreprint}|{arxivPreprint}|{corr}, <vol. ||>{abs}|<Preprint at |Preprint, ||>arXiv:{arxiv}< [cs.LG]>|{server}>';

export const SOFTWARE =
  '<(Version {version}) |(v{version}) |><[Computer software]. |[Data set]. ||><{repository}. |{repository}. |>';

export const WEB_PAGE =
  '<<Available from: |Available at: |Available online: |Retrieved from |[Online]. Available: |URL |URL: |Disponível em: |>{url}>' +
  '<. Accessed {day} {month} 2021| (accessed on {day} {month} 2019)|. Accessed: 2022-03-{day}|. Acesso em: {day} {mon}. 2020|||>';

/** What journals add after an entry. */
export const ENDINGS =
  '<<doi:|doi: |DOI: |DOI |https://doi.org/|https://doi.org/|http://dx.doi.org/>{doi}<.>< PMID: {number}|||>|(doi:{doi})|' +
  '<ISSN 1234-{volume}. >doi: {doi}. URL {url}.|URL {url}.|[CrossRef]< [PubMed]>|PMID: {number}|arXiv:{arxiv}|' +
  '<Epub 2015 {mon} {day}.|{day}, {issue}|(in Chinese)|Google Scholar|(Cited on page {day}.)>>';
