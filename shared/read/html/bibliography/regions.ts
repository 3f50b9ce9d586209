import {
  attribute,
  commonAncestor,
  headingRank,
  isBlock,
  isElement,
  lineageOf,
  namesOf,
  select,
  squeeze,
} from '../dom.ts';
import { announcesBibliography } from '../headings.ts';
import { textOf } from '../text/text-of.ts';

/** A run of sibling nodes that may hold a list of references. */
export interface Region {
  nodes: Node[];
  heading?: Element;
}

const HEADINGS = 'h1, h2, h3, h4, h5, h6, [role=heading]';
/** Word processors and old sites set a heading as a bold line. */
const HEADING_LIKE =
  'b, strong, summary, legend, dt, p[class], div[class*=title], div[class*=head], span[class*=title]';
const LIST_NAME =
  /(?:^|[\s_-])(?:references|ref(?:erence)?s?[_-]?list|bibliography|bib-?list|cit-list|csl-bib-body|literature-?cited)(?:[\s_-]|$)/i;
const LIST_HOLDERS =
  ':is(div, section, ol, ul, dl):is([class*=ref i], [id*=ref i], [class*=bib i], [id*=bib i], [class*=cit-list]), [role=doc-bibliography], d-citation-list, dt-bibliography';
/** Lists of other works: those that cite this one or resemble it, and those that its reviewers cite. */
const OTHER_WORKS =
  /(?:^|[\s_-])(?:cited-?by|citing|related|recommend\w*|similar|sub-article|peer-?review|referee|decision-letter|author-response|comments)(?:[\s_-]|$)/i;
const LABEL_AT_MOST = 40;

/** What follows each heading such as "References", up to the next heading of its rank. */
export function regionsUnderHeadings(document: Document): Region[] {
  const announces = (element: Element): boolean =>
    (element.textContent ?? '').length < 2000 && announcesBibliography(headingText(element));
  const usable = (element: Element): boolean =>
    !element.closest('nav, a[href], [role=tab]') && !isAboutOtherWorks(element);
  const real = select(document, HEADINGS).filter(announces).filter(usable);
  const headings = real.length
    ? real
    : select(document, HEADING_LIKE).filter(announces).filter(usable).filter(standsAlone);
  return headings.map((heading) => ({ heading, nodes: nodesAfter(heading) }));
}

/** The elements that the page's markup calls a bibliography, outermost only. */
export function regionsByName(document: Document): Region[] {
  const named = new Set(
    select(document, LIST_HOLDERS).filter((element) =>
      LIST_NAME.test(`${element.localName.replace('citation', 'ref')} ${namesOf(element)}`),
    ),
  );
  return [...named]
    .filter((element) => !lineageOf(element).some((outer) => outer !== element && named.has(outer)))
    .filter((element) => !isAboutOtherWorks(element))
    .map((element) => ({ nodes: [element] }));
}

/** The places that short in-page links lead to, gathered by the pattern of their ids: `B1`, `B2`, … */
export function regionsByLinks(document: Document): Region[] {
  const fragments = new Set(
    select(document, 'a[href^="#"]')
      .filter(({ textContent }) => /\d/.test(textContent ?? '') && squeeze(textContent).length <= LABEL_AT_MOST)
      .map((link) => attribute(link, 'href').slice(1)),
  );
  const families = new Map<string, Element[]>();
  for (const target of fragments.size ? select(document, '[id], a[name]') : []) {
    const name = [attribute(target, 'id'), attribute(target, 'name')].find((key) => key && fragments.has(key));
    const family = name?.replace(/\d+/g, '0');
    if (!family || /fig|tab|sec|eq|^[FTSE]0/i.test(family)) continue;
    if (!families.has(family)) families.set(family, []);
    families.get(family)?.push(target);
  }
  return [...families.values()].filter((targets) => targets.length > 2).map(spanning);
}

function spanning(targets: Element[]): Region {
  const holder = commonAncestor(targets);
  const children = [...(holder?.childNodes ?? [])];
  const placeOf = (target: Element | undefined): number =>
    children.findIndex((child) => target && child.contains(target));
  if (!holder || holder.childElementCount > 10 * targets.length || targets.some(headingRank)) return { nodes: [] };
  const isList = holder?.matches('ol, ul, dl, tbody');
  return { nodes: isList ? children : children.slice(placeOf(targets[0]), placeOf(targets.at(-1)) + 1) };
}

/** A heading's own words, without the buttons that share its line. */
function headingText(heading: Element): string {
  const text = textOf(heading);
  const first = [...heading.childNodes].find(({ textContent }) => textContent?.trim());
  const hasControls = headingRank(heading) > 0 && heading.querySelector('a, button');
  return hasControls && !announcesBibliography(text) ? squeeze(first?.textContent) : text;
}

function isAboutOtherWorks(element: Element): boolean {
  const inner = lineageOf(element).filter((outer) => !outer.matches('html, body, main'));
  return inner.some((outer) => OTHER_WORKS.test(namesOf(outer)) && !outer.querySelector('h1'));
}

function standsAlone(element: Element): boolean {
  const block = lineageOf(element).find(isBlock);
  return block?.textContent?.trim() === element.textContent?.trim() || element.nextElementSibling?.localName === 'br';
}

/** A heading may be wrapped in elements of its own, with a button or a count beside it. */
function nodesAfter(heading: Element): Node[] {
  const rank = headingRank(heading) || 6;
  for (const start of lineageOf(heading).slice(0, 6)) {
    const nodes: Node[] = [];
    let next = start.nextSibling;
    for (; next && !endsRegion(next, rank); next = next.nextSibling) nodes.push(next);
    if (next || nodes.some(({ textContent }) => /\d{4}/.test(textContent ?? ''))) return nodes;
  }
  return [];
}

function endsRegion(node: Node, rank: number): boolean {
  let opening = isElement(node) ? node : null;
  // A section opens with its heading. An entry may set its title as one too, but inside a list.
  for (; opening && !opening.matches('ol, ul, li'); opening = opening.firstElementChild) {
    const found = headingRank(opening);
    if (found) return found <= rank && !announcesBibliography(textOf(opening));
  }
  return false;
}
