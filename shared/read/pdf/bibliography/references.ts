import { LIMITS } from '../../../model/limits.ts';
import type { Reference } from '../../../model/paper.ts';
import type { Span } from '../../paragraph.ts';
import { boxesOf } from '../text/boxes.ts';
import type { JoinLines } from '../text/line-breaks.ts';
import { joinLines, type PrintedText } from '../text/printed-text.ts';
import type { Entry } from './entry.ts';
import type { Anchored } from './links.ts';
import { startsAfterRule } from './unnumbered.ts';

/** A stretch of printed text as a reference that is yet to be parsed. */
export function toReference(printed: PrintedText, span: Span, index: number): Reference {
  const text = printed.text.slice(span.start, span.end).trim().slice(0, LIMITS.referenceLength);
  return { id: `b${index}`, text: startsAfterRule(text) ? `———${text}` : text, csl: {}, boxes: boxesOf(printed, span) };
}

export function referencesOf(entries: Entry[], join: JoinLines): Anchored[] {
  return entries.slice(0, LIMITS.references).map(({ lines, label, indent }, index) => {
    const printed = joinLines(lines, join);
    const reference = toReference(printed, { start: indent, end: printed.text.length }, index);
    const boxes = boxesOf(printed, { start: 0, end: printed.text.length });
    return { line: lines[0], reference: { ...reference, ...(label && { label }), boxes } };
  });
}
