import type { Box } from '../../model/paper.ts';
import type { Paragraph, Span } from '../paragraph.ts';
import { boxesOf } from './coordinates.ts';
import { at, elementsOf, textOf, type XmlElement } from './xml.ts';

export interface Placed extends Span {
  boxes: Box[];
}

/** A paragraph, with what GROBID marked in it. */
export interface Passage extends Pick<Paragraph, 'text' | 'section' | 'kind'> {
  /** Empty unless GROBID was asked for sentences. */
  sentences: Placed[];
  markers: (Placed & { targets: string[] })[];
  formulas: Span[];
}

export interface Body {
  passages: Passage[];
  sections: { title: string }[];
}

/** The abstract, body and back matter of a TEI document in order, without its bibliography. */
export function readBody(tei: XmlElement): Body {
  const body: Body = { passages: [], sections: [] };
  const [abstract] = at(tei, 'teiHeader/profileDesc/abstract');
  body.sections.push({ title: textOf(abstract) ? 'Abstract' : '' });
  if (abstract) readDivision(abstract, 'abstract', body);
  const parts = [...at(tei, 'text/body'), ...at(tei, 'text/back')];
  for (const part of parts) {
    // Text before the first heading belongs to no earlier section.
    if (body.passages.length && !at(part, 'div')[0]?.children.some(isHead)) body.sections.push({ title: '' });
    readDivision(part, 'body', body);
  }
  return body;
}

function isHead(child: XmlElement | string): boolean {
  return typeof child !== 'string' && child.name === 'head';
}

function readDivision(division: XmlElement, kind: Passage['kind'], body: Body): void {
  const add = (element: XmlElement, ownKind = kind): void => {
    const passage: Passage = {
      text: '',
      section: body.sections.length - 1,
      kind: ownKind,
      sentences: [],
      markers: [],
      formulas: [],
    };
    readInline(element, passage);
    if (passage.text.trim()) body.passages.push(passage);
  };
  for (const child of elementsOf(division)) {
    const { name, attributes } = child;
    if (name === 'head' && kind === 'body') {
      body.sections.push({ title: [attributes.n, textOf(child)].filter(Boolean).join(' ') });
    } else if (name === 'note') add(child, 'footnote');
    else if (name === 'figDesc') add(child, 'caption');
    else if (name === 'row') add(child, 'table');
    else if (name === 'p' || name === 'item') add(child);
    else if (name === 'formula') continueWithFormula(child, body.passages.at(-1));
    else if (name === 'figure') readDivision(child, 'caption', body);
    else if (name !== 'listBibl' && name !== 'listOrg' && attributes.type !== 'references')
      readDivision(child, kind, body);
  }
}

/** A displayed formula stands between paragraphs in TEI, but ends the sentence before it in the paper. */
function continueWithFormula(formula: XmlElement, passage: Passage | undefined): void {
  if (!passage) return;
  readInline(formula, passage);
  const last = passage.sentences.at(-1);
  if (!last) return;
  last.end = passage.text.trimEnd().length;
  last.boxes.push(...boxesOf(formula));
}

function readInline(element: XmlElement, passage: Passage): void {
  const { name, attributes, children } = element;
  const write = (text: string): void => {
    const collapsed = text.replace(/\s+/g, ' ');
    passage.text += !passage.text || passage.text.endsWith(' ') ? collapsed.trimStart() : collapsed;
  };
  // GROBID writes no space between sentences, cells or a formula and its number.
  if (['s', 'p', 'cell', 'formula', 'label', 'lb'].includes(name)) write(' ');
  const from = passage.text.length;
  for (const child of children) {
    if (typeof child === 'string') write(child);
    else readInline(child, passage);
  }
  const span = { start: passage.text[from] === ' ' ? from + 1 : from, end: passage.text.trimEnd().length };
  if (span.end <= span.start) return;
  if (name === 's') passage.sentences.push({ ...span, boxes: boxesOf(element) });
  if (name === 'formula') passage.formulas.push(span);
  if (name === 'ref' && attributes.type === 'bibr') {
    const targets = attributes.target?.match(/[^\s#]+/g) ?? [];
    passage.markers.push({ ...span, boxes: boxesOf(element), targets });
  }
}
