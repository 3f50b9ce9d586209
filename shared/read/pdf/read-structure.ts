import type { Notice, Paper, Reference } from '../../model/paper.ts';
import type { Paragraph } from '../paragraph.ts';

import { findLists } from './bibliography/find-lists.ts';
import { type Anchored, indexLinks } from './bibliography/links.ts';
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
import { noticesOf } from './notices.ts';
import { learnLineBreaks } from './text/line-breaks.ts';
import { joinLines, type PrintedText } from './text/printed-text.ts';
import { superscriptFinder } from './text/superscripts.ts';
import { vocabularyOf } from './text/vocabulary.ts';

type Placed = Paragraph & PrintedText;

/** A paper as its layout shows it, before references are parsed and sentences and markers are found. */
export interface Structure extends Required<Pick<Paper, 'ids' | 'csl' | 'sections'>> {
  references: Reference[];
  notices?: Notice[];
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

/** Each paragraph with its section. A heading opens one, and so do the start and the end of the abstract. */
function inSections(paragraphs: Omit<Placed, 'section'>[]): Pick<Structure, 'sections' | 'paragraphs'> {
  const sections: Structure['sections'] = [];
  const kinds = paragraphs.map(({ kind }) => kind);
  const [start, end] = [kinds.indexOf('abstract'), kinds.lastIndexOf('abstract') + 1];
  const placed = paragraphs.map((paragraph, i) => {
    if (paragraph.kind === 'heading') sections.push({ title: paragraph.text });
    else if (i === 0 || i === start || i === end) sections.push({ title: i === start ? 'Abstract' : '' });
    return { ...paragraph, section: sections.length - 1 };
  });
  return { sections, paragraphs: placed };
}

/** For each line of the document, how many references are printed before it. */
function countEntriesBefore(lines: Line[], anchored: Anchored[]): number[] {
  const starts = new Map(anchored.map(({ line, reference }) => [line, reference]));
  const seen = new Set<Reference>();
  return lines.map((line) => {
    const reference = starts.get(line);
    return (reference ? seen.add(reference) : seen).size;
  });
}

const linesOf = (parts: { lines: Line[] }[]): Line[] => parts.flatMap(({ lines }) => lines);

function without(lines: Line[], parts: { lines: Line[] }[]): Line[] {
  const taken = new Set(linesOf(parts));
  return lines.filter((line) => !taken.has(line));
}

export function readStructure(content: PdfContent, url?: string): Structure {
  const { blocks, lines, margins } = layOut(content.pages);
  if (!hasTextLayer(lines, content.pages.length)) throw noTextLayer();
  const vocabulary = vocabularyOf(lines);
  const join = learnLineBreaks(lines, vocabulary);

  const footnotes = findFootnotes(lines);
  const { entries: allEntries, endnotes } = findLists(without(lines, footnotes));
  const notes = [...footnotes, ...endnotes];
  const header = readHeader({
    content,
    lines: without(lines, [...allEntries, ...notes]),
    margins,
    join,
    isCommon: vocabulary.isCommon,
    url,
  });
  // A journal that runs its articles on prints the end of the one before above the title.
  const entries = allEntries.filter(({ lines: [line] }) => !header.isBeforeTitle(line));
  const body = findParagraphs(blocks, new Set(linesOf([...allEntries, header])), notes);
  const abstract = new Set(findAbstract(body, header.page));

  const anchored = referencesOf(entries, join);
  const listed = [...new Set(anchored.map(({ reference }) => reference))];
  const ownLinksIn = indexLinks(content.links, anchored);
  const fromNotes = citeFromNotes(notes, listed, join);
  const entriesBefore = countEntriesBefore(lines, anchored);
  const texts = body.map(({ lines }) => joinLines(lines, join));
  const raisedIn = superscriptFinder(texts, listed);
  const paragraphs = body.map((paragraph, i) => {
    const printed = texts[i] as PrintedText;
    const superscripts = raisedIn(printed);
    return {
      ...printed,
      kind: abstract.has(paragraph) ? 'abstract' : paragraph.kind,
      superscripts,
      links: [...ownLinksIn(printed), ...fromNotes.linksIn(printed, superscripts)],
      formulas: fromNotes.mentionsIn(paragraph.lines[0]),
      entriesBefore: entriesBefore[paragraph.lines[0].order],
    };
  });

  const summary = abstractText(paragraphs.flatMap(({ kind, text }) => (kind === 'abstract' ? text : [])));
  const csl = { ...header.csl, ...(summary && { abstract: summary }) };
  const references = [...listed, ...fromNotes.references];
  const notices = noticesOf(content, references);
  return { ids: header.ids, csl, references, ...inSections(paragraphs), ...(notices.length > 0 && { notices }) };
}
