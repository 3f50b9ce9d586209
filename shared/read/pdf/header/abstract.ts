import { sampleOf } from '../bibliography/entry.ts';
import { likeness } from '../bibliography/likeness.ts';
import type { PrintedParagraph } from '../body/paragraphs.ts';
import { mainSize, sameSize } from '../layout/line.ts';
import { FRONT_PAGES } from './title.ts';

const WORDS = [
  'abstract',
  'summary',
  'resumo',
  'resumen',
  'résumé',
  'zusammenfassung',
  'streszczenie',
  'аннотация',
  '摘要',
];
/** The word may be letter-spaced, and may run in before the text. */
export const ABSTRACT_LABEL = new RegExp(
  `^(?:${WORDS.map((word) => [...word].join(' ?')).join('|')})(?: ?[.:|—–-]+ ?|$| (?=\\p{Lu}))`,
  'iu',
);
const AFTER_ABSTRACT =
  /^(?:key ?-?words?|k e y w|index terms|ccs concepts|additional key|palavras|palabras|mots[- ]cl|schl(?:üssel|ag)w|pacs|jel |msc|\d{4} mathematics|acm reference|©|copyright|citation:|doi:|(?:[1I]\.? ?\|? ?)?introdu|contents)/i;
/** The headings inside a structured abstract. */
const PART =
  /^(?:background|objectives?|aims?|purpose|(?:materials? and )?method|design|setting|results?|(?:principal )?findings|conclusions?|interpretation|significance)/i;
const MIN_LENGTH = 200;
const MAX_PARAGRAPHS = 12;

function isProse({ lines }: PrintedParagraph): boolean {
  const text = sampleOf(lines);
  return (
    text.length > MIN_LENGTH && likeness(text) < -0.3 && !/creative commons|licen[sc]e|all rights reserved/i.test(text)
  );
}

/** The paragraphs of the abstract: those under its heading or, with no heading, the first paragraph of prose. */
export function findAbstract(paragraphs: PrintedParagraph[], titlePage: number): PrintedParagraph[] {
  const front = paragraphs.filter(
    ({ lines }) => lines[0].sheet.number >= titlePage && lines[0].sheet.number < titlePage + FRONT_PAGES,
  );
  const labelled = front.findIndex(
    ({ lines }) => /^\P{Ll}|^a b/u.test(lines[0].text) && ABSTRACT_LABEL.test(lines[0].text),
  );
  const [label, ...rest] = labelled < 0 ? [] : front.slice(labelled, labelled + MAX_PARAGRAPHS);
  if (!label) {
    const first = front.find(
      (paragraph) => isProse(paragraph) || /^(?:[1I]\.? ?)?introduction/i.test(paragraph.lines[0].text),
    );
    return first && isProse(first) ? [first] : [];
  }
  const found = [label];
  let size = sampleOf(label.lines).length > 40 ? mainSize(label.lines) : undefined;
  for (const paragraph of rest) {
    const text = sampleOf(paragraph.lines);
    if (size === undefined && !isProse(paragraph) && !PART.test(text)) continue;
    if (AFTER_ABSTRACT.test(text)) break;
    if (
      paragraph.kind === 'heading' &&
      PART.test(text) &&
      (size === undefined || PART.test(sampleOf(found[1]?.lines ?? [])))
    ) {
      found.push(paragraph);
      continue;
    }
    size ??= mainSize(paragraph.lines);
    if (paragraph.kind !== 'body' || !sameSize(mainSize(paragraph.lines), size)) break;
    found.push(paragraph);
  }
  return found;
}

/** The abstract's text without its heading, and without keywords that run on after it. */
export function abstractText(texts: string[]): string {
  return texts
    .join(' ')
    .replace(ABSTRACT_LABEL, '')
    .replace(/ (?:Key ?words|KEY ?WORDS|Index Terms) ?[:—–].*/, '')
    .trim();
}
