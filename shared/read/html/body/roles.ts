import type { Paragraph } from '../../paragraph.ts';
import { attribute } from '../dom.ts';

const FURNITURE_TAGS = new Set(['nav', 'menu', 'label', 'd-byline', 'd-hover-box']);
const FURNITURE_ROLE =
  /^(?:navigation|banner|contentinfo|search|menu|menubar|toolbar|tablist|dialog|alert|tooltip|doc-toc)$/;
/** Parts of the site, and parts of the article that are no running text: its byline, keywords and metrics. */
const FURNITURE_NAME =
  /(?:^|[\s_-])(?:nav|navbar|navigation|menu|toc|breadcrumbs?|sidebar|toolbar|cookies?|share|social|advert\w*|ads?|newsletter|modal|popup|popover|tooltip|dropdown|overlay|metrics|altmetric|related|recommend\w*|similar|cited-?by|citing|comments|authors?|contributors|affiliations?|byline|keywords?|kwd|downloads?|btn|button|permissions|copyright|sub-article|peer-?review)(?:[\s_-]|$)/i;
const KINDS: [RegExp, Paragraph['kind']][] = [
  [/(?:^|[\s_-])abstract(?:[\s_\d-]|section|$)|hlFld-Abstract/i, 'abstract'],
  [/caption|legend|fig-?desc/i, 'caption'],
  [/foot-?note|endnote|(?:^|\s)(?:fn|ltx_note)(?:\s|$)/i, 'footnote'],
];
const DISPLAY_FORMULA =
  /ltx_equation|disp(?:lay)?-formula|c-article-equation|(?:^|\s)(?:equation|formula|MathJax_Display|katex-display)(?:\s|$)/;

/** Whether an element belongs to the site around the paper's text. */
export function isFurniture(element: Element, names: string): boolean {
  return (
    FURNITURE_TAGS.has(element.localName) ||
    FURNITURE_ROLE.test(attribute(element, 'role')) ||
    FURNITURE_NAME.test(names)
  );
}

/** What sort of text an element holds, where its markup tells. */
export function kindOf(element: Element, names: string): Paragraph['kind'] {
  return KINDS.find(([pattern]) => pattern.test(`${element.localName} ${names}`))?.[1];
}

/** A formula on a line of its own is still part of its sentence. */
export function isDisplayFormula(classes: string): boolean {
  return DISPLAY_FORMULA.test(classes);
}

export function isRaised(element: Element, classes: string): boolean {
  return (
    element.localName === 'sup' ||
    /(?:^|[\s_-])sup(?:erscript)?(?:\s|$)/.test(classes) ||
    /vertical-align:\s*super/.test(attribute(element, 'style'))
  );
}

/** A table of data, as opposed to one that lays out a page. */
export function isDataTable(table: Element): boolean {
  return (
    !table.querySelector('h1, h2, h3, table') &&
    (table.textContent ?? '').length < 400 * table.querySelectorAll('td').length
  );
}
