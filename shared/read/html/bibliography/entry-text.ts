import { attribute, isBlock, isElement, isText, MAX_DEPTH, squeeze } from '../dom.ts';
import { formulaOf } from '../text/formulas.ts';
import { isHidden, isUnprinted } from '../text/unprinted.ts';

/** An entry as printed, in parts: its label where markup sets it apart, and its text with the links in it. */
export interface EntryParts {
  label?: string;
  parts: Part[];
}

interface Part {
  text: string;
  isLink?: boolean;
  /** What to put before the text when nothing else parts it from the one before. */
  separator?: string;
}

/** Rows of look-up links, back links, and records of the same work from an index. */
const CONTROLS =
  /(?:^|[\s_-])(?:extra|x?links|linkouts?|actions|backrefs?|backlink|tooltip|dropdown|getftr|abstract)(?:[\s_-]|$)|ReferenceLinks|refLink|casRecord|ltx_bib_cited|to-citation|rev-xref/i;
const LABEL = /label|bullet|ltx_tag_bibitem|counter|ordinal|(?:^|[\s_-])(?:ref-?)?num(?:ber|bering)?(?:\s|$)/i;
/** Silverchair wraps the parts of a name in blocks, and shows them inline. */
const NAME_PART = /(?:^|\s)(?:surname|given-names|name|suffix)(?:\s|$)/;
const LOOK_UP =
  /^\W*(?:(?:search|find|view|open|show|go to)(?: it)?(?: (?:in|on|at))? )?(?:google(?: scholar| preview| books)?|cross ?ref(?: full ?text)?|pubmed(?: central| abstract|\/ncbi)?|medline|pmc(?: free article)?|web of science|scopus(?: \(\d+\))?|isi|cas|(?:nasa )?ads|mathscinet|z?b?math|doi|openurl|worldcat|copac|(?:abstract\/)?(?:free |publisher )?full[ -]?text(?: pdf)?|pdf|links?|digital library|green version|back to text)\W*$/i;
const BACK_ARROW = /^\s*[↵↩↑^⤴]\P{L}*$/u;

export function readEntryParts(nodes: Node[]): EntryParts {
  const entry: EntryParts = { parts: [] };
  let separator: string | undefined;
  const add = (text: string, isLink = false): void => {
    if (!text.trim()) {
      if (entry.parts.length) entry.parts.push({ text: ' ' });
      return;
    }
    entry.parts.push({ text, isLink, separator });
    separator = undefined;
  };

  const visit = (node: Node, depth: number): void => {
    if (isText(node)) add(node.data);
    if (!isElement(node) || depth > MAX_DEPTH) return;
    const classes = attribute(node, 'class');
    const formula = formulaOf(node, classes);
    if (formula) add(formula.text);
    if (formula || isUnprinted(node, classes) || (depth > 0 && isControl(node, classes))) return;
    if (!entry.parts.length && (node.localName === 'dt' || LABEL.test(classes)) && takeLabel(entry, node, depth))
      return;
    if (node.localName === 'a' && node.hasAttribute('href') && !node.querySelector('div, p')) {
      const { parts } = readEntryParts([...node.childNodes]);
      const text = parts.map((part) => part.text).join('');
      if (!LOOK_UP.test(squeeze(text)) && !BACK_ARROW.test(text)) add(text, true);
      return;
    }
    const breaks = (isBlock(node) || node.localName === 'br') && !NAME_PART.test(classes);
    if (breaks) separator = node.localName === 'li' && node.previousElementSibling ? ', ' : '. ';
    for (let child = node.firstChild; child; child = child.nextSibling) visit(child, depth + 1);
    if (breaks) separator = '. ';
  };
  for (const node of nodes) visit(node, 0);
  return entry;
}

/**
 * The texts of a list's entries. Each publisher has its own look-up links, but they all come after the entry and
 * repeat their words from one entry to the next, which no title does.
 */
export function entryTexts(entries: EntryParts[]): string[] {
  const uses = new Map<string, number>();
  const wording = ({ text }: Part): string => squeeze(text).replace(/ \(\d+\)$/, '');
  for (const { parts } of entries) {
    for (const words of new Set(trailingLinks(parts).map(wording))) uses.set(words, (uses.get(words) ?? 0) + 1);
  }
  const isLookUp = (part: Part): boolean => (uses.get(wording(part)) ?? 0) > 1 && !/\d|\w\.\w/.test(wording(part));
  return entries.map(({ parts }) => {
    const dropped = new Set(trailingLinks(parts).filter(isLookUp));
    return tidy(joinParts(parts.filter((part) => !dropped.has(part))));
  });
}

function isControl(element: Element, classes: string): boolean {
  if (element.localName === 'button' || isHidden(element, classes)) return true;
  // LaTeXML prints an entry's arXiv id and DOI among its links.
  return CONTROLS.test(classes) && !classes.includes('ltx_bib_links');
}

/** A class named "label" may also be on a wrapper of the whole entry. */
function takeLabel(entry: EntryParts, element: Element, depth: number): boolean {
  const text = squeeze(element.textContent);
  const isWhole =
    depth === 0 ? element.localName !== 'dt' : text === squeeze(element.parentElement?.textContent) && text.length > 12;
  if (isWhole || text.length > 200) return false;
  entry.label ||= text;
  return true;
}

function trailingLinks(parts: Part[]): Part[] {
  const lastWords = parts.findLastIndex(({ text, isLink }) => !isLink && /[\p{L}\p{N}]/u.test(text));
  return parts.slice(lastWords + 1).filter(({ isLink }) => isLink);
}

function joinParts(parts: Part[]): string {
  let joined = '';
  for (const { text, separator } of parts) {
    const before = joined.trimEnd();
    if (!separator || !before) joined += text;
    else if (/[\p{L}\p{N}]$/u.test(before) && /^\s*[\p{L}\p{N}]/u.test(text)) joined = before + separator + text;
    else joined += /[([–-]$/.test(before) || /^[.,;:)\]–-]/.test(text) ? text : ` ${text}`;
  }
  return joined;
}

/** Removes the brackets and bars that stood around look-up links. */
function tidy(text: string): string {
  return squeeze(text.replace(/[\u00ad\u200b]|\[\s*\]|\(\s*\)|External Links:/g, ''))
    .replace(/(?<=[.,;])(?: [.,;])+(?= |$)| (?=[.,;](?: |$))/g, '')
    .replace(/(?<![\s|,;·•])(?:[\s|,;·•]|(?<= )[-–/])+$/, '');
}
