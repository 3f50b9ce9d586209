import type { Span } from '../paragraph.ts';

/** A word, a number or an address. Punctuation is no token: the model sees it as the gap between two. */
export interface Token extends Span {
  text: string;
}

/** An address or a DOI, with the pieces that the end of a line broke off it. */
export const ADDRESS =
  /(?:https? ?: ?\/\/ ?|www\.|10\.\d{4,9} ?\/ ?)(?:[^\s"“”]|(?<=[/_=-]) (?=[\w%~]*[\d/._-]\w)|(?<=\.) (?=[a-z\d][\w-]*[./]\w))*[^\s"“”.,;:)\]>]/;
/** When a page was read, which is never the date of the work: "Accessed: Nov. 17, 2025", "cited 2024 Apr 15". */
export const ACCESS_DATE =
  /\b(?:[Ll]ast )?(?:[Aa]ccess(?:ed)?|[Rr]etrieved|[Cc]ited|[Vv]isited|[Vv]iewed|[Aa]cess(?:ad)?o em|[Cc]itado(?: em)?)(?: on)?[:,]? (?:\d\d?(?:st|nd|rd|th)?[ ./-]+|\p{L}{3,9}\.?[ -]){0,2}(?:\d\d?, )?(?:19|20)\d\d(?:-\d\d-\d\d| \p{L}{3,9}\.? \d\d?\b)?/u;
const TOKEN = new RegExp(
  `${ADDRESS.source}|${ACCESS_DATE.source}|\\d{4}\\.\\d{4,5}(?:v\\d+)?(?!\\d)|[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*(?:['’][\\p{L}\\p{M}]+)?`,
  'gu',
);

export function tokenize(text: string): Token[] {
  return Array.from(text.matchAll(TOKEN), ({ 0: token, index }) => ({
    text: token,
    start: index,
    end: index + token.length,
  }));
}
