import type { CslName } from '../../../model/csl.ts';
import { splitNames } from '../../reference/names.ts';
import { isBelow, type Line, sameSize } from '../layout/line.ts';
import { splitBefore } from '../sequences.ts';

export type IsCommonWord = (word: string) => boolean;

const AFFILIATION =
  /univ|instit|d[eé]part[ae]?ment|\bdept|school|college|facul|laborat|\blabs?\b|\bcent(?:er|re|ro)\b|hospital|academy|research|scien[ct]|engineering|technolog|\b(?:inc|ltd|corp|gmbh|usa|u\.s\.a|uk)\b|google|microsoft|deepmind|abstract|article|received|keywords|anonymous|professor|student|united|open access|@|\d{3}|http|orcid/i;
const TITLE_OR_DEGREE =
  /^(?:Authors?:|[Bb]y )|\b(?:Dr|Prof|Mrs?|Ms)\b\.?|,? \b(?:M\.?D|Ph\.?D|[MB]\.?Sc|MPH|MBBS|MBA|RN|DDS|DVM|FRC[A-Z]+|PharmD|(?:(?:Senior|Student|Graduate|Life) )*(?:Member|Fellow)|IEEE)\b\.?(?=,|$| and)/g;
const NAME_WORD =
  /^(?:(?:d[’']|[ae]l-)?\p{Lu}[\p{L}\p{M}’'.‐-]*|v[ao]n|d[aeiou]s?|de[lnr]|della|l[ae]|te[nr]|bin|al|el|zu|y|e)$/u;
const SEPARATOR = /[,;·•∙|&*∗⋆†‡§¶#✉\d]|\([^)]*\)|(?<!\p{L})(?:and|AND|und|et)(?!\p{L})/u;
/** In ems. Names set side by side with no comma are parted by a quad or more. */
const NAME_GAP = 0.9;
/** Authors begin within this many lines of the title: after a subtitle or a translated title. */
const MAX_LEAD = 10;

/** A line's text with a comma for each affiliation mark and wide gap. */
function punctuated({ text, pieces, size }: Line): string {
  const parts = pieces.map((piece, i) => {
    const previous = pieces[i - 1];
    const own = text.slice(previous?.end ?? 0, piece.end);
    if (piece.raised) return own === 'c' && text[piece.start - 1] === 'M' ? own : ',';
    // An ORCID badge may be drawn with the letters "ID".
    if (/^ ?[Ii]D$/.test(own)) return ',';
    return previous && piece.x - previous.x - previous.width > NAME_GAP * size ? `,${own}` : own;
  });
  return parts.join('');
}

function partsOf(text: string): string[] {
  return text
    .replace(TITLE_OR_DEGREE, '')
    .replace(/, (?=(?:Jr|Sr|III)\b)/g, ' ')
    .split(SEPARATOR)
    .map((part) => part.trim())
    .filter((part) => part.length > 1);
}

function isName(part: string, isCommon: IsCommonWord): boolean {
  const words = part.split(/ |(?<=\.)(?=\p{Lu}\p{L})/u);
  const isShaped = words.length >= 2 && words.length <= 6 && words.every((word) => NAME_WORD.test(word));
  return isShaped && !AFFILIATION.test(part) && !words.every(isCommon);
}

/** The names that open a text, up to the first institution: the town after it looks like a name too. */
function namesIn(text: string, isCommon: IsCommonWord): string[] {
  const parts = partsOf(text);
  const end = parts.findIndex((part) => AFFILIATION.test(part));
  const lead = end < 0 ? parts : parts.slice(0, end);
  const names = lead.filter((part) => isName(part, isCommon));
  return names.length >= lead.length / 2 ? names : [];
}

function joinBroken(lines: Line[]): string {
  return lines.map(punctuated).reduce((text, next) => {
    const last = partsOf(text).at(-1) ?? '';
    const isCut = /^\S+(?: \p{Lu}\.)*$|\.$/u.test(last) || /^\S+$/.test(partsOf(next)[0] ?? '');
    return text.endsWith('-') ? text + next : `${text}${isCut && text.includes(',') ? ' ' : ','}${next}`;
  });
}

/** The authors, from the lines next to the title. They are the names set in the type of the first. */
export function findAuthors(lines: Line[], isCommon: IsCommonWord): CslName[] {
  const isAlike = (a: Line, b: Line): boolean => a.font === b.font && sameSize(a.size, b.size);
  const runs = splitBefore(
    lines,
    (line, above) =>
      !isAlike(line, above) ||
      !isBelow(line, above) ||
      line.y - above.y > 1.7 * line.size ||
      Boolean(line.pieces[0]?.raised),
  );
  const named = runs.map((run) => ({
    line: run[0],
    names: namesIn(punctuated(run[0]), isCommon).length > 0 ? namesIn(joinBroken(run), isCommon) : [],
  }));
  const first = named.slice(0, MAX_LEAD).find(({ names }) => names.length > 0)?.line;
  const names = named.flatMap(({ line, names }) => (first && isAlike(line, first) ? names : []));
  return splitNames([...new Set(names)].join('; ')).names;
}
