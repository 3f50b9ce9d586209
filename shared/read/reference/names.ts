import type { CslName } from '../../model/csl.ts';

const PARTICLE =
  /^(?:van|von|vom|v\.|de[lnrs]?|dell[ao]|degli|d[aiou]|d[ao]s|l[aeo]|l[ao]s|te[nr]?|zu[mr]?|el|al|bin|op|'t)$/i;
const SUFFIX = /^(?:[JS]n?r\.?|II|III|IV|2nd|3rd|[4-9]th)$/;
/** "J", "J.-P.", "Yu.", "J.A.", "H.-s.". */
const DOTTED_INITIALS = /^-?(?:\p{Lu}\p{M}?(?:[a-z]?\.|(?=[-‐]|$))(?:[-‐]\p{Ll}\.?|[-‐])?)+$/u;
/** Vancouver's "JA" and "J-PM". */
const BARE_INITIALS = /^\p{Lu}(?:[-‐]?\p{Lu}){1,3}\.?$/u;
const ORGANISATION = new RegExp(
  '\\b(?:organi[sz]a\\p{L}+|associa\\p{L}+|committee|commission|council|consortium|collaborat\\p{L}+|group|team|' +
    'agency|minist\\p{L}+|bureau|foundation|administration|office|cent(?:ers?|res?|ro)|authority|institut\\p{L}*|' +
    'universi\\p{L}+|society|department|project|network|initiative|investigators|nations|union|bank|programme|' +
    'program|service|survey|academy|college|federation|government|laboratory|corporation|inc|ltd|developers|' +
    'contributors|community|panel|board|alliance|national|international|research|statistics|for|of|the)\\b',
  'iu',
);
const ET_AL = /[,;]?\s*(?:\bet\.? ?al(?:ii)?\b\.?|\band others\b|\bu\. ?a\.|и др\.?)/i;
const ELLIPSIS = /…|\. ?\. ?\./g;
const AND = /\s+(?:and|AND|&|und|et|e|y|и)\s+|\s*&\s*/;

/**
 * Splits a printed list of people and organisations, in any of the usual orders.
 *
 * @example splitNames('van Dijk TA, King ML Jr, et al.').names[0]
 * // { family: 'Dijk', given: 'T. A.', 'non-dropping-particle': 'van' }
 */
export function splitNames(printed: string): { names: CslName[]; isCut: boolean } {
  const list = printed.replace(ET_AL, ';').replace(ELLIPSIS, ';');
  const groups = list.split(/[;，、·•]|\s\/\s/).map(partsOf);
  const parts = groups.flat();
  const usesInitials = parts.length > 1 && parts.every((words) => words.some(isInitials));
  const names = groups.flatMap((group) => pairUp(group, usesInitials));
  return { names, isCut: ET_AL.test(printed) || printed.search(ELLIPSIS) >= 0 };
}

/** The words of each part between commas and conjunctions. A conjunction leaves an empty part. */
function partsOf(group: string): string[][] {
  return group.split(',').flatMap((part) => {
    const bare = part.replace(/^\s*(?:and|&|und)\s/, '');
    const pieces = isOrganisation(wordsOf(bare)) ? [bare] : bare.split(AND);
    const parts = pieces.flatMap((piece, at) => [...(at > 0 || bare !== part ? [[]] : []), ...runOn(wordsOf(piece))]);
    return parts;
  });
}

function wordsOf(part: string): string[] {
  // "J.Smith" lacks a space.
  const words = part.replace(/\.(?=\p{Lu}\p{Ll}{2})/gu, '. ').split(/\s+/);
  return words.filter((word) => /[\p{L}\p{N}&]/u.test(word));
}

/** "Smith JA Jones B", as pages print names whose commas come from a style sheet. */
function runOn(words: string[]): string[][] {
  const endsName = (at: number): boolean => isInitials(words[at] ?? '') && !isInitials(words[at + 1] ?? '');
  const hasSuffix = words.some((word) => SUFFIX.test(word));
  if (words.length < 4 || hasSuffix || isInitials(words[0] ?? '') || !endsName(words.length - 1)) return [words];
  const ends = words.flatMap((_, at) => (endsName(at) ? at + 1 : []));
  return ends.map((end, at) => words.slice(ends[at - 1] ?? 0, end));
}

function isInitials(word: string): boolean {
  return DOTTED_INITIALS.test(word) || BARE_INITIALS.test(word);
}

function isOrganisation(words: string[]): boolean {
  const hasInitials = words.some((word) => /^\p{Lu}\.?$/u.test(word)) || /^\p{Lu}{2}\.?$/u.test(words.at(-1) ?? '');
  return words.length > 1 && !hasInitials && ORGANISATION.test(words.join(' '));
}

/** Makes names of parts, two at a time where a comma stands between family and given name. */
function pairUp(parts: string[][], usesInitials: boolean): CslName[] {
  const names: CslName[] = [];
  const isSuffix = (words: string[] = []): boolean => words.length === 1 && SUFFIX.test(words[0] ?? '');
  for (let at = 0; at < parts.length; at++) {
    const words = parts[at] ?? [];
    const last = names.at(-1);
    // "King, Jr., M. L." has its suffix in the middle.
    const given = isSuffix(parts[at + 1]) ? at + 2 : at + 1;
    if (words.length === 0) continue;
    if (isSuffix(words) && last) last.suffix = words[0];
    else if (isOrganisation(words)) names.push({ literal: words.join(' ').replace(/\.$/, '') });
    else if (!isInverted(words, parts[given] ?? [])) names.push(wholeName(words, usesInitials));
    else {
      names.push(person([...words, ...parts.slice(at + 1, given).flat()], parts[given] ?? []));
      at = given;
    }
  }
  return names;
}

function isInverted(family: string[], given: string[]): boolean {
  const proper = (words: string[]): string[] => words.filter((word) => !PARTICLE.test(word) && !SUFFIX.test(word));
  const [surnames, forenames] = [proper(family), proper(given)];
  if (given.length === 0 || isOrganisation(given)) return false;
  if (surnames.length <= 1) return true;
  const inCapitals = family.every((word) => word === word.toUpperCase());
  if (surnames.some((word) => DOTTED_INITIALS.test(word) || (!inCapitals && isInitials(word)))) return false;
  return forenames.length <= 1 || inCapitals || forenames.slice(1).every((word) => DOTTED_INITIALS.test(word));
}

/** A name with no comma in it: "Smith JA", "J. A. Smith" or "Jeroen van den Hoven". */
function wholeName(all: string[], usesInitials: boolean): CslName {
  const suffix = all.length > 2 && SUFFIX.test(all.at(-1) ?? '') ? all.slice(-1) : [];
  const words = all.slice(0, all.length - suffix.length);
  if (words.length === 1) return { literal: words.join('').replace(/\.$/, '') };
  const opensWithInitials = DOTTED_INITIALS.test(words[0] ?? '') && !/^\p{Lu}\.?$/u.test(words.at(-1) ?? '');
  if (!opensWithInitials && isInitials(words.at(-1) ?? '') && !/^\p{Lu}\p{Ll}\.$/u.test(words.at(-1) ?? '')) {
    const split = Math.max(1, words.findLastIndex((word) => !isInitials(word)) + 1);
    return person([...words.slice(0, split), ...suffix], words.slice(split));
  }
  const inner = words.slice(0, -1);
  const particle = inner.findIndex((word, at) => at > 0 && PARTICLE.test(word) && !isInitials(word));
  const afterInitials = usesInitials ? inner.findLastIndex(isInitials) + 1 : 0;
  const split = particle > 0 ? particle : afterInitials || inner.length;
  return person([...words.slice(split), ...suffix], words.slice(0, split));
}

function person(familyWords: string[], givenWords: string[]): CslName {
  const isSuffix = (word: string, at: number): boolean => at > 0 && SUFFIX.test(word);
  const suffix = familyWords.find(isSuffix) ?? givenWords.find(isSuffix);
  const [family = [], given = []] = [familyWords, givenWords].map((words) =>
    words.filter((word, at) => !isSuffix(word, at)),
  );
  const isParticle = (word = ''): boolean => PARTICLE.test(word) && word === word.toLowerCase();
  const particles: string[] = [];
  while (given.length > 1 && isParticle(given.at(-1))) particles.unshift(...given.splice(-1));
  while (family.length > 1 && isParticle(family[0])) particles.push(...family.splice(0, 1));
  const surname = family.join(' ').replace(/\.$/, '');
  return {
    family: surname,
    given: given.map((word) => spellInitials(word, given.length === 1 || word.length <= 2)).join(' '),
    ...(particles.length > 0 && { 'non-dropping-particle': particles.join(' ') }),
    ...(suffix && { suffix }),
  };
}

/** "JA" and "J.A" as "J. A.", which BibTeX and citation styles know for initials. */
function spellInitials(word: string, mayBeBare: boolean): string {
  if (!DOTTED_INITIALS.test(word) && !(mayBeBare && BARE_INITIALS.test(word)))
    return word.replace(/(?<=\p{L}{4})\.$/u, '');
  return word.replace(/(\p{Lu}\p{M}?[a-z]?|\p{Ll})\.?/gu, '$1. ').replace(/ (?=[-‐])| $/g, '');
}
