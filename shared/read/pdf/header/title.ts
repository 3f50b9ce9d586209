import { foldedWords } from '../../../model/fold.ts';
import { sampleOf } from '../bibliography/entry.ts';
import { isBelow, type Line, mainSize } from '../layout/line.ts';
import { type NonEmpty, splitBefore } from '../sequences.ts';

/** A repository's cover sheet may come before the paper's own first page. */
export const FRONT_PAGES = 3;
const MAX_TITLE_LINES = 6;
/** A shorter title in the file's properties is a file name or a running head as often as not. */
const MIN_STATED_LETTERS = 15;

/** What a first page prints in large type besides the title: the journal's name, the kind of article, a banner. */
const MASTHEAD =
  /^(?:the )?(?:\S+ ){0,3}(?:journal|revista|zeitschrift|proceedings|transactions|annals|bulletin)\b|^(?:(?:original|research|review|regular|short|brief|full|special|case|open|technical|scientific|invited|accepted|author) ?)*(?:articles?|papers?|research|reviews?|reports?|letters?|communications?|access|manuscript|editorial|abstract|contents|artigo(?: original)?)$|\bissn\b|https?:|www\.|@|^arxiv:|public access$/i;

const lettersOf = (text: string): string => foldedWords(text).join('');

/** The lines that print the title given in the file's properties, in type at least as large as the text. */
function findStated(lines: Line[], title: string, size: number): NonEmpty<Line> | undefined {
  const wanted = lettersOf(title);
  if (wanted.length < MIN_STATED_LETTERS) return undefined;
  const printed = lines.map((line) => lettersOf(withoutMarks(line).text));
  const found = lines.flatMap((first, start): NonEmpty<Line>[] => {
    let rest = wanted;
    let end = start;
    for (; printed[end] && rest.startsWith(printed[end] ?? ''); end++) rest = rest.slice(printed[end]?.length);
    return rest === '' && first.size >= 0.95 * size ? [[first, ...lines.slice(start + 1, end)]] : [];
  });
  return found.sort((a, b) => b[0].size - a[0].size)[0];
}

/** A line without the footnote marks that end it. */
export function withoutMarks(line: Line): Line {
  const last = line.pieces.at(-1);
  const isMark = last?.raised && /^[\d*∗⋆☆†‡§a-c, ]+$/.test(line.text.slice(last.start));
  return {
    ...line,
    text: line.text
      .slice(0, isMark ? last.start : undefined)
      .replace(/ ?[*∗⋆☆✩†‡]+$/, '')
      .trimEnd(),
  };
}

function prominence(lines: NonEmpty<Line>, firstPage: number): number {
  const text = sampleOf(lines);
  const words = text.match(/\p{L}{2,}/gu) ?? [];
  const { y, sheet } = lines[0];
  if (lines.length > MAX_TITLE_LINES || words.join('').length < 4 || sheet.turn !== 0) return 0;
  const isBrief = words.length < 3 && !/\p{sc=Han}/u.test(text);
  const discounts = [
    MASTHEAD.test(text) ? 0.4 : 1,
    isBrief ? 0.45 + 0.1 * words.length : 1,
    sheet.number > firstPage ? 0.7 : 1,
    // Between equals, the higher wins.
    1 - 0.25 * (y / sheet.height) ** 2,
    text === text.toUpperCase() ? 1.1 : 1,
  ];
  return discounts.reduce((score, factor) => score * factor, Math.max(...lines.map(({ size }) => size)));
}

/** The lines of the title: the most prominent text of the first page, unless the file's properties point to others. */
export function findTitle(front: Line[], stated = ''): NonEmpty<Line> | undefined {
  const firstPage = front[0]?.sheet.number ?? 1;
  const groups = splitBefore(front, (line, above) => {
    const isAlike =
      Math.abs(line.size - above.size) < 0.06 * line.size &&
      line.pieces.some(({ font }) => above.pieces.some((piece) => piece.font === font));
    const isAuthors = line.pieces[0]?.raised && line.y - above.y > 1.5 * line.size;
    return isAuthors || !isAlike || !isBelow(line, above) || line.y - above.y > 2.4 * line.size;
  });
  const [best] = groups
    .map((lines) => ({ lines, score: prominence(lines, firstPage) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  const known = findStated(front, stated, mainSize(front));
  // The properties may hold only the first line of the title.
  return !known ||
    (known[0] === best?.lines[0] &&
      best.lines.length <= known.length + 1 &&
      /^\p{Ll}/u.test(best.lines[known.length]?.text ?? ''))
    ? best?.lines
    : known;
}
