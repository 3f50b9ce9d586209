import type { Reference } from '../../../model/paper.ts';
import type { Span } from '../../paragraph.ts';
import type { PrintedText } from './printed-text.ts';

/** The raised stretches. Those that only a space or a line break parts are one: "12, 14". */
function superscriptsOf({ lines }: PrintedText): Span[] {
  const spans: Span[] = [];
  for (const { line, start: offset, end: limit } of lines) {
    for (const piece of line.pieces) {
      if (!piece.raised) continue;
      const [start, end] = [offset + piece.start, Math.min(offset + piece.end, limit)];
      const last = spans.at(-1);
      if (last && start - last.end <= Number(piece.start === 0 || line.text[piece.start - 1] === ' ')) last.end = end;
      else spans.push({ start, end });
    }
  }
  return spans;
}

/** Digits that follow a word or its stop with no space: "disease.12,14". */
const GLUED_NUMBERS = /\d(?<=\p{Ll}{3}[.,;:)]?\d)\d{0,2}(?:[,–-]\d{1,3})*(?=[.,;:]?(?: |$))/gu;

/** What would be superscripts in a font that has raised digits of its own, which a PDF reports as plain ones. */
function gluedNumbersOf({ text }: PrintedText): Span[] {
  return Array.from(text.matchAll(GLUED_NUMBERS), ({ 0: digits, index }) => ({
    start: index,
    end: index + digits.length,
  }));
}

/** Names such as "cas9" or "base64" are glued too, but they repeat a few numbers. Markers reach most of the list. */
const MIN_REACH = 0.4;

/** How to find the superscripts of a paper: by their height or, where that finds no markers, by their place. */
export function superscriptFinder(texts: PrintedText[], references: Reference[]): (text: PrintedText) => Span[] {
  const labels = new Set(references.flatMap(({ label }) => label ?? []));
  const reachesList = (find: (text: PrintedText) => Span[]): boolean => {
    const numbers = new Set(
      texts.flatMap((printed) =>
        find(printed).flatMap(({ start, end }) => printed.text.slice(start, end).split(/\D+/)),
      ),
    );
    return [...labels].filter((label) => numbers.has(label)).length > Math.max(4, MIN_REACH * labels.size);
  };

  const isGlued = labels.size > 0 && !reachesList(superscriptsOf) && reachesList(gluedNumbersOf);
  return isGlued ? gluedNumbersOf : superscriptsOf;
}
