import { attribute, isBlock, isElement, isText, MAX_DEPTH, squeeze } from '../dom.ts';
import { formulaOf } from './formulas.ts';
import { isHidden, isUnprinted } from './unprinted.ts';

const FOOTNOTE_MARK = /\bltx_note\b|\bxref-(?:fn|aff)|\bfn-?(?:ref|link)|noteref|headerlink|author-ref/;

/** A title or a name as it reads: formulas once, without footnotes, controls and what is hidden. */
export function textOf(element: Element): string {
  return squeeze(textWithin(element, 0));
}

function textWithin(parent: Element, depth: number): string {
  let text = '';
  for (let node = parent.firstChild; node; node = node.nextSibling) {
    if (isText(node)) text += node.data;
    else if (isElement(node) && depth < MAX_DEPTH) text += textOfChild(node, depth + 1);
  }
  return text;
}

function textOfChild(element: Element, depth: number): string {
  const classes = attribute(element, 'class');
  const formula = formulaOf(element, classes);
  if (formula) return formula.text;
  if (isUnprinted(element, classes) || isHidden(element, classes) || FOOTNOTE_MARK.test(classes)) return '';
  const text = textWithin(element, depth);
  return isBlock(element) || element.localName === 'br' ? ` ${text} ` : text;
}
