const AND = /(?:(?:^|\s+)and(?=\s|$))+/gi;
const INITIALS = /^(?:\p{Lu}\.?[ ~-]?){1,4}$/u;
const INITIALS_AND_SURNAME = /^(?:\p{Lu}\.[ ~-]?)+[\p{L}{\\][^.]+$/u;
/** "von Last, Jr, First" is the longest form of a name. */
const MOST_PARTS = 3;

/**
 * The names in a field, each as its comma-separated parts. People who are listed with commas, as in prose, are told
 * apart: BibTeX would take them for one, or stop.
 */
export function namesIn(field: string): string[][] {
  const names = splitOutsideBraces(field.replaceAll('\\,', ' '), AND);
  // "Van Dyke, Mary Ann, and" is one person if the last is written surname first as well.
  const isProse = names.length === 2 && /,\s+and\s[^,]+$/.test(field);
  return names.flatMap((name) => {
    const parts = splitOutsideBraces(name, /,/g);
    const areSeveral = isProse || parts.length > MOST_PARTS;
    const isWholeName = (part: string): boolean =>
      INITIALS_AND_SURNAME.test(part) || (areSeveral && part.includes(' ') && !/\.$|^\p{Ll}/u.test(part));
    if (parts.every(isWholeName)) return parts.map((part) => [part]);
    if (parts.length <= MOST_PARTS) return [parts];
    const isPairs = parts.length % 2 === 0 && parts.every((part, at) => at % 2 === 0 || INITIALS.test(part));
    return isPairs ? parts.flatMap((_, at) => (at % 2 ? [] : [parts.slice(at, at + 2)])) : [[`{${parts.join(', ')}}`]];
  });
}

/** A field of names as BibTeX needs it. One that was right already keeps its spelling. */
export function mendNames(field: string): string {
  const mended = namesIn(field)
    .map((parts) => parts.join(', '))
    .join(' and ');
  const squeezed = (text: string): string => text.replaceAll(' ', '').toLowerCase();
  return squeezed(mended) === squeezed(field) ? field : mended;
}

export function splitOutsideBraces(text: string, separator: RegExp): string[] {
  let depth = 0;
  const masked = text.replace(/./gs, (sign, at) => {
    if (sign === '{') depth++;
    if (sign === '}') depth--;
    return depth > 0 || text[at - 1] === '\\' ? 'x' : sign;
  });
  const cuts = [...masked.matchAll(separator)];
  const starts = [0, ...cuts.map((cut) => cut.index + cut[0].length)];
  return starts.map((start, index) => text.slice(start, cuts[index]?.index).trim()).filter(Boolean);
}
