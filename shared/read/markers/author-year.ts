import type { Reference } from '../../model/paper.ts';
import type { Paragraph, Span } from '../paragraph.ts';
import { normalizeYear, YEAR } from './authorship.ts';
import type { Marker } from './marker.ts';
import { type Fit, indexNames, wordsIn } from './name-index.ts';

/** Room for six names in full, or for an organisation's. */
const LONGEST_NAMES = 120;
/** What may stand between names and their year: "Kim, 2019", "Kim (2019", "Kim’s [e.g., 2019", "Kim (1867 [1990". */
const BEFORE_YEAR = /[\s,.]*(?:[([]\s*(?:(?:e\.g\.|see|cf\.),? )?)?$/;
/** What may stand between two years of the same authors, pages included: "2019, p. 4; 2021". */
const BETWEEN_YEARS = /^(?:(?:, ?pp?\.|:) ?[\d–-]+)?(?:\)?[,;]? (?:and|&|e|y) \(?|\s?[,;]\s?)$/;
/** The further letters of "2024a, b" or "2024a–c". */
const NEXT_LETTER = /(?:( ?[–-] ?)|[,;] ?|,? (?:and|&) |\/)([a-z])(?=\s?[,;:)\]/–-]| and |$)/y;

/** Gives a finder of markers such as "Liu et al. (2024a, b)" and "(Kim & Lee, 2019, 2021)". */
export function authorYearFinder(references: Reference[]): (paragraph: Paragraph) => Marker[] {
  const fitsOf = indexNames(references);
  return ({ text }) => {
    const markers: Marker[] = [];
    let fits: Fit[] = [];
    let last = 0;
    for (const { 0: printed, index } of text.matchAll(YEAR)) {
      if (index < last) continue;
      const continues = fits.length > 0 && BETWEEN_YEARS.test(text.slice(last, index));
      const names = namesBefore(text, last, index);
      if (!continues) fits = fitsOf(wordsIn(text, names.start, names.end));
      const year = normalizeYear(printed);
      const chosen = choose(fits, year);
      last = index + printed.length;
      if (chosen[0]) markers.push(toMarker(chosen, { start: continues ? index : chosen[0].start, end: last }));
      for (const { letters, ...span } of furtherLetters(text, last, year)) {
        const more = letters.flatMap((letter) => choose(fits, year.slice(0, -1) + letter));
        if (more.length > 0) markers.push({ ...span, entries: more.map(({ entry }) => entry) });
        last = span.end;
      }
    }
    return markers.map((marker) => withClosingBracket(marker, text));
  };
}

/** The stretch before a year in which its names must lie. */
function namesBefore(text: string, from: number, year: number): Span {
  const start = Math.max(from, year - LONGEST_NAMES);
  const window = text.slice(start, year).replace(BEFORE_YEAR, '');
  const opening = Math.max(window.lastIndexOf('('), window.lastIndexOf('['));
  // A bracket that is closed again belongs to the name: "Food and Agriculture Organization (FAO), 2010".
  const isAcronym = /[([]\p{Lu}+[)\]]$/u.test(window);
  const isClosed = /[)\];:]$/.test(window) && !isAcronym;
  return { start: start + (isAcronym ? 0 : opening + 1), end: isClosed ? start : start + window.length };
}

/** The best of the fits that have this year. Several mean that the marker itself is ambiguous. */
function choose(fits: Fit[], year: string): Fit[] {
  const bare = withoutLetter(year);
  const dated = fits.flatMap((fit) => {
    const [own = '', ...others] = fit.authorship.years;
    if (own === year) return { ...fit, score: fit.score + 3 };
    if (own === bare || withoutLetter(own) === year) return { ...fit, score: fit.score + 2 };
    return others.includes(year) ? { ...fit, isExact: false } : [];
  });
  const top = Math.max(...dated.map(({ score }) => score));
  const best = [...new Map(dated.filter(({ score }) => score === top).map((fit) => [fit.entry, fit])).values()];
  // A list that prints no letters has its entries in their order.
  const byPlace = best.length > 1 && year !== bare && best[year.charCodeAt(bare.length) - 'a'.charCodeAt(0)];
  return byPlace && byPlace.authorship.years[0] === bare ? [byPlace] : best;
}

function withoutLetter(year: string): string {
  return year.replace(/(?<=\d|^nd)[a-z]$/, '');
}

function toMarker(chosen: Fit[], span: Span): Marker {
  const uncertain = chosen.length > 1 || chosen.some(({ isExact }) => !isExact);
  return { ...span, entries: chosen.map(({ entry }) => entry), uncertain };
}

function* furtherLetters(text: string, from: number, year: string): Generator<Span & { letters: string[] }> {
  if (year === withoutLetter(year)) return;
  let [end, previous] = [from, year.slice(-1)];
  for (;;) {
    NEXT_LETTER.lastIndex = end;
    const [whole, dash, letter] = NEXT_LETTER.exec(text) ?? [];
    if (!whole || !letter || letter <= previous) return;
    const between = [...'abcdefghijklmnopqrstuvwxyz'].filter((other) => previous < other && other <= letter);
    end += whole.length;
    previous = letter;
    yield { start: end - 1, end, letters: dash ? between : [letter] };
  }
}

/** "Kim (2019)" keeps the bracket that it opened. */
function withClosingBracket(marker: Marker, text: string): Marker {
  const isOpen = /[([][^)\]]*$/.test(text.slice(marker.start, marker.end));
  return isOpen && /[)\]]/.test(text.charAt(marker.end)) ? { ...marker, end: marker.end + 1 } : marker;
}
