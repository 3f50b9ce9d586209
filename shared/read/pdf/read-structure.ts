import type { Paper, Reference } from '../../model/paper.ts';
import type { Link, Paragraph } from '../paragraph.ts';
import { findLists } from './bibliography/find-lists.ts';
import { indexLinks } from './bibliography/links.ts';
import { referencesOf } from './bibliography/references.ts';
import { isBibliographyTitle } from './bibliography/titles.ts';
import { findParagraphs } from './body/paragraphs.ts';
import type { PdfContent } from './extract/content.ts';
import { noTextLayer } from './extract/refusals.ts';
import { abstractText, findAbstract } from './header/abstract.ts';
import { readHeader } from './header/read-header.ts';
import { layOut } from './layout/lay-out.ts';
import type { Line } from './layout/line.ts';
import { learnLineBreaks } from './text/line-breaks.ts';
import { joinLines, type PrintedText, superscriptsOf } from './text/printed-text.ts';

/** A paper as its layout shows it, before references are parsed and sentences and markers are found. */
export interface Structure extends Required<Pick<Paper, 'ids' | 'csl' | 'sections'>> {
  references: Reference[];
  paragraphs: (Paragraph & PrintedText)[];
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

export function readStructure(content: PdfContent, url?: string): Structure {
  const { blocks, margins } = layOut(content.pages);
  const lines = blocks.flatMap((block) => block.lines);
  if (!hasTextLayer(lines, content.pages.length)) throw noTextLayer();
  const join = learnLineBreaks(lines);
  const { entries } = findLists(lines);
  const anchored = referencesOf(entries, join);
  const listed = new Set(entries.flatMap((entry) => entry.lines));
  const header = readHeader({ content, lines: lines.filter((line) => !listed.has(line)), margins, join, url });
  const printed = findParagraphs(blocks, new Set([...listed, ...header.lines])).filter(
    ({ lines }) => !isBibliographyTitle(lines[0].text),
  );
  const abstract = new Set(findAbstract(printed, header.page));
  const linksIn: (text: PrintedText) => Link[] = indexLinks(content.links, anchored);
  const places = new Map(lines.map((line, at) => [line, at]));
  const sections = [{ title: '' }];
  let entriesBefore = 0;
  let wasAbstract = false;
  const paragraphs = printed.map((paragraph) => {
    const text = joinLines(paragraph.lines, join);
    const kind = abstract.has(paragraph) ? 'abstract' : paragraph.kind;
    if (kind === 'heading') sections.push({ title: text.text });
    else if ((kind === 'abstract') !== wasAbstract) sections.push({ title: wasAbstract ? '' : 'Abstract' });
    wasAbstract = kind === 'abstract';
    while ((places.get(anchored[entriesBefore]?.line as Line) ?? Infinity) < (places.get(paragraph.lines[0]) ?? 0))
      entriesBefore++;
    return {
      ...text,
      kind,
      section: sections.length - 1,
      superscripts: superscriptsOf(text),
      links: linksIn(text),
      entriesBefore,
    } as const;
  });
  const summary = abstractText(paragraphs.filter(({ kind }) => kind === 'abstract').map(({ text }) => text));
  const csl = { ...header.csl, ...(summary && { abstract: summary }) };
  return { ids: header.ids, csl, sections, references: anchored.map(({ reference }) => reference), paragraphs };
}
