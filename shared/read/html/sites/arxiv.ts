import type { Notice } from '../../../model/paper.ts';
import type { Fields } from '../../fields/fields.ts';
import { isElement, isText, select, squeeze } from '../dom.ts';
import { parseName } from '../metadata/names.ts';
import { textOf } from '../text/text-of.ts';

/** What follows the names in an author block: addresses, and the debris of macros. */
const NOT_A_NAME = /[@\d\\{}:]|\b(?:univ|institut|department|school|college|laborator|research|labs?\b|inc\b|AI\b)/i;
const LONGEST_NAME = 5;

/**
 * arXiv's HTML papers, made by LaTeXML, have no metadata tags. See https://arxiv.org/html/2402.12354v1
 * The id begins with the year and month of the first version, which is the date that a preprint is cited by.
 */
export function arxivFields(document: Document, id: string | undefined): Fields {
  const title = document.querySelector('.ltx_title_document');
  const [, year, month] = id?.match(/(\d\d)(\d\d)/) ?? [];
  const stamp = id && document.querySelector('#watermark-tr, .primary-subject')?.textContent;
  return {
    title: title ? textOf(title) : undefined,
    author: select(document, '.ltx_role_author .ltx_personname').flatMap(namesIn).map(parseName),
    date: year && `${Number(year) > 90 ? 19 : 20}${year}/${month}`,
    arxivClass: stamp?.match(/[[(]([a-z-]+(?:\.[a-z-]+)?)[\])]/i)?.[1],
  };
}

/** Said when LaTeXML left the bibliography empty, so that the text cites bare keys. */
export function conversionNotice(document: Document): Notice | undefined {
  if (!document.querySelector('.ltx_missing_citation, .ltx_bibliography')) return undefined;
  return {
    code: 'bibliography-not-converted',
    message: "This page's bibliography failed to convert to HTML. The paper's PDF has the references.",
  };
}

/** Authors often share one block, set apart by commas, wide spaces or affiliation marks, with addresses below. */
function namesIn(block: Element): string[] {
  const names: string[] = [];
  for (const line of linesOf(block)) {
    const pieces = line
      .split(/[,;&·\u2002-\u2004]|\u00a0{2,}|\band\b/)
      .map(squeeze)
      .filter(Boolean);
    if (pieces.some((piece) => NOT_A_NAME.test(piece))) break;
    names.push(...pieces.filter((piece) => piece.includes(' ') && piece.split(' ').length <= LONGEST_NAME));
  }
  return names;
}

function linesOf(block: Element): string[] {
  const flatten = (node: Node): string => {
    if (!isElement(node)) return isText(node) ? node.data.replaceAll('\n', ' ') : '';
    if (node.localName === 'br') return '\n';
    return node.matches('sup, math, .ltx_note, .ltx_ERROR') ? ',' : [...node.childNodes].map(flatten).join('');
  };
  return flatten(block).split('\n');
}
