import { stem } from 'porter2';

/** Plurals that no suffix rule undoes, and spellings on which Britain and America differ. */
const VARIANTS: [RegExp, string][] = [
  [/(?<=ly|the|gno|[a-z]{2}o|cri|\bax)ses$/, 'sis'],
  [/(?<=matr|append|hel)ices$/, 'ix'],
  [/(?<=ind|vert|cort|vort|simpl)ices$/, 'ex'],
  [/(?<=criteri|phenomen|automat)a$|(?<=mitochondri)al?$/, 'on'],
  [/(?<=spectr|bacteri|equilibri|maxim|minim|optim|strat|curricul)a$/, 'um'],
  [/(?<=nucle|stimul|radi|loc|fung|modul|calcul)i$/, 'us'],
  [/(?<=bias|virus|gas|lens|alias|atlas|status|census|consensus)(?:es|ed|ing)$/, ''],
  [/(?<=[a-z]{3}[mnl])ae$|(?<=larv|alg)ae$/, 'a'],
  [/^mice$/, 'mouse'],
  [/^children$/, 'child'],
  [/^women$/, 'woman'],
  [/^corpora$/, 'corpus'],
  [/^genera$/, 'genus'],
  [
    /(?<=[a-z]{3}[iy])(?<!prec|conc|exerc|surpr|compr|prom|rev|superv|adv|expert|wis)s(?=(?:e[sdr]?|ers|ing|ations?)$)/,
    'z',
  ],
  [/(?<=[a-z]{3})our(?=(?:s|al|ed|ing|able|hoods?)?$)/, 'or'],
  [/(?<=cent|met|fib|lit)re(?=s?$)/, 'er'],
  [/(?<=spars|dens|scarc)ity$/, 'e'],
  [/ification(?=s?$)/, 'ify'],
];

/** Beginnings of unrelated words that the stemmer would merge: "experience" and "experiment" both give "experi". */
const KEPT_APART =
  /^(?:experien|experiment|position|importan|animal|transformer|universit|universal|organi[cs](?!e|at|ing)|organiz|generaliz|generic|generat|communit|communicat|relativi|numerous|probab|international|polic[yi](?!n)|emergenc[yi]|university|factori[sz]|designat|authori|productiv|hospitalit|secretion|equat[o]|severa|ironi|numeric|tensil|intern(?=s?$))/;

/**
 * What the forms of a folded English word have in common.
 *
 * @example rootOf('patches') === rootOf('patching')
 */
export function rootOf(word: string): string {
  // The stemmer leaves the plural of an abbreviation such as "cnns".
  if (/^[^aeiouy]{2,}[^aeiouys]s$/.test(word)) return word.slice(0, -1);
  const regular = VARIANTS.reduce((form, [pattern, replacement]) => form.replace(pattern, replacement), word);
  return regular.match(KEPT_APART)?.[0].replace(/(?<=polic|emergenc)y$/, 'i') ?? stem(regular);
}
