import type { CslName } from '../../../model/csl.ts';
import { type Line, sameSize } from '../layout/line.ts';

const AFFILIATION =
  /univ|instit|d[eé]part|dept|school|college|facul|laborat|\blabs?\b|cent(?:er|re|ro)\b|hospital|academy|research|scien|engineering|technolog|\b(?:inc|ltd|corp|gmbh|usa|uk|ai)\b|google|microsoft|deepmind|abstract|article|received|keywords|introduction|author|january|february|september|october|november|december|professor|student|united|@|\d{3}|http/i;
const DEGREE =
  /^(?:M\.?D|Ph\.?D|M\.?Sc?|B\.?Sc?|MPH|MBBS|MBA|RN|DDS|DVM|FRC[A-Z]+|PharmD|(?:(?:Senior|Student|Graduate|Life) )*(?:Member|Fellow)|IEEE|ID)\.?$/i;
const PARTICLE = /^(?:v[ao]n|d[aeiou]s?|de[lnr]|della|l[ae]|te[nr]|bin|al|el|zu|y)$/;
const NAME_WORD = /^(?:d[’'])?\p{Lu}[\p{L}\p{M}’'.‐-]*$/u;
const SUFFIX = /^(?:Jr|Sr|II|III|IV)\.?$/;
const SEPARATOR = /[,;·•|&*∗⋆†‡§¶#✉\d]|\([^)]*\)|(?:^| )(?:and|AND|und|et|e|by)(?= |$)/;
/** In ems. Names set side by side with no comma are parted by a quad or more. */
const NAME_GAP = 0.9;
/** Authors begin within this many lines of the title: after a subtitle or a translated title. */
const MAX_LEAD = 8;

/** A line's text with a comma for each affiliation mark and wide gap. */
function punctuated({ text, pieces, size }: Line): string {
  return pieces
    .map((piece, i) => {
      const previous = pieces[i - 1];
      const isApart = previous && piece.x - previous.x - previous.width > NAME_GAP * size;
      return piece.raised ? ',' : (isApart ? ',' : '') + text.slice(previous?.end ?? 0, piece.end);
    })
    .join('');
}

function inNameCase(word: string): string {
  if (word !== word.toUpperCase() || /\./.test(word)) return word;
  return word.toLowerCase().replace(/(?<!\p{L})\p{L}/gu, (initial) => initial.toUpperCase());
}

function toName(text: string): CslName | undefined {
  const printed = text
    .replace(/^(?:(?:Dr|Prof|Mrs?|Ms)\b\.? ?)+/, '')
    .replace(/\.(?=\p{Lu}\p{L})/gu, '. ')
    .split(' ');
  const suffix = SUFFIX.test(printed.at(-1) ?? '') ? printed.pop() : undefined;
  const words = printed.map((word, i) => (i === printed.length - 1 || word.length > 2 ? inNameCase(word) : word));
  const isName = words.every((word) => NAME_WORD.test(word) || PARTICLE.test(word) || word === 'e');
  if (!isName || words.length < 2 || words.length > 6 || AFFILIATION.test(text)) return undefined;
  const particle = words.findIndex((word, i) => i > 0 && PARTICLE.test(word));
  const start = particle < 0 ? -1 : particle;
  const family = words
    .slice(start)
    .join(' ')
    .replace(/(?<=\p{Ll})\.$/u, '');
  return { given: words.slice(0, start).join(' '), family, ...(suffix && { suffix }) };
}

function partsOf(text: string): string[] {
  return text
    .replace(/, (?=(?:Jr|Sr|III)\b)/g, ' ')
    .split(SEPARATOR)
    .map((part) => part.trim())
    .filter((part) => part.length > 1 && !DEGREE.test(part));
}

function readsAsNames(line: Line): boolean {
  const parts = partsOf(punctuated(line));
  // The last name of a line may be cut in two, and an affiliation may follow a name on its line.
  return (
    parts.slice(0, 2).some(toName) && !AFFILIATION.test(parts[0] ?? '') && !/(?: \p{Ll}{4,}){2}/u.test(parts[0] ?? '')
  );
}

/** The authors, from the lines that follow the title. They are the names set in the type of the first. */
export function findAuthors(lines: Line[]): { authors: CslName[]; lines: Line[] } {
  const first = lines.slice(0, MAX_LEAD).find(readsAsNames);
  if (!first) return { authors: [], lines: [] };
  const inType = lines
    .slice(lines.indexOf(first))
    .filter((line) => line.font === first.font && sameSize(line.size, first.size));
  const own: Line[] = [];
  let text = '';
  let isOpen = false;
  let afterAffiliation = false;
  for (const line of inType) {
    const printed = punctuated(line);
    const isAffiliation = AFFILIATION.test(printed) || Boolean(line.pieces[0]?.raised);
    // The town under an institution's name looks like a name too.
    const isAddress: boolean =
      afterAffiliation &&
      line.y - (lines[lines.indexOf(line) - 1]?.y ?? 0) < 1.5 * line.size &&
      line.y > (lines[lines.indexOf(line) - 1]?.y ?? 0);
    afterAffiliation = line !== first && (isAffiliation || isAddress) && !isOpen;
    if (afterAffiliation || !(isOpen || readsAsNames(line))) continue;
    own.push(line);
    text += (isOpen ? (text.endsWith('-') ? '' : ' ') : ',') + printed;
    const parts = partsOf(printed);
    isOpen =
      parts.length > 1 &&
      !/[,;*†]$/.test(printed) &&
      !isAffiliation &&
      /^\S+(?: \p{Lu}\.)*$|\.$/u.test(parts.at(-1) ?? '');
  }
  const parts = partsOf(text);
  const names = parts.flatMap((part, i): CslName | [] =>
    AFFILIATION.test(parts[i - 1] ?? '') ? [] : (toName(part) ?? []),
  );
  return { authors: [...new Map(names.map((name) => [`${name.given} ${name.family}`, name])).values()], lines: own };
}
