import type { Span } from '../../paragraph.ts';
import { hasYear, likeness } from '../bibliography/likeness.ts';

/** What a note says before it cites: "See also", "Vgl.", "quoted in". */
const SIGNAL =
  /(?:^|(?<=[\s(]))(?:(?:but )?see|cf|compare|vgl|siehe|dazu|hierzu|s\. auch|zob|por|voir|véase|ver|cfr|(?:quoted|cited|discussed) (?:in|from|by)|e\.g)\b\.?(?:[,:]? ?(?:also|generally|further|auch|etwa|nur|dazu|e\.g\.|for (?:example|instance)|especially|esp\.|in particular|among others))*[,:]? (?=[\p{Lu}“‘"„]|ibid|id\.|v[ao]n |de )/giu;
/** A semicolon outside brackets, or a full stop between a citation's last number and a new sentence. */
const BOUNDARY = /; (?![^()]*\))|(?<=[\d)]|\bff?)\. (?=\p{Lu}(?:\p{Ll}+ \p{Ll}|\p{Ll}* \p{Ll}))/gu;

export const IBIDEM = /^(?:ibid(?:em)?|id(?:em)?(?=\.| at)|ebd|ebenda|tamże|ivi|loc\. ?cit)\b/i;
/** "supra note 5", "(n 12)", "(Fn. 3)". */
export const CROSS_REFERENCE = /\b(?:supra,? (?:note|n\.?)|above,? n\.?|\((?:n|note|fn|anm)\.?) ?(\d{1,3})/i;

const NAME_WORD = String.raw`(?:\p{Lu}[\p{L}’'.-]*|\p{L}\.|v[ao]n|de[rn]?|and|und|et|al\.?|&|\(eds?\.?\))`;
/** Names, then a stop or a quotation mark before the title. */
const AUTHOR_FIRST = new RegExp(`^${NAME_WORD}(?:[ /]${NAME_WORD}){0,11}(?:[,:.] | [“‘"])`, 'u');
/** Judgments and statutes are no works that a catalogue of papers knows. */
const LAW =
  /\bv\.? \p{Lu}|\bapplication nos?\b|^.{0,12}§|^(?:Art(?:icle|\.)?|Paras?\.?|Sec(?:tion|\.)) ?\d|^(?:ECtHR|CJEU|BVerfG|BGH|EuGH|Case|Directive|Regulation)\b/u;
const MIN_CITATION_LENGTH = 25;

/** The length of what comes before the author: "and", "(b)", or a remark that ends in a colon or a full stop. */
function leadOf(text: string): number {
  const joining = /^(?:and |und |\([a-z]\) )/.exec(text)?.[0].length;
  if (joining || IBIDEM.test(text)) return joining ?? 0;
  const isRemark = !AUTHOR_FIRST.test(text) || /^(?:For|On|Zu[mr]?) /.test(text);
  const remark = isRemark
    ? /^.*?\p{Ll}{3}[’”)]?[.:] (?=(?:\p{Lu}\. ?){1,3}\p{Lu}\p{L}|\p{Lu}[\p{L}/-]+(?: \p{Lu}[\p{L}.-]+){0,2}, [‘“„\p{Lu}])/u.exec(
        text,
      )
    : null;
  return remark?.[0].length ?? 0;
}

/** The stretches of a note that may each mention one work, without the words that lead up to them. */
export function splitMentions(note: string, start: number): Span[] {
  // Blanks in place of the note's number keep the offsets, and let a signal right after it be seen.
  const text = note.slice(start).padStart(note.length);
  const cuts = [...text.matchAll(BOUNDARY), ...text.matchAll(SIGNAL)]
    .map(({ 0: cut, index }) => ({ start: index, end: index + cut.length }))
    .sort((a, b) => a.start - b.start);
  const spans: Span[] = [];
  let from = start + Number(text[start] === ' ');
  for (const cut of [...cuts, { start: text.length, end: text.length }]) {
    const own = text.slice(from, Math.max(from, cut.start));
    const lead = leadOf(own);
    if (own.trim().length > lead) spans.push({ start: from + lead, end: from + own.trimEnd().length });
    from = Math.max(from, cut.end);
  }
  return spans;
}

/** Whether a mention describes its work in full, as a first citation does. */
export function isFullCitation(text: string): boolean {
  if (
    text.length < MIN_CITATION_LENGTH ||
    IBIDEM.test(text) ||
    CROSS_REFERENCE.test(text) ||
    LAW.test(text.slice(0, 80))
  )
    return false;
  return AUTHOR_FIRST.test(text) && hasYear(text) && likeness(text) > 0;
}
