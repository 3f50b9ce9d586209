import type { Link, Paragraph, Span } from '../../paragraph.ts';
import { type AnchoredText, collapse } from '../text/anchored-text.ts';

/** A paragraph, heading, caption or table row of a page. */
export interface Block extends AnchoredText {
  element: Element;
  kind: NonNullable<Paragraph['kind']>;
  superscripts: Span[];
  links: Link[];
  formulas: (Span & { tex?: string })[];
  /** How much of the text is links that lead elsewhere than to the bibliography. */
  linkedLength: number;
  /** How many entries of the bibliography come before it. */
  entriesBefore: number;
}

/** Gathers text into blocks. A block opens with its first visible character. */
export class BlockWriter {
  readonly blocks: Block[] = [];
  open: Block | undefined;
  entriesBefore = 0;
  /** Kept apart, since looking at the end of a growing string would flatten it each time. */
  #afterSpace = true;
  /** For the same reason: the offsets at which a write began with a space. */
  readonly #spaces = new Set<number>();

  /** Where the next visible character of the open block will stand. */
  get position(): number {
    return this.open?.text.length ?? 0;
  }

  write(node: Node, shown: string, { element, kind }: Pick<Block, 'element' | 'kind'>): void {
    const text = collapse(shown, this.#afterSpace);
    if (!text) return;
    this.open ??= {
      text: '',
      pieces: [],
      element,
      kind,
      superscripts: [],
      links: [],
      formulas: [],
      linkedLength: 0,
      entriesBefore: this.entriesBefore,
    };
    const start = this.position;
    if (text[0] === ' ') this.#spaces.add(start);
    this.open.pieces.push({ node, start, end: start + text.length, trimmed: this.#afterSpace });
    this.open.text += text;
    this.#afterSpace = text.endsWith(' ');
  }

  space(): void {
    if (!this.open || this.#afterSpace) return;
    this.#spaces.add(this.position);
    this.open.text += ' ';
    this.#afterSpace = true;
  }

  /** What was written since a position, without the spaces at its ends. */
  spanFrom(position: number): Span | undefined {
    const end = this.position - (this.#afterSpace ? 1 : 0);
    const start = this.#spaces.has(position) ? position + 1 : position;
    return end > start ? { start, end } : undefined;
  }

  close(): void {
    if (this.open) this.blocks.push(this.open);
    this.open = undefined;
    this.#spaces.clear();
    this.#afterSpace = true;
  }

  /** Goes on with the last block, if it is of this kind. */
  reopen(kind: Block['kind']): void {
    if (this.open || this.blocks.at(-1)?.kind !== kind) return;
    this.open = this.blocks.pop();
    this.#afterSpace = this.open?.text.endsWith(' ') ?? true;
  }
}
