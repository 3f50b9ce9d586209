import type { Hit } from '../model/context.ts';
import type { Paper, Reference } from '../model/paper.ts';
import { creatorsOf, fullNameOf, yearOf } from '../model/record.ts';
import { toCsv } from '../text/csv.ts';
import { citedIn } from './references-near.ts';

export type ContextFormat = 'json' | 'csv';

/** A sentence that holds a keyword, with the works cited near it. */
interface Context {
  sentence: number;
  section: string;
  paragraph: number;
  text: string;
  matches: { keyword: string; text: string; start: number; end: number }[];
  references: (Pick<Reference, 'id' | 'label' | 'text' | 'csl'> & { inSentence: boolean })[];
}

/** Goes up when a field of the JSON changes its meaning. */
const FORMAT_VERSION = 1;
const COLUMNS = [
  'keywords',
  'section',
  'sentence_number',
  'sentence',
  'cited_in',
  'label',
  'reference',
  'authors',
  'title',
  'year',
  'doi',
  'arxiv',
];

/** The hits as a file: in JSON one context a sentence, in CSV one row for each sentence and reference near it. */
export function exportContexts(paper: Paper, hits: Hit[], format: ContextFormat): string {
  const contexts = contextsOf(paper, hits);
  if (format === 'csv') return toCsv([COLUMNS, ...contexts.flatMap(rowsOf)]);
  const source = { ids: paper.ids, title: paper.csl.title, url: paper.url };
  return `${JSON.stringify({ version: FORMAT_VERSION, paper: source, contexts }, null, 2)}\n`;
}

function contextsOf(paper: Paper, hits: Hit[]): Context[] {
  const entries = new Map(paper.references.map(({ id, label, text, csl }) => [id, { id, label, text, csl }]));
  const contexts = new Map<number, Context>();
  for (const { sentence: index, start, end, keyword, references } of hits) {
    const sentence = paper.sentences[index];
    if (!sentence) continue;
    const context = contexts.get(index) ?? {
      sentence: index,
      section: paper.sections?.[sentence.section]?.title ?? '',
      paragraph: sentence.paragraph,
      text: sentence.text,
      matches: [],
      references: references
        .flatMap((id) => entries.get(id) ?? [])
        .map((entry) => ({ ...entry, inSentence: citedIn(sentence).includes(entry.id) })),
    };
    context.matches.push({ keyword, text: sentence.text.slice(start, end), start, end });
    contexts.set(index, context);
  }
  return [...contexts.values()];
}

function rowsOf({ sentence, section, text, matches, references }: Context): (string | number | undefined)[][] {
  const own = [[...new Set(matches.map(({ keyword }) => keyword))].join('; '), section, sentence, text];
  if (!references.length) return [COLUMNS.map((_, column) => own[column])];
  return references.map(({ inSentence, label, text: printed, csl }) => [
    ...own,
    inSentence ? 'sentence' : 'nearby',
    label,
    printed,
    creatorsOf(csl).map(fullNameOf).join('; '),
    csl.title,
    yearOf(csl),
    csl.DOI,
    csl.custom?.arxiv,
  ]);
}
