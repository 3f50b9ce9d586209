import { lineageOf, namesOf } from '../dom.ts';
import { ABSTRACT_HEADING } from '../headings.ts';
import type { Block } from './block-writer.ts';

/** An element named "abstract" that holds more than this wraps the whole article. */
const LONGEST_ABSTRACT = 6000;
/** Text shorter than this is a tab's or a button's label, unless it ends as a sentence does. */
const SHORTEST_PARAGRAPH = 100;
/** Highlights may cite before the abstract, but a section called "Summary" comes after many more citations. */
const CITING_BLOCKS_BEFORE = 3;
const OPENING_LENGTH = 40;

/** The abstract: under its heading, or in an element named so, or where the text starts as the `stated` one does. */
export function findAbstract(blocks: Block[], stated: string): Block[] {
  const opening = stated.slice(0, OPENING_LENGTH);
  const limit = blocks.filter(({ links }) => links.length)[CITING_BLOCKS_BEFORE];
  const front = limit ? blocks.slice(0, blocks.indexOf(limit)) : blocks;
  const starts = [
    (_: Block, place: number) => ABSTRACT_HEADING.test(blocks[place - 1]?.text.trim() ?? ''),
    ({ kind }: Block) => kind === 'abstract',
    ({ text, kind }: Block) =>
      kind === 'body' && opening.length === OPENING_LENGTH && text.includes(opening) && /\.\s/.test(text),
  ];
  for (const isStart of starts) {
    for (const [place, block] of front.entries()) {
      const found = isStart(block, place) ? abstractFrom(blocks.slice(place)) : [];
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
