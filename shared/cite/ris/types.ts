/** RIS types with their CSL types. Where several share one, the first is what is written. */
export const RIS_TYPES: [ris: string, csl: string][] = [
  ['JOUR', 'article-journal'],
  ['EJOUR', 'article-journal'],
  ['MGZN', 'article-magazine'],
  ['NEWS', 'article-newspaper'],
  ['CPAPER', 'paper-conference'],
  ['CONF', 'paper-conference'],
  ['CHAP', 'chapter'],
  ['ECHAP', 'chapter'],
  ['BOOK', 'book'],
  ['EBOOK', 'book'],
  ['EDBOOK', 'book'],
  ['THES', 'thesis'],
  ['RPRT', 'report'],
  ['UNPB', 'manuscript'],
  ['MANSCPT', 'manuscript'],
  ['ELEC', 'webpage'],
  ['WEB', 'webpage'],
  ['BLOG', 'post-weblog'],
  ['DATA', 'dataset'],
  ['COMP', 'software'],
  ['PAT', 'patent'],
  ['STAND', 'standard'],
  ['ENCYC', 'entry-encyclopedia'],
  ['DICT', 'entry-dictionary'],
  ['JFULL', 'periodical'],
  ['GEN', 'document'],
];

/** CSL's plain variables, with the tag that is written and the others that are read. */
export const RIS_TAGS: [variable: string, ...tags: string[]][] = [
  ['container-title', 'T2', 'JF', 'JO', 'BT', 'JA'],
  ['container-title-short', 'J2'],
  ['collection-title', 'T3'],
  ['volume', 'VL'],
  ['issue', 'IS'],
  ['number', 'M1'],
  ['edition', 'ET'],
  ['genre', 'M3'],
  ['publisher', 'PB'],
  ['publisher-place', 'CY'],
  ['language', 'LA'],
  ['abstract', 'AB', 'N2'],
];

/** Begins the note that carries the printed text of an entry that no provider confirmed. */
export const UNVERIFIED_NOTE = 'Unverified, as printed: ';
