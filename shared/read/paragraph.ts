/** A stretch of text, in UTF-16 offsets; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
}

/** A link that the document itself makes from its text to an entry of its bibliography. */
export interface Link extends Span {
  /** The entry's id. */
  reference: string;
  /** The link names its entry, as a page's does, and was not placed by its position, as a PDF's is. */
  exact?: boolean;
}

/** What a reader found in a document, before sentences and markers are told apart. */
export interface Paragraph {
  text: string;
  section: number;
  /** `body` when left out. */
  kind?: 'body' | 'abstract' | 'heading' | 'caption' | 'table' | 'footnote';
  /** Raised text of any sort: markers, exponents, footnote marks. */
  superscripts?: Span[];
  links?: Link[];
  /** Stretches known to be mathematics or code, which hold no marker and no end of a sentence. */
  formulas?: Span[];
  /** How many entries are printed before this paragraph. Tells apart several bibliographies with the same labels. */
  entriesBefore?: number;
}

export function overlaps(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

export function byStart(a: Span, b: Span): number {
  return a.start - b.start;
}

/** A test of whether any of `spans` holds the character at an offset, in constant time. */
export function coverage(spans: Span[], length: number): (offset: number) => boolean {
  if (spans.length === 0) return () => false;
  const covered = new Uint8Array(length);
  for (const { start, end } of spans) covered.fill(1, start, end);
  return (offset) => covered[offset] === 1;
}
