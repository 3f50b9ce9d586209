import { DOMParser } from 'linkedom';
import { type DefaultTreeAdapterTypes, defaultTreeAdapter, html, parse } from 'parse5';
import { IbidError } from '../../model/errors.ts';
import { MAX_DEPTH } from './dom.ts';

const UNREAD = new Set(['style', 'svg']);

/**
 * The document that a browser would build from a page's text, its scripts not run. linkedom's own parser is no
 * HTML5 parser: it keeps the case of `<META NAME=…>` and mends unclosed tags differently, so parse5 builds the tree.
 */
export function parseHtml(text: string): Document {
  const document = new DOMParser().parseFromString('', 'text/html') as unknown as Document;
  let depth = 0;
  const treeAdapter = {
    ...defaultTreeAdapter,
    onItemPush(): void {
      // Parsing takes time quadratic in the depth.
      if (++depth <= 8 * MAX_DEPTH) return;
      throw new IbidError('too-large', 'This page nests its elements too deeply to be read. Read its PDF instead.');
    },
    onItemPop(): void {
      depth--;
    },
  };
  const pending: [DefaultTreeAdapterTypes.ParentNode, Node][] = [[parse(text, { treeAdapter }), document]];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [source, parent] = next;
    if (UNREAD.has(source.nodeName)) continue;
    // Emptying the source lets it be collected as the copy grows.
    for (const child of source.childNodes.splice(0)) {
      if ('value' in child) parent.appendChild(document.createTextNode(child.value));
      else if ('tagName' in child) pending.push([child, parent.appendChild(copyOf(child, document))]);
    }
  }
  return document;
}

function copyOf({ tagName, attrs, namespaceURI }: DefaultTreeAdapterTypes.Element, document: Document): Element {
  const element = document.createElement(tagName);
  // The parts of formulas are most of an arXiv page, and their attributes most of its memory.
  if (namespaceURI === html.NS.MATHML && tagName !== 'math' && tagName !== 'annotation') return element;
  // linkedom puts each new attribute first.
  for (const { name, value } of attrs.toReversed()) element.setAttribute(name, value);
  return element;
}
