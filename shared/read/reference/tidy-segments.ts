import type { Field } from './crf.ts';
import type { Segment } from './segments.ts';

/** What a meeting's full name runs on with: "…, LICS 2018, Oxford, UK, July 9–12, 2018, Proceedings". */
const IN_MEETING_NAME: Field[] = ['booktitle', 'place', 'date', 'note'];

/** The ACM's name for a series of meetings: ", CHI ’19". */
const SERIES_OF_MEETINGS = /, (?:ser\. |in )?(?=[A-Z][\w/-]* ?[’']\d\d$)/;

/** Settles the end of a meeting's name, on which the labelled sets and the catalogues that people copy from differ. */
export function tidySegments(text: string, segments: Segment[]): Segment[] {
  const at = segments.findIndex(({ field }) => field === 'booktitle');
  const book = segments[at];
  if (!book) return segments;
  const next = segments.findIndex(({ field }, place) => place > at && !IN_MEETING_NAME.includes(field));
  const [between, rest] = [segments.slice(at + 1, next), segments.slice(next)];
  const hasDate = (some: Segment[]): boolean => some.some(({ field }) => field === 'date');
  const isDatedTwice = hasDate(between) && hasDate([...segments.slice(0, at), ...rest]);
  const whole = { ...book, end: between.at(-1)?.end ?? book.end };
  // Styles that give a meeting's place and date fields of their own part them with semicolons or brackets.
  const runsOn = between.some(({ field }) => field === 'place') && /^\)?,[^;]*$/.test(text.slice(book.end, whole.end));
  if (next > 0 && isDatedTwice && runsOn) return segments.toSpliced(at, next - at, whole);
  const series = SERIES_OF_MEETINGS.exec(text.slice(book.start, book.end));
  if (!series) return segments;
  const end = book.start + series.index;
  return segments.toSpliced(at, 1, { ...book, end }, { field: 'series', start: end + series[0].length, end: book.end });
}
