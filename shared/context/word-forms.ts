import { stem } from 'porter2';

/** Plurals that no suffix rule undoes, and spellings on which Britain and America differ. */
const VARIANTS: [RegExp, string][] = [
  [/(?<=ly)s[ie]s$/, 'ze'],
  [/(?<=the|empha)s[ie]s$/, 'size'],
  [/(?<=os|cris|^ax)is$/, 'e'],
  [/(?<=[ae]nc)(?:ed|ing)$/, 'e'],
  [/^add(?:ed|ing)$/, 'add'],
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
const KEPT_APART = new RegExp(
  `^(?:${[
    '[a-z]{3,}a[lr]iz|organiz|factoriz|organic|organism|animal|transformer|computer|customer|informal|lateral|integral',
    'experien|experiment|position|importan|universit|universal|generic|generat|communit|communicat|relativ|numerous',
    'international|designat|productiv|secretion|equator|several|conversation|objective|respective|responsib|modulat',
    'variational|identit|identical|formation|numeric',
  ].join('|')})`,
);

/**
 * What the forms of a folded English word have in common.
 *
 * @example rootOf('patches') === rootOf('patching')
 */
export function rootOf(word: string): string {
  // The stemmer leaves the plural of an abbreviation such as "cnns".
  if (/^[^aeiouy]{2,}[^aeiouys]s$/.test(word)) return word.slice(0, -1);
  const regular = VARIANTS.reduce((form, [pattern, replacement]) => form.replace(pattern, replacement), word);
  return regular.match(KEPT_APART)?.[0] ?? stem(regular);
}
