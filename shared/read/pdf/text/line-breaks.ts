import type { Line } from '../layout/line.ts';
import type { Vocabulary } from './vocabulary.ts';

/** What becomes of the break between two lines: a space, nothing, or nothing and the hyphen before it goes too. */
type Joint = 'space' | 'tight' | 'dehyphenate';
export type JoinLines = (before: string, after: string) => Joint;

const BROKEN_WORD = /(?<![\p{L}\p{N}])(\p{L}+)[-‐]$/u;
/** Endings that are no words, and so show a broken word even in a document that breaks no other. */
const SUFFIX = /^(?:ings?|ed|ly|a?[ts]ions?|ments?|it(?:y|ies)|ness|ous|ives?|ical)$/u;
const FIRST_WORD = /^\p{L}+/u;
/** Halves shorter than this are syllables that happen to be words too: "in-", "for-", "-able". */
const MIN_COMPOUND_HALF = 4;
/** No word or address is longer, and looking no further back keeps the time linear. */
export const LOOK_BACK = 200;

const ADDRESS = /(?:https?:|ftp:|www\.|doi\.org|\b10\.\d{4,5}(?:\/|$)|\bdoi: ?10\.)\S*$|\bhttps?$/i;

/** Whether a web address or DOI that ends one line goes on in the next. */
function continuesAddress(address: string, after: string): boolean {
  const [word = ''] = after.split(' ', 1);
  if (/^(?:https?:|www\.|doi:|[([])/i.test(word) && !/(?:\/\/|=)$/.test(address)) return /^\(\d+\)\w/.test(word);
  if (/(?:[-_=?&#~%:]|\/\/|www\.|doi\.|doi\.org\/|10\.|10\.\d{4,5}\/?|https?)$/i.test(address)) return true;
  if (/[,;]$/.test(address) || /^(?:\p{Lu}\p{Ll}+|[A-Z]{3,5})[:,.]?$/u.test(word)) return false;
  if (/^[-./_]\w/.test(word) || /\w[/_=]\w|[a-z\d]\.[a-z\d]{2}|\w-\w+-|\d-\w/i.test(word)) return true;
  if (/\/ [a-z]+[.,]$|\. (?:org|com|net|edu|gov|html?|pdf)[.,]$/.test(`${address} ${word}`)) return true;
  if (/^(?:19|20)\d\d[a-z]?\W*$/.test(word) || /^\d{1,3},$/.test(word)) return false;
  // What is left of an address is often the last word of its entry.
  return /^[a-z]*\d\w*\W?$/i.test(word) ? !/^\d{1,2}$/.test(word) || !address.endsWith('.') : word === after;
}

/**
 * Decides how lines join. A hyphen at the end of a line may break a word or belong to it, and the document itself is
 * the dictionary that tells which: it knows the field's compounds, in any language.
 */
export function learnLineBreaks(lines: Line[], { words }: Vocabulary): JoinLines {
  const halvesOf = (before: string, after: string): [string, string] | undefined => {
    const [head, tail] = [BROKEN_WORD.exec(before)?.[1], FIRST_WORD.exec(after)?.[0]];
    return head && tail ? [head, tail] : undefined;
  };
  const breaksWords = lines.some(({ text }, i) => {
    const halves = /[-‐]$/.test(text) && halvesOf(text, lines[i + 1]?.text ?? '');
    return halves && words.has(halves.join('').toLowerCase());
  });

  function isOneWord(head: string, tail: string): boolean {
    const [first, second] = [head.toLowerCase(), tail.toLowerCase()];
    if (words.has(`${first}-${second}`)) return false;
    if (words.has(first + second)) return true;
    const keepsCase = /^\p{Ll}/u.test(tail) ? /\p{Ll}$/u.test(head) : (head + tail).toUpperCase() === head + tail;
    const areWords = [first, second].every((half) => half.length >= MIN_COMPOUND_HALF && words.has(half));
    return (breaksWords || SUFFIX.test(tail)) && keepsCase && !areWords && head.length > 1;
  }

  return (before, after) => {
    if (before.endsWith('\u00ad')) return 'dehyphenate';
    const address = ADDRESS.exec(before)?.[0];
    if (address) return continuesAddress(address, after) ? 'tight' : 'space';
    if (/\p{sc=Han}|\p{sc=Hiragana}|\p{sc=Katakana}/u.test(before.slice(-1))) return 'tight';
    if (!/\S[-‐–—/]$/.test(before) || /^(?:and|or|und|oder) /.test(after)) return 'space';
    const halves = halvesOf(before, after);
    return halves && isOneWord(...halves) ? 'dehyphenate' : 'tight';
  };
}
