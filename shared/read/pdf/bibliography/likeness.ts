const YEAR =
  /(?<![\d.]\d|\d)(?:1[6-9]|20)\d\d(?!\d)|\b(?:in press|forthcoming|to appear|n\.\s?d\.|submitted|preprint)/gi;
/** "Smith, J.", "J. Smith", "Smith JK," and "et al." */
const NAME =
  /\p{L}\p{L},? \p{Lu}(?:\.|\p{Lu}{0,2}[,;.:]|\p{Lu}{0,2} \(?\d{4})|(?<!\p{L})\p{Lu}\. ?\p{Lu}\p{L}|\bet al\b/u;
/** Pages, a volume, an identifier, or a word that names a venue. */
const LOCATOR =
  /\d ?[-–−] ?\d|\d ?[(:] ?\d|\d, \d|\b(?:pp?|vol|no|eds?|Hrsg|Proc|J|Rev|Univ)\.|https?:|www\.|\b(?:doi|arxiv|isbn|in:|press|journal|proceedings|conference|thesis|publish|verlag|editora)/i;
/** Words that make sentences and that titles and venues do without. */
const PROSE_WORD =
  /\b(?:[Ww]e|is|are|was|were|that|[Tt]his|[Tt]hese|which|has|have|had|been|be|can|would|should|will|not|it|our|their|his|her|[Hh]e|[Ss]he|they|also|than|such|where|when|if|then|que|não|foi|são|est|sont|une|ist|sind|nicht|wird|dass|się|nie|jest)\b/g;
const PLAIN_WORD = /(?:^| )\p{Ll}+(?= )/gu;

/** An entry is rarely longer, so a list has a year at least this often. */
const LETTERS_PER_YEAR = 500;

/** A likeness that only prose falls below. */
export const PROSE = -0.45;

function count(text: string, pattern: RegExp): number {
  return text.match(pattern)?.length ?? 0;
}

export function hasYear(text: string): boolean {
  return count(text, YEAR) > 0;
}

/**
 * How much a text, of one entry or of many, reads like a bibliography: from -1 (prose) to 1. Anything with no sign
 * either way, such as a table's row or a bare title, is a little below 0.
 */
export function likeness(text: string): number {
  const words = count(text, / /g) + 1;
  const years = Math.min(1, (count(text, YEAR) * LETTERS_PER_YEAR) / text.length);
  const signs = 0.5 * years + 0.4 * Number(NAME.test(text)) + 0.4 * Number(LOCATOR.test(text));
  // About 3% of the words of titles are such words, and 10% or more of the words of prose.
  const prose = 12 * Math.max(0, count(text, PROSE_WORD) / Math.max(words, 20) - 0.03);
  // Titles in sentence case bring a list up to a half; prose has three quarters.
  const plain = 3 * Math.max(0, count(text, PLAIN_WORD) / Math.max(words, 20) - 0.5);
  return Math.max(-1, signs - 0.3 - prose - plain);
}

const PARTICLE = String.raw`(?:(?:[Vv][ao]n|[Dd][aeiou]s?|[Dd]e[lnr]|[Dd]ella|[Ll][ae]|[Tt]e[nr]?|[AaEe]l|bin|[Mm]a?c|St\.)[ -]|d[’'])*`;
const SURNAME = String.raw`${PARTICLE}\p{Lu}[\p{L}\p{M}’'‐-]+`;
const INVERTED_NAME = new RegExp(
  String.raw`^\*?${SURNAME}(?: ${SURNAME}){0,2}(?:, ?\p{Lu}(?:[.,\s-]|\p{Lu}{1,2}\b|\p{Ll}+(?:[.,;]| \p{Lu}| and| \(?\d))| \p{Lu}{1,3}(?:[.,;:-]| \(?\d| and| &| et| \p{Lu}\b)| et al)`,
  'u',
);
const DIRECT_NAME = new RegExp(
  String.raw`^(?:(?:\p{Lu}\.[ -]?){1,3}${SURNAME}|\p{Lu}{1,2} ${SURNAME}[.,]|${SURNAME}(?: \p{Lu}\.?)* ${SURNAME}(?:,(?! ?\d{1,3}\b)| and|\. \(?\d{4}))`,
  'u',
);
const BODY_AND_YEAR = /^\p{Lu}[^.\d]{1,80}[.,]? \(?(?:1[89]|20)\d\d[a-z]?(?:[).]|[,:] ?\D)/u;
const LOWER_CASE = /^[\p{Ll}\d(&:;,/]/u;

/** A rule or dashes that stand for the authors of the entry before. */
export const DITTO = /^(?:[—―–_─-] ?){2,}|^[—―](?=[.,:]| ?\(?\d{4})/;

/** How much a line reads like the start of an entry: 1 with a name, -1 in mid-sentence, 0 if it does not tell. */
export function opening(text: string): number {
  if (/^\[[\p{L}+ ]{1,8}\d\d[a-z]?\] /u.test(text) || INVERTED_NAME.test(text) || DITTO.test(text)) return 1;
  if (DIRECT_NAME.test(text) || BODY_AND_YEAR.test(text)) return 0.7;
  return LOWER_CASE.test(text) ? -1 : 0;
}
