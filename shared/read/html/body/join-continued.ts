import type { Span } from '../../paragraph.ts';
import type { Block } from './block-writer.ts';

/** What may follow a displayed formula on its line: a comma, its number. */
const LONGEST_TAIL = 12;

/** Joins a sentence that goes on after a displayed formula: "…, where x is". */
export function joinContinued(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const before = joined.at(-1);
    const endsInFormula = before && before.text.length - (before.formulas.at(-1)?.end ?? -Infinity) < LONGEST_TAIL;
    if (before?.kind === block.kind && block.kind !== 'table' && endsInFormula && /^\p{Ll}/u.test(block.text)) {
      joined[joined.length - 1] = concatenate(before, block);
    } else joined.push(block);
  }
  return joined;
}

function concatenate(first: Block, second: Block): Block {
  const text = first.text.endsWith(' ') ? first.text : `${first.text} `;
  const both = <Item extends Span>(own: Item[], added: Item[]): Item[] => [
    ...own,
    ...added.map((item) => ({ ...item, start: item.start + text.length, end: item.end + text.length })),
  ];
  return {
    ...first,
    text: text + second.text,
    pieces: both(first.pieces, second.pieces),
    superscripts: both(first.superscripts, second.superscripts),
    links: both(first.links, second.links),
    formulas: both(first.formulas, second.formulas),
  };
}
