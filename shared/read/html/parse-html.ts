import { DOMParser } from 'linkedom';
import { type DefaultTreeAdapterTypes, defaultTreeAdapter, parse } from 'parse5';
import { IbidError } from '../../model/errors.ts';
import { MAX_DEPTH } from './dom.ts';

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
    for (const child of source.childNodes) {
      if ('value' in child) parent.appendChild(document.createTextNode(child.value));
      else if ('tagName' in child) pending.push([child, parent.appendChild(copyOf(child, document))]);
    }
  }
  return document;
}

function copyOf({ tagName, attrs }: DefaultTreeAdapterTypes.Element, document: Document): Element {
  const element = document.createElement(tagName);
  // linkedom puts each new attribute first.
  for (const { name, value } of attrs.toReversed()) element.setAttribute(name, value);
  return element;
}
