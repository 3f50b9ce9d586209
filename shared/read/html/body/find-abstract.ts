import { lineageOf, namesOf } from '../dom.ts';
import { ABSTRACT_HEADING } from '../headings.ts';
import type { Block } from './block-writer.ts';

/** An element named "abstract" that holds more than this wraps the whole article. */
const LONGEST_ABSTRACT = 6000;
/** Text shorter than this is a tab's or a button's label, unless it ends as a sentence does. */
const SHORTEST_PARAGRAPH = 100;
/** Biographies and highlights may precede the abstract. A closing "Summary" follows many more long paragraphs. */
const LONG_PARAGRAPHS_BEFORE = 8;
const LONG_PARAGRAPH = 500;
/** Tabs and tables of contents say "Abstract" too, a few times at most. */
const MOST_TRIES = 10;
const OPENING_LENGTH = 40;

/** The abstract: under its heading, or in an element named so, or where the text starts as the `stated` one does. */
export function findAbstract(blocks: Block[], stated: string): Block[] {
  const opening = stated.slice(0, OPENING_LENGTH);
  const limit = blocks.filter(({ text, links }) => links.length || text.length > LONG_PARAGRAPH)[
    LONG_PARAGRAPHS_BEFORE
  ];
  const front = limit ? blocks.slice(0, blocks.indexOf(limit)) : blocks;
  const starts = [
    (_: Block, place: number) => ABSTRACT_HEADING.test(blocks[place - 1]?.text.trim() ?? ''),
    ({ kind }: Block) => kind === 'abstract',
    ({ text, kind }: Block) =>
      kind === 'body' && opening.length === OPENING_LENGTH && text.includes(opening) && /\.\s/.test(text),
  ];
  for (const isStart of starts) {
    for (const start of front.filter(isStart).slice(0, MOST_TRIES)) {
      const found = abstractFrom(blocks.slice(blocks.indexOf(start)));
      if (found.some(isParagraph)) return found;
    }
  }
  return [];
}

export function lengthOf(blocks: Block[]): number {
  return blocks.reduce((sum, { text }) => sum + text.length, 0);
}

function isParagraph({ kind, text }: Block): boolean {
  return kind !== 'heading' && (text.length >= SHORTEST_PARAGRAPH || /\w\.\s?$/.test(text));
}

/** A structured abstract has subheadings, but stays within one element. */
function abstractFrom(blocks: Block[]): Block[] {
  const first = blocks.slice(0, 2).find(({ kind }) => kind !== 'heading');
  const holder = first && lineageOf(first.element).find((outer) => /abstract/i.test(namesOf(outer)));
  const within = holder ? blocks.filter(({ element }) => holder.contains(element)) : [];
  if (within.length && lengthOf(within) < LONGEST_ABSTRACT) return within.filter(isParagraph);

  const end = blocks.findIndex((block) => !isParagraph(block) || /^key ?words/i.test(block.text));
  const following = blocks.slice(0, end < 0 ? undefined : end);
  // A letter has no heading between its abstract and its body.
  return lengthOf(following) < LONGEST_ABSTRACT / 2 ? following : following.slice(0, 1);
}
