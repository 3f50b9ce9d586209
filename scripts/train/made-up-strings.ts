import type { Field } from '../../shared/read/reference/crf.ts';
import { type Example, type Piece, toExample } from './example.ts';
import type { Random } from './random.ts';
import { choose, slotsFor } from './slots.ts';
import { ENDINGS, OTHER_WORKS, PREPRINT, SOFTWARE, STYLES, WEB_PAGE } from './styles.ts';
import type { Vocabulary } from './vocabulary.ts';

/** The field of each slot whose name is not a field's. */
const FIELD_OF: Record<string, Field> = {
  abbr: 'journal',
  'abbr.': 'journal',
  arxivPreprint: 'journal',
  corr: 'journal',
  server: 'journal',
  abs: 'volume',
  school: 'publisher',
  repository: 'publisher',
  site: 'publisher',
  venue: 'booktitle',
  version: 'note',
  accessed: 'note',
  online: 'note',
  year: 'date',
  month: 'date',
  mon: 'date',
  day: 'date',
  number: 'pages',
  arxiv: 'note',
  doi: 'note',
  record: 'note',
};

/** The kinds of work, each as often as in a mixed bibliography. */
const SHARES = { article: 22, part: 11, book: 4, preprint: 3, page: 3, other: 2, software: 1 };
const KINDS = Object.entries(SHARES).flatMap(([kind, share]) =>
  Array<keyof typeof SHARES>(share).fill(kind as keyof typeof SHARES),
);

/** An entry in a style drawn at random, filled with real values drawn apart from one another. */
export function makeUpString(vocabulary: Vocabulary, random: Random): Example {
  const style = random.pick(Object.values(STYLES));
  const kind = random.pick(KINDS);
  // Pages and programs are often by a body.
  const isByBody = random.chance(kind === 'page' || kind === 'software' ? 0.5 : 0.05);
  const slots = slotsFor({ names: style.names, isByBody }, vocabulary, random);
  const render = (template: string, field?: Field): Piece[] =>
    choose(template, random)
      .split(/\{([\w.]+)\}/)
      .map((text, at) =>
        at % 2 ? { text: slots[text]?.() ?? '', field: field ?? FIELD_OF[text] ?? (text as Field) } : { text, field },
      );
  const head = render(kind === 'page' && random.chance(0.2) ? '<{title}. |“{title},” >' : style.head);
  const has = (wanted: Field): boolean => head.some(({ field }) => field === wanted);
  // Only articles and chapters are cited without their titles.
  const opening = has('title') ? (head.at(-1)?.text ? '' : '. ') : '{title}<,|.> ';
  const date = has('date') ? '' : '<, |, |. |; >{year}';
  const bodies: Record<typeof kind, () => Piece[]> = {
    article: () => render(style.article),
    part: () => render(style.part),
    book: () => render((has('title') ? '' : opening) + style.book),
    preprint: () => render(`${opening}${PREPRINT}${date}.`),
    page: () => [...render(`${opening}<{site}. ||>${date && '{year}. '}`), ...render(WEB_PAGE, 'note')],
    other: () => [
      ...render(opening),
      ...render(random.pick(OTHER_WORKS), 'genre'),
      ...render(`<<,|.> {school}<, {place}>|, {school}|>${date}.`),
    ],
    software: () => render(`${opening}${SOFTWARE}${date && '{year}.'}`),
  };
  const ending = random.chance(0.35) ? render(` ${ENDINGS}`, 'note') : [];
  return toExample(withoutDoubleStops([...head, ...bodies[kind](), ...ending]));
}

function withoutDoubleStops(pieces: Piece[]): Piece[] {
  return pieces.map((piece, at) =>
    /[.?!]$/.test(pieces[at - 1]?.text ?? '') ? { ...piece, text: piece.text.replace(/^\./, '') } : piece,
  );
}
