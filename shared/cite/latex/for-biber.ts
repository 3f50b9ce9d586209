import { decodeAccents } from '../text/letters.ts';

const ACCENT = /\\([`'^~=."]|[urHvdckb](?=\{))/g;
const ACCENTED_LETTER = new RegExp(`\\{(?:${ACCENT.source}\\{?){1,3}[a-zA-Z]\\}+`, 'g');

/** The accented letters that pdfLaTeX can read as UTF-8. */
const READABLE = /^[À-žǍ-ǔȘ-ț]$/;

/**
 * Biber turns accent commands back into Unicode, and pdfLaTeX then stops at letters such as the Vietnamese "ễ".
 * Those are written with `\a`, LaTeX's other spelling of an accent, which biber leaves alone. A capital could be
 * taken for an initial, which biber would cut from the middle of the command, so it goes without its accent.
 */
export function shieldAccents(latex: string): string {
  return latex.replace(ACCENTED_LETTER, (group) => {
    const letter = decodeAccents(decodeAccents(group)).replace(/[{}]/g, '');
    if (READABLE.test(letter)) return group;
    if (/^\p{Lu}/u.test(letter)) return group.replace(ACCENT, '');
    // In a name biber takes any other "~" for a space, so that accent stays, and its letter is hidden instead.
    const shielded = group.replace(ACCENT, (accent, name) => (name === '~' ? accent : `\\a{${name}}`));
    return shielded.replace(/\\~([a-z])/, '\\~{\\expanded{$1}}');
  });
}

/** The usual spelling of accents that are written with `\a`. */
export function unshieldAccents(latex: string): string {
  return latex
    .replace(/\\a(?:\{([`'^~=."]|[urHvdckb](?=\}\{))\}|([`'=]))/g, '\\$1$2')
    .replace(/\{\\expanded\{([a-z])\}\}/g, '$1');
}
