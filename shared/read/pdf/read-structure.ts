import type { Paper, Reference } from '../../model/paper.ts';
import type { Paragraph } from '../paragraph.ts';
import type { Entry } from './bibliography/entry.ts';
import { findLists } from './bibliography/find-lists.ts';
import { indexLinks } from './bibliography/links.ts';
import { referencesOf } from './bibliography/references.ts';
import { findParagraphs } from './body/paragraphs.ts';
import type { PdfContent } from './extract/content.ts';
import { noTextLayer } from './extract/refusals.ts';
import { abstractText, findAbstract } from './header/abstract.ts';
import { readHeader } from './header/read-header.ts';
import { layOut } from './layout/lay-out.ts';
import type { Line } from './layout/line.ts';
import { citeFromNotes } from './notes/cite-from-notes.ts';
import { findFootnotes } from './notes/footnotes.ts';
import { learnLineBreaks } from './text/line-breaks.ts';
import { joinLines, type PrintedText, superscriptsOf } from './text/printed-text.ts';
import { vocabularyOf } from './text/vocabulary.ts';

type Placed = Paragraph & PrintedText;

/** A paper as its layout shows it, before references are parsed and sentences and markers are found. */
export interface Structure extends Required<Pick<Paper, 'ids' | 'csl' | 'sections'>> {
  references: Reference[];
  paragraphs: Placed[];
}

/** A scan has no more than a library's stamp or a cover sheet; a page of text has some 2,000 letters. */
const MIN_LETTERS_PER_PAGE = 40;

function hasTextLayer(lines: Line[], pages: number): boolean {
  let letters = 0;
  for (const { text } of lines) {
    letters += text.match(/\p{L}{3,}/gu)?.join('').length ?? 0;
    if (letters >= MIN_LETTERS_PER_PAGE * pages) return true;
  }
  return false;
}

/** Each paragraph with its section. A heading opens one, and so does an abstract that has no heading. */
function inSections(paragraphs: Omit<Placed, 'section'>[]): Pick<Structure, 'sections' | 'paragraphs'> {
  const sections: Structure['sections'] = [];
  const placed = paragraphs.map((paragraph, i) => {
    const { kind, text } = paragraph;
    const turns = i === 0 || (kind === 'abstract') !== (paragraphs[i - 1]?.kind === 'abstract');
    if (kind === 'heading') sections.push({ title: text });
    else if (turns) sections.push({ title: kind === 'abstract' ? 'Abstract' : '' });
    return { ...paragraph, section: sections.length - 1 };
  });
  return { sections, paragraphs: placed };
}

/** For each line of the document, how many entries are printed before it. */
function countEntriesBefore(lines: Line[], entries: Entry[]): Map<Line, number> {
  const starts = new Set(entries.map((entry) => entry.lines[0]));
  let count = 0;
  return new Map(lines.map((line) => [line, starts.has(line) ? count++ : count]));
}

const linesOf = (parts: { lines: Line[] }[]): Line[] => parts.flatMap(({ lines }) => lines);

function without(lines: Line[], parts: { lines: Line[] }[]): Line[] {
  const taken = new Set(linesOf(parts));
  return lines.filter((line) => !taken.has(line));
}

export function readStructure(content: PdfContent, url?: string): Structure {
  const { blocks, margins } = layOut(content.pages);
  const lines = linesOf(blocks);
  if (!hasTextLayer(lines, content.pages.length)) throw noTextLayer();
  const vocabulary = vocabularyOf(lines);
  const join = learnLineBreaks(lines, vocabulary);

  const footnotes = findFootnotes(lines);
  const { entries, endnotes } = findLists(without(lines, footnotes));
  const notes = [...footnotes, ...endnotes];
  const header = readHeader({
    content,
    lines: without(lines, entries),
    margins,
    join,
    isCommon: vocabulary.isCommon,
    url,
  });
  const body = findParagraphs(blocks, new Set(linesOf([...entries, header])), notes);
  const abstract = new Set(findAbstract(body, header.page));

  const anchored = referencesOf(entries, join);
  const listed = anchored.map(({ reference }) => reference);
  const ownLinksIn = indexLinks(content.links, anchored);
  const fromNotes = citeFromNotes(notes, listed, join);
  const entriesBefore = countEntriesBefore(lines, entries);
  const paragraphs = body.map((paragraph) => {
    const printed = joinLines(paragraph.lines, join);
    const superscripts = superscriptsOf(printed);
    return {
      ...printed,
      kind: abstract.has(paragraph) ? 'abstract' : paragraph.kind,
      superscripts,
      links: [...ownLinksIn(printed), ...fromNotes.linksIn(printed, superscripts)],
      entriesBefore: entriesBefore.get(paragraph.lines[0]),
    };
  });

  const summary = abstractText(paragraphs.flatMap(({ kind, text }) => (kind === 'abstract' ? text : [])));
  const csl = { ...header.csl, ...(summary && { abstract: summary }) };
  return { ids: header.ids, csl, references: [...listed, ...fromNotes.references], ...inSections(paragraphs) };
}
