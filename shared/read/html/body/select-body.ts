import type { Bibliography } from '../bibliography/find-bibliography.ts';
import { commonAncestor, lineageOf } from '../dom.ts';
import { ABSTRACT_HEADING, announcesBibliography } from '../headings.ts';
import type { Block } from './block.ts';

/** A line of prose is at least this long. Menus, bylines and buttons are shorter. */
const PROSE_LENGTH = 200;
/** Landing pages have up to about this much prose besides the abstract: licences, funding, summaries. */
const FULL_TEXT_LENGTH = 6000;
/** The share of a page's prose that the paper's own element holds. */
const ARTICLE_SHARE = 0.85;
const SITE_HEADING =
  /^(?:cited by|citing (?:articles|literature)|(?:related|similar|recommended)\b(?! work| lit)|rights and permissions|about this|cite this|how to cite|share\b|author information|information (?:&|and) authors|metrics|comments$|keywords?\W*$)/i;

/** The blocks that are the paper's own: its abstract alone on a landing page, else everything from there on. */
export function selectBody(blocks: Block[], bibliography: Bibliography, statedAbstract = ''): Block[] {
  const readable = blocks.filter(
    ({ text, linkedLength, kind }) => kind === 'heading' || linkedLength * 2 < text.length,
  );
  const abstract = findAbstract(readable, statedAbstract);
  const inAbstract = new Set(abstract);
  const others = readable.filter((block) => !inAbstract.has(block));
  const prose = others.filter(({ text, links }) => text.length >= PROSE_LENGTH || links.length);
  const citing = prose.filter(({ links }) => links.length);
  const marked = abstract.map((block): Block => ({ ...block, kind: 'abstract' }));
  if (!citing.length && lengthOf(prose) < FULL_TEXT_LENGTH) return marked;

  const ends = [densestElement(prose), bibliography.entries[0]?.element, ...citing.map(({ element }) => element)];
  const article = commonAncestor(ends.filter((element) => element !== undefined));
  const start = openingOf(
    readable,
    abstract,
    prose.filter(({ element }) => article?.contains(element)),
  );
  const body = readable.slice(start).filter((block) => !inAbstract.has(block) && article?.contains(block.element));
  const plain = body.map((block): Block => (block.kind === 'abstract' ? { ...block, kind: 'body' } : block));
  return withoutRepeats([...marked, ...joinContinued(withoutSiteSections(plain))]);
}

function lengthOf(blocks: Block[]): number {
  return blocks.reduce((sum, { text }) => sum + text.length, 0);
}

/** The abstract is under its heading, or in an element named so, or starts as the metadata says. */
function findAbstract(blocks: Block[], stated: string): Block[] {
  const opening = stated.slice(0, 40);
  const starts = [
    (_: Block, place: number) => ABSTRACT_HEADING.test(blocks[place - 1]?.text.trim() ?? ''),
    ({ kind }: Block) => kind === 'abstract',
    ({ text }: Block) => opening.length === 40 && text.includes(opening),
  ];
  for (const isStart of starts) {
    for (const [place, block] of blocks.entries()) {
      const found = isStart(block, place) ? abstractFrom(blocks, place) : [];
      if (lengthOf(found) >= PROSE_LENGTH / 2) return found;
    }
  }
  return [];
}

/** A structured abstract has subheadings, but stays within one element. */
function abstractFrom(blocks: Block[], start: number): Block[] {
  const first = blocks.slice(start, start + 2).find(({ kind }) => kind !== 'heading');
  const holder = first && lineageOf(first.element).find((outer) => /abstract/i.test(`${outer.id} ${outer.className}`));
  const within = holder ? blocks.slice(start).filter(({ element }) => holder.contains(element)) : [];
  if (within.length && lengthOf(within) < FULL_TEXT_LENGTH) {
    return within.filter(({ kind }) => kind !== 'heading' && kind !== 'footnote');
  }
  const end = blocks.findIndex(
    ({ kind, text }, place) => place >= start && (kind === 'heading' || text.length < PROSE_LENGTH / 2),
  );
  const following = blocks.slice(start, end < 0 ? undefined : end);
  return lengthOf(following) < FULL_TEXT_LENGTH / 2 ? following : following.slice(0, 1);
}

/** The innermost element that holds nearly all the prose. */
function densestElement(prose: Block[]): Element | undefined {
  const held = new Map<Element, number>();
  for (const { element, text } of prose) {
    for (const outer of lineageOf(element)) held.set(outer, (held.get(outer) ?? 0) + text.length);
  }
  const enough = ARTICLE_SHARE * lengthOf(prose);
  const holders = [...held].filter(([, length]) => length >= enough).map(([element]) => element);
  return holders.find((element) => !holders.some((inner) => inner !== element && element.contains(inner)));
}

/** The body opens after the abstract, or with the headings over its first prose. */
function openingOf(blocks: Block[], abstract: Block[], prose: Block[]): number {
  const firstCiting = blocks.findIndex((block) => block.links.length && !abstract.includes(block));
  const afterAbstract = blocks.findLastIndex((block) => abstract.includes(block)) + 1;
  if (afterAbstract && (firstCiting < 0 || afterAbstract <= firstCiting)) return afterAbstract;
  const first = Math.max(
    0,
    blocks.findIndex((block) => block === prose[0]),
  );
  const above = blocks[first - 1];
  return above?.kind === 'heading' && above.element.localName !== 'h1' ? first - 1 : first;
}

function withoutSiteSections(blocks: Block[]): Block[] {
  let isSite = false;
  const kept = blocks.filter(({ kind, text, links }) => {
    if (kind === 'heading') isSite = SITE_HEADING.test(text) || announcesBibliography(text.trim());
    return !isSite || links.length > 0;
  });
  const lastText = kept.findLastIndex(({ kind }) => kind !== 'heading');
  return kept.slice(0, lastText + 1);
}

/** Figure viewers and side panels repeat captions and tables. */
function withoutRepeats(blocks: Block[]): Block[] {
  const seen = new Set<string>();
  return blocks.filter(({ text }) => text.length < PROSE_LENGTH / 2 || seen.size < seen.add(text.trim()).size);
}

/** Joins a sentence that goes on after a displayed formula: "…, where x is". */
function joinContinued(blocks: Block[]): Block[] {
  const joined: Block[] = [];
  for (const block of blocks) {
    const before = joined.at(-1);
    const endsInFormula = before && before.text.length - (before.formulas.at(-1)?.end ?? -Infinity) < 12;
    if (before?.kind === block.kind && block.kind !== 'table' && endsInFormula && /^\p{Ll}/u.test(block.text)) {
      joined[joined.length - 1] = concatenate(before, block);
    } else joined.push(block);
  }
  return joined;
}

function concatenate(first: Block, second: Block): Block {
  const text = first.text.endsWith(' ') ? first.text : `${first.text} `;
  const both = <Item extends { start: number; end: number }>(own: Item[], added: Item[]): Item[] => [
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
