import type { Field } from './crf.ts';
import type { Segment } from './segments.ts';

const IN = /^(?:in|en|em|dans)\b\s*:?\s*/i;
const EDITED = /\b(?:eds?|editors?|edited by|hrsg|hg|orgs?|dir|coords?|red|éds?)\b\.?/gi;

/** The words that announce a field and are no part of its value. */
const CUES: Partial<Record<Field, RegExp>> = {
  author: /^by\s+|[,\s]*\(?\b(?:eds?|editors?)\.?\)?$/g,
  editor: new RegExp(`${IN.source}|\\(?(?:${EDITED.source})\\)?(?=[\\s,:]|$)`, 'gi'),
  journal: /^(?:[Ii]n:\s*|In\s+(?![Vv]i|[Ss]i)|in\s+)/,
  booktitle: IN,
  series: /^(?:in|of|ser\.)\s*:?\s+/i,
  volume: /^(?:in\s+)?(?:vol(?:ume|s)?|v|bd|band|tome?|t|т)(?:\.\s*|\s+|(?=\d))/i,
  issue: /^(?:n[oº°r]?s?|n[uú]m(?:ber)?|issue|heft)(?:\.?\s*[º°]?\s*(?=\d)|\.\s*|\s+)/i,
  pages: /^(?:(?:pp?|pgs?|pages?|seite|art(?:icle)?(?:\.? (?:id|no|number))?)\b\s*[.:]?\s*|[SС]\.\s*|pp?(?=\d{2}))/i,
};
const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '“': '”', '‘': '’', '«': '»' };

/** What a segment says, without the words that announce it and with the punctuation that is its own. */
export function fieldValue(text: string, { field, start, end }: Segment): string {
  const inner = text.slice(start, end);
  const [before, after] = [text.slice(Math.max(0, start - 1), start), text.slice(end, end + 4)];
  const whole = opening(inner, before) + inner + closing(inner, after, field);
  const cue = CUES[field];
  return (cue ? whole.replace(cue, '') : whole).replace(/\s+/g, ' ').replace(/^[\s,:]+|[\s,:]+$/g, '');
}

function opening(inner: string, before: string): string {
  const closer = CLOSERS[before];
  if (!closer) return /[¿¡#$]/.test(before) ? before : '';
  const [closes, opens] = [inner.indexOf(closer), inner.indexOf(before)];
  return closes >= 0 && (opens < 0 || opens > closes) && !/\p{L}/u.test(inner.charAt(closes + 1)) ? before : '';
}

function closing(inner: string, after: string, field: Field): string {
  const isAbbreviated = field === 'journal' && /\p{L}\. ?\p{L}/u.test(inner);
  const own = isAbbreviated ? /^\./ : field === 'title' ? /^[+#*]*[?!]?/ : /^$/;
  const unclosed = Object.entries(CLOSERS).find(
    ([opener, closer]) => inner.lastIndexOf(opener) > inner.lastIndexOf(closer) && after.includes(closer),
  );
  if (unclosed) return after.slice(0, after.indexOf(unclosed[1]) + 1);
  return own.exec(after)?.[0] ?? '';
}
