import { type DefaultTreeAdapterMap, defaultTreeAdapter, html, parse, type TreeAdapter } from 'parse5';
import { IbidError } from '../../model/errors.ts';
import { MAX_DEPTH } from './dom.ts';

type Tree = DefaultTreeAdapterMap;

/**
 * An element, attribute or text takes about 500 bytes once read, so this many take 75 MB of a Worker's 128. The
 * largest page measured, an arXiv paper with 22,000 elements, counts 58,000.
 */
const MOST_NODES = 150_000;
/** Prose takes about 19 bytes a character while it is parsed. */
const CHARACTERS_PER_NODE = 25;
/** The scripts that are read hold a record or a formula, and are far shorter than this. */
const LONGEST_SCRIPT = 500_000;

/**
 * A page's tree, without the styles, comments and attributes that nothing reads.
 *
 * @throws IbidError `too-large` as soon as the tree is too large or too deep.
 */
export function parseWithinBounds(text: string): Tree['document'] {
  return parse(text, { treeAdapter: boundedAdapter() });
}

function boundedAdapter(): TreeAdapter<Tree> {
  let depth = 0;
  let nodes = 0;
  const count = (more: number): void => {
    nodes += more;
    if (nodes > MOST_NODES) throw tooLarge('This page has too many elements, or too much text, to be read here.');
  };
  return {
    ...defaultTreeAdapter,
    createElement(tagName, namespace, attributes) {
      const kept = hasReadAttributes(tagName, namespace) ? attributes : [];
      count(1 + kept.length);
      return defaultTreeAdapter.createElement(tagName, namespace, kept);
    },
    createCommentNode() {
      count(1);
      return defaultTreeAdapter.createCommentNode('');
    },
    insertText(parent, text) {
      const before = lastText(parent);
      if (parent.nodeName === 'style' || (parent.nodeName === 'script' && before.length > LONGEST_SCRIPT)) return;
      count((before ? 0 : 1) + (parent.nodeName === 'script' ? 0 : text.length / CHARACTERS_PER_NODE));
      defaultTreeAdapter.insertText(parent, text);
    },
    onItemPush() {
      // Parsing takes time quadratic in the depth.
      if (++depth > 8 * MAX_DEPTH) throw tooLarge('This page nests its elements too deeply to be read.');
    },
    onItemPop(element) {
      depth--;
      flatten(lastText(element));
    },
  };
}

/** The parts of formulas are most of an arXiv page, and their attributes most of its memory. */
function hasReadAttributes(tagName: string, namespace: html.NS): boolean {
  return namespace === html.NS.HTML || /^(?:svg|math|annotation)/.test(tagName);
}

function lastText({ childNodes }: Tree['parentNode']): string {
  const last = childNodes.at(-1);
  return last && 'value' in last ? last.value : '';
}

/** parse5 builds a text word by word, and V8 keeps every piece apart until the string is read. */
function flatten(text: string): void {
  Number(text);
}

function tooLarge(cause: string): IbidError {
  return new IbidError('too-large', `${cause} Read its PDF instead.`);
}
