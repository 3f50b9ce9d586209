import { plainText } from '../../cite/text/rich-text.ts';
import { textsOf, type Word, wordsOf } from './words.ts';

/**
 * - `equal`: the same but for case, spacing, punctuation, articles and spelling.
 * - `extends`: one is the other with a subtitle, or was cut short.
 * - `near`: a few words differ. `loose`: many do.
 * - `contradicts`: alike, but with a "not", a part's number or a "Correction" that makes another work of it.
 */
export type TitleFinding = 'equal' | 'extends' | 'near' | 'loose' | 'contradicts' | 'different' | 'missing';

export interface Title {
  words: Word[];
  /** The letters and digits alone, in one spelling. */
  letters: string;
  /** The letters of each run of clauses that starts or ends the title. */
  parts: string[];
  /** Letter triples, sorted. */
  grams: number[];
}

/** Shares of letter triples in common. */
const SIMILARITY = { near: 0.8, loose: 0.5 };
/** A title of this many letters is seldom given to two works, about six words. */
const DISTINCTIVE_LETTERS = 35;

/** What indexes and publishers add to the title of the work itself. */
const LABELS =
  /^(?:retracted(?: article| chapter)?|withdrawn)\s*:\s*|(?<=\w.)\s*\[(?:in )?(?:[a-z]+(?:ese|ish|ian|an|ch|ic|ek)|review|abstract|\d+ refs)\]\.?|^\d{1,2}\.\s+(?=\p{Lu})/giu;
const ARTICLES = new Set(['a', 'an', 'the', 'and']);
const NOTICE =
  /^(?:corrections?|errat(?:um|a)|corrigend(?:um|a)|addendum|retraction|retracted|withdrawal|comments?|commentary|reply|replies|response|rejoinder|re|discussion|review(?:ed)?|concern|supplement(?:ary|al)?|supporting|recommendation|evaluation|decision|letter|editorial|preface|foreword|revisited|reprint(?:ed)?)$/;
const NEGATION = /^(?:not|no|non|never|without|cannot|t)$/;
const NUMBER_WORDS = [
  'i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx',
  'one two three four five six seven eight nine ten',
  'first second third fourth fifth sixth seventh eighth ninth tenth',
].flatMap((series) => series.split(' ').map((word, index) => [word, String(index + 1)] as const));
const NUMBERS = new Map(NUMBER_WORDS);

export function readTitle(text = ''): Title | undefined {
  return titleOf(wordsOf(plainText(text).replace(LABELS, '')));
}

export function titleOf(words: Word[]): Title | undefined {
  const letters = lettersOf(words);
  if (!letters) return undefined;
  const breaks = words.flatMap(({ afterBreak }, index) => (afterBreak && index > 0 ? [index] : []));
  const parts = breaks.slice(0, 8).flatMap((index) => [words.slice(0, index), words.slice(index)].map(lettersOf));
  return { words, letters, parts, grams: gramsOf(letters) };
}

export function isDistinctive({ letters }: Title): boolean {
  return letters.length >= DISTINCTIVE_LETTERS;
}

export function compareTitles(a: Title | undefined, b: Title | undefined): TitleFinding {
  if (!a || !b) return 'missing';
  if (a.letters === b.letters || plainLetters(a) === plainLetters(b)) return 'equal';
  const [short, long] = a.letters.length < b.letters.length ? [a, b] : [b, a];
  const isPart = long.parts.includes(short.letters) || (isDistinctive(short) && long.letters.startsWith(short.letters));
  const shared = sharedGrams(a.grams, b.grams);
  const similarity = (2 * shared) / (a.grams.length + b.grams.length);
  const contained = shared >= SIMILARITY.near * short.grams.length && short.words.length > 2;
  if (!isPart && !contained && similarity < SIMILARITY.loose) return 'different';
  if (contradict(a, b, similarity >= SIMILARITY.near)) return 'contradicts';
  if (isPart) return 'extends';
  return similarity >= SIMILARITY.near ? 'near' : 'loose';
}

function contradict(a: Title, b: Title, near: boolean): boolean {
  const [onlyA, onlyB] = [wordsNotIn(a, b), wordsNotIn(b, a)];
  if (isNotice(a, onlyA) !== isNotice(b, onlyB)) return true;
  const [numbersA, numbersB] = [onlyA.filter(isNumber), onlyB.filter(isNumber)];
  if (numbersA.length > 0 && numbersB.length > 0) return true;
  return near && [...onlyA, ...onlyB].some((word) => NEGATION.test(word));
}

/** A notice names its kind in a short clause of its own, or in the words that open it. */
function isNotice({ words }: Title, own: string[]): boolean {
  return words.some(({ text }, index) => {
    if (!NOTICE.test(text) || !own.includes(text)) return false;
    const closes = index >= words.length - 2 && words.slice(-3).some(({ afterBreak }) => afterBreak);
    return index <= 3 || (closes && text !== 'review');
  });
}

/** The words of one title that the other lacks, however it is spaced. */
function wordsNotIn(title: Title, other: Title): string[] {
  const others = textsOf(other.words).map(numbered);
  return textsOf(title.words)
    .map(numbered)
    .filter((word) => {
      const at = others.indexOf(word);
      if (at >= 0) others.splice(at, 1);
      return at < 0 && (word.length < 3 || isNumber(word) || word === 'not' || !other.letters.includes(respelt(word)));
    });
}

function numbered(word: string): string {
  return NUMBERS.get(word) ?? word;
}

function isNumber(word: string): boolean {
  return /^\d/.test(word);
}

function lettersOf(words: Word[]): string {
  return respelt(textsOf(words).join(''));
}

/** Without articles and plurals, and with numbers as digits. A final "A" names a vitamin or a part, and stays. */
function plainLetters({ words }: Title): string {
  const kept = words.filter(({ text }, index) => !ARTICLES.has(text) || (words[index + 1]?.afterBreak ?? true));
  return respelt(kept.map(({ text }) => numbered(text).replace(/(?<=...)s$/, '')).join(''));
}

/** British and American spellings, and umlauts written with an e, made alike. */
function respelt(letters: string): string {
  return letters
    .replace(/[aou]e/g, 'e')
    .replaceAll('our', 'or')
    .replaceAll('z', 's')
    .replaceAll('ll', 'l');
}

function gramsOf(letters: string): number[] {
  const padded = ` ${letters} `;
  const code = (at: number): number => padded.charCodeAt(at);
  return Array.from(letters, (_, at) => (code(at) * 2 ** 16 + code(at + 1)) * 2 ** 16 + code(at + 2)).sort(
    (x, y) => x - y,
  );
}

function sharedGrams(a: number[], b: number[]): number {
  let shared = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    const order = (a[i] ?? 0) - (b[j] ?? 0);
    if (order === 0) shared++;
    if (order <= 0) i++;
    if (order >= 0) j++;
  }
  return shared;
}
