import type { Bibliography } from '../bibliography/find-bibliography.ts';
import { attribute, headingRank, isBlock, isElement, isText, lineageOf, MAX_DEPTH, namesOf } from '../dom.ts';
import { append } from '../text/anchored-text.ts';
import { formulaOf } from '../text/formulas.ts';
import { isHidden, isUnprinted } from '../text/unprinted.ts';
import type { Block } from './block.ts';
import { entriesLinkedBy } from './links.ts';
import { isDataTable, isDisplayFormula, isFurniture, isRaised, kindOf } from './roles.ts';

/** Where the walk is. */
interface Place {
  /** The innermost block element. */
  element: Element;
  kind: Block['kind'];
  /** Inside a table row or a displayed formula, blocks run on as one line. */
  runsOn: boolean;
  depth: number;
}

/** Wrappers are named after what lies beside the paper, such as `with-sidebar`. They hold this much of the page. */
const WRAPPER_SHARE = 0.3;

/** All the text of a page in reading order, but for its bibliography and the site's furniture. */
export function readBlocks(root: Element, bibliography: Bibliography): Block[] {
  const reader = new BlockReader(root, bibliography);
  reader.readChildren(root, { element: root, kind: 'body', runsOn: false, depth: 0 });
  reader.close();
  return reader.blocks;
}

class BlockReader {
  readonly blocks: Block[] = [];
  readonly #bibliography: Bibliography;
  readonly #entries: Map<Node, number>;
  readonly #labels: Map<string, string | undefined>;
  /** Elements around the title or the bibliography, which no name can make furniture. */
  readonly #spine: Set<Element>;
  #open: Block | undefined;
  #afterSpace = true;
  #entriesBefore = 0;
  /** Footnotes printed inside a sentence, to be read after its paragraph. */
  #notes: [Element, Place][] = [];

  constructor(root: Element, bibliography: Bibliography) {
    const { entries } = bibliography;
    this.#bibliography = bibliography;
    this.#entries = new Map(entries.map(({ nodes, element }, place) => [nodes[0] ?? element, place + 1]));
    this.#labels = new Map(entries.map(({ reference }) => [reference.id, reference.label]));
    const marks = [entries[0]?.element, ...root.querySelectorAll('h1, main, [role=main]')];
    this.#spine = new Set(marks.flatMap((mark) => (mark ? lineageOf(mark) : [])));
  }

  readChildren(parent: Element, place: Place): void {
    if (place.depth > MAX_DEPTH) return;
    for (let node = parent.firstChild; node; node = node.nextSibling) {
      if (this.#bibliography.nodes.has(node)) {
        this.close();
        this.#entriesBefore = this.#entries.get(node) ?? this.#entriesBefore;
      } else if (isText(node)) this.#add(node, node.data, place);
      else if (isElement(node)) this.#read(node, { ...place, depth: place.depth + 1 });
    }
  }

