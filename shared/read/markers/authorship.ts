import type { CslItem } from '../../model/csl.ts';
import { foldedWords } from '../../model/fold.ts';
import type { Reference } from '../../model/paper.ts';
import { REPEATED_AUTHORS } from '../reference/repeated-authors.ts';

/** What an author-year marker may say about an entry. All words are folded. */
export interface Authorship {
  /** The first author's words, given names included, and the initials of an organisation. */
  first: string[];
  /** Those of `first` that are surely part of the family name. */
  family: string[];
  /** The words of each further author. */
  others: string[][];
  /** Every word that the entry opens with, which a marker may quote: "Meta AI", "OECD, Health at a Glance". */
  opening: Set<string>;
  /** Whether the entry itself ends its names with "et al.". */
  isCut: boolean;
  /** "2019", "2024a" or "nd". The entry's own comes first, then any other that it prints. */
  years: string[];
}

/** A year with its letter, or what stands in for one. */
export const YEAR =
  /(?<![\p{N}]|\d[./–-])(?:1[5-9]|20)\d\d(?:[a-z](?!\p{L}))?(?!\p{N}|\.\d|\p{Ll}{4})|\b(?:n\. ?d\b\.?|s\. ?d\.|[Ii]n [Pp]ress|[Ff]orthcoming|in prep(?:aration\b|\b\.?)|submitted)(?:[ -][a-z]\b(?!\.))?/gu;

/** A list of names ends at a quote, a colon, or a full stop that follows neither an initial nor "Jr". */
const END_OF_NAMES = /[“"«:]|(?<=\p{L}{2})(?<!\b(?:[JS]r|St|[Ee]ds?))\.(?=\s)/u;
const SEPARATOR = /[,;&]|\s(?:and|und|et|y|e)\s/;
const INITIALS = /(?<![\p{L}\p{M}'’])(?:\p{Lu}\p{M}?\.|\p{Lu}(?![\p{L}\p{M}'’]))/gu;
const TRAILING_INITIALS = /(?<=\p{Ll}\s+)\p{Lu}{2,4}\s*\.?\s*$/u;
const ET_AL = /\bet\.? al\b|\band others\b|…|\. ?\. ?\./;
const NO_NAME = new Set(['jr', 'sr', 'ii', 'iii', 'ed', 'eds', 'editor', 'editors', 'org', 'orgs', 'hrsg']);
/** Authors are not listed at more length, even by collaborations that a marker could name. */
const LONGEST_NAMES = 1500;

const QUOTABLE = 80;

export function normalizeYear(printed: string): string {
  if (/^\d/.test(printed)) return printed;
  return `nd${/[ -]([a-z])$/.exec(printed)?.[1] ?? ''}`;
}

/** Reads each entry's names and years from its printed text, and from its parsed record where there is one. */
export function authorshipsOf(references: Reference[]): Authorship[] {
  let names = '';
  return references.map(({ text, csl }) => {
    const whole = text.replace(REPEATED_AUTHORS, () => names);
    names = namesIn(whole);
    return authorshipOf(whole, names, csl);
  });
}

function namesIn(text: string): string {
  const opening = text.slice(0, LONGEST_NAMES).split(YEAR, 1)[0] ?? '';
  return (opening.split(END_OF_NAMES, 1)[0] ?? '').replace(/[\s,(]+$/, '');
}

function authorshipOf(text: string, names: string, csl: CslItem): Authorship {
  const plain = text.replace(/\b(?:https?:|www\.|10\.\d{4,}\/)\S+/g, '');
  const dates = [...plain.matchAll(YEAR)];
  const printed = printedNames(names);
  const parsed = (csl.author ?? csl.editor ?? []).map((name) => foldedWords(name.literal ?? name.family ?? ''));
  const [first = [], ...others] = printed.names;
  const years = dates.map(([year]) => normalizeYear(year));
  const followsNames = !/\p{L}{6}/u.test(plain.slice(names.length, dates[0]?.index));
  const parsedYear = String(csl.issued?.['date-parts']?.[0]?.[0]);
  const own = followsNames
    ? years[0]
    : (years.find((year) => /\d[a-z]$/.test(year)) ?? years.find((year) => year === parsedYear) ?? years.at(-1));
  const family = [...(parsed[0] ?? []), ...(printed.isInverted ? first : first.slice(-1))];
  return {
    first: [...new Set([...first, ...family, ...acronymsOf(names)])],
    family,
    others: parsed.length > 0 ? parsed.slice(1).map((words) => wholeName(words, others)) : others,
    opening: new Set(foldedWords(text.slice(0, QUOTABLE))),
    isCut: ET_AL.test(names),
    years: [...new Set([own ?? 'nd', ...years])],
  };
}

/** A parsed family name with the words printed beside it, since markers may cite more of a compound name. */
function wholeName(family: string[], printed: string[][]): string[] {
  return printed.find((words) => family.every((word) => words.includes(word))) ?? family;
}

function printedNames(list: string): { names: string[][]; isInverted: boolean } {
  const parts = (list.split(ET_AL)[0] ?? '').split(SEPARATOR);
  const wordsOf = (part: string): string[] =>
    foldedWords(part.replace(TRAILING_INITIALS, '').replace(INITIALS, ' ')).filter((word) => !NO_NAME.has(word));
  const [head = '', second = ''] = parts;
  const names = parts.map(wordsOf);
  const endsInInitials = /\s\p{Lu}{1,4}\.?\s*\(?$/u.test(head);
  const beforeInitials = /\p{L}/u.test(second) && names[1]?.length === 0;
  // "Smith, John, and Mary Jones": the second part is the first author's given name.
  const beforeGivenName = !/\s/.test(head.trim()) && list[head.length] === ',' && !beforeInitials;
  if (beforeGivenName) names.splice(1, 1);
  return {
    names: names.filter((words) => words.length > 0),
    isInverted: endsInInitials || beforeInitials || beforeGivenName,
  };
}

/** "World Health Organization" is cited as WHO, and "Food and Agriculture Organization (FAO)" as it says. */
function acronymsOf(names: string): string[] {
  const declared = /[([–-] ?(\p{Lu}{2,10})\b/u.exec(names)?.[1];
  const words = names.split(/[,(]/)[0]?.match(/\p{Lu}\p{L}{2,}/gu) ?? [];
  const spelt = words.length >= 3 ? words.map((word) => word[0]).join('') : '';
  return foldedWords(`${declared ?? ''} ${spelt}`);
}
