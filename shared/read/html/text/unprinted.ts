import { attribute } from '../dom.ts';

const NO_TEXT = new Set(
  'head script style noscript template svg iframe object canvas video audio select textarea input dialog'.split(' '),
);
/** Words for screen readers, icon fonts, other renderings of a formula, and what a translating extension adds. */
const OFF_SCREEN =
  /(?:^|\s)(?:(?:u-|usa-|show-for-)?sr(?:-only)?|(?:u-)?visually-?hidden|visibility-hidden|screen-?reader(?:-\w+)?|off-?screen|MathJax_Preview|mathjax-code|MJX_Assistive_MathML|material-(?:icons|symbols)\S*|ltx_ERROR|\S*translate-target-wrapper)(?:\s|$)/i;
const HIDDEN_CLASS = /(?:^|\s)(?:hidden|hide|d-none|u-hide|no-display)(?:\s|$)/;

/** Whether an element's content is never part of what a reader sees as text. */
export function isUnprinted(element: Element, classes: string): boolean {
  return NO_TEXT.has(element.localName) || (classes !== '' && OFF_SCREEN.test(classes));
}

/** Whether the markup hides an element. A whole section may be hidden only because it is folded. */
export function isHidden(element: Element, classes: string): boolean {
  return (
    element.hasAttribute('hidden') ||
    HIDDEN_CLASS.test(classes) ||
    /display:\s*none/.test(attribute(element, 'style')) ||
    attribute(element, 'role') === 'tooltip'
  );
}