  close(): void {
    const block = this.#open;
    this.#open = undefined;
    this.#afterSpace = true;
    if (block) this.blocks.push(block);
    for (const [note, place] of this.#notes.splice(0)) this.#readBlock(note, place);
  }

  #read(element: Element, place: Place): void {
    const classes = attribute(element, 'class');
    const formula = formulaOf(element, classes);
    if (formula) {
      const start = this.#length;
      this.#add(element, formula.text, place);
      if (this.#length > start) this.#open?.formulas.push({ start, end: this.#length, tex: formula.tex });
    } else if (isUnprinted(element, classes) || (this.#open && isHidden(element, classes) && !isBlock(element))) {
      return;
    } else if (element.localName === 'br') this.#space();
    else if (isDisplayFormula(classes) && !place.runsOn) this.#readDisplay(element, place);
    else if (isBlock(element) || attribute(element, 'role') === 'paragraph') this.#readStructure(element, place);
    else this.#readInline(element, classes, place);
  }

  #readStructure(element: Element, place: Place): void {
    const names = namesOf(element);
    if (isFurniture(element, names) && !this.#isWrapper(element)) return;
    if (place.runsOn) {
      this.#space();
      this.readChildren(element, place);
      this.#space();
      return;
    }
    const isTable = element.localName === 'table' && isDataTable(element);
    const kind = headingRank(element)
      ? 'heading'
      : isTable
        ? 'table'
        : this.#spine.has(element) && element.localName !== 'p'
          ? undefined
          : kindOf(element, names);
    const runsOn = kind === 'heading' || (place.kind === 'table' && element.localName === 'tr');
    this.#readBlock(element, { ...place, element, kind: kind ?? place.kind, runsOn });
  }

  #readBlock(element: Element, place: Place): void {
    this.close();
    this.readChildren(element, place);
    this.close();
  }

  /** Reopens the paragraph that leads up to a displayed formula. */
  #readDisplay(element: Element, place: Place): void {
    if (!this.#open && this.blocks.at(-1)?.kind === place.kind) {
      this.#open = this.blocks.pop();
      this.#afterSpace = this.#open?.text.endsWith(' ') ?? true;
    }
    this.#space();
    const start = this.#length;
    this.readChildren(element, { ...place, runsOn: true });
    if (this.#open && !this.#open.formulas.some((formula) => formula.start >= start))
      this.#open.formulas.push({ start, end: this.#length });
    this.#space();
  }

  #readInline(element: Element, classes: string, place: Place): void {
    const name = element.localName;
    const cited = entriesLinkedBy(element, this.#bibliography.targets);
    if (!cited.length) {
      if (/ltx_note_outer|sidenote/.test(classes) || /^dt?-f(?:n|ootnote)$/.test(name)) {
        this.#notes.push([element, { ...place, element, kind: 'footnote', runsOn: false }]);
        return;
      }
      if (name === 'button' && !headingRank(place.element) && !this.#open) return;
      if (
        classes &&
        /overlay|tooltip|popover|popup|ltx_tag_note/.test(classes) &&
        !/\d/.test((element.textContent ?? '').slice(0, 0)) &&
        (element.textContent ?? '').length > 60
      )
        return;
    }
    const block = this.#open;
    const start = this.#length;
    // Distill draws its markers inside a shadow root.
    if (/^dt?-cite$/.test(name)) this.#add(element, `[${cited.map((id) => this.#labels.get(id)).join(', ')}]`, place);
    else this.readChildren(element, place);
    const open = this.#open;
    if (!open || (block && block !== open)) return;

    const end = this.#length - (this.#afterSpace ? 1 : 0);
    if (end <= start) return;
    const isPlain = !cited.length && name !== 'a' && name !== 'code' && !isRaised(element, classes);
    if (isPlain) return;
    const span = { start: open.text[start] === ' ' ? start + 1 : start, end };
    if (isRaised(element, classes)) open.superscripts.push(span);
    if (name === 'code') open.formulas.push(span);
    const hasInnerLinks = (open.links.at(-1)?.start ?? -1) >= start;
    if (!hasInnerLinks) open.links.push(...cited.map((reference) => ({ ...span, reference })));
    if (name === 'a' && !cited.length && element.hasAttribute('href')) open.linkedLength += end - start;
  }

  #isWrapper(element: Element): boolean {
    if (this.#spine.has(element)) return true;
    const paragraphs = element.querySelectorAll('p').length;
    return paragraphs > 5 && paragraphs > WRAPPER_SHARE * element.ownerDocument.querySelectorAll('p').length;
  }

  get #length(): number {
    return this.#open?.text.length ?? 0;
  }

  #add(node: Node, text: string, { element, kind }: Place): void {
    if (!this.#open && !text.trim()) return;
    this.#open ??= {
      text: '',
      pieces: [],
      element,
      kind,
      superscripts: [],
      links: [],
      formulas: [],
      linkedLength: 0,
      entriesBefore: this.#entriesBefore,
    };
    const added = append(this.#open, node, text, this.#afterSpace);
    if (added) this.#afterSpace = added.endsWith(' ');
  }

  #space(): void {
    if (!this.#open || this.#afterSpace) return;
    this.#open.text += ' ';
    this.#afterSpace = true;
  }
}
