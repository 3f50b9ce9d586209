import { IbidError } from '../../model/errors.ts';
import type { Notice, Paper, Sentence } from '../../model/paper.ts';
import { mergeFields, withoutBlanks } from '../fields/fields.ts';
import { untagged } from '../fields/untagged.ts';
import { type LinkedSentence, linkText } from '../link-text.ts';
import { type Bibliography, findBibliography } from './bibliography/find-bibliography.ts';
import { taggedReferences } from './bibliography/tagged-references.ts';
import type { Block } from './body/block.ts';
import { readBlocks } from './body/read-blocks.ts';
import { selectBody } from './body/select-body.ts';
import { ownIds, showsPaper } from './detect.ts';
import { readDeclared } from './metadata/declared.ts';
import { fullTextLinks } from './metadata/full-text-links.ts';
import { printedFields, sourceLineFields } from './metadata/printed-fields.ts';
import { recordOf, statedFields } from './metadata/record.ts';
import { conversionNotice } from './sites/arxiv.ts';
import { rangeWithin } from './text/anchored-text.ts';

/** A paper, and where each part of it is on its page. */
export interface PageReading {
  /** Its references are not parsed: their `csl` has only what the page's markup states, such as a DOI. */
  paper: Paper;
  /** The live range of a stretch of a sentence, by the sentence's index and offsets into its text. */
  rangeOf(sentence: number, start: number, end: number): Range;
  /** The element that prints a reference. One that is only in the page's metadata has none. */
  entryOf(referenceId: string): Element | undefined;
}

/**
 * Reads the paper on a page at once, without changing the page or asking for its layout.
 *
 * @throws IbidError `not-a-paper` where `detectPaper` finds none.
 */
export function scanPage(document: Document, url: string): PageReading {
  const declared = readDeclared(document, url);
  if (!showsPaper(document, declared)) {
    throw new IbidError(
      'not-a-paper',
      "There is no paper on this page. Open a paper's own page or its PDF, or paste its DOI.",
    );
  }
  const stated = statedFields(document, declared);
  const declaredIds = { ...withoutBlanks({ doi: stated.doi }), ...ownIds(declared) };
  const bibliography = findBibliography(document, { doi: declaredIds.doi, title: stated.title });
  const blocks = readBlocks(document.querySelector('body') ?? document.documentElement, bibliography);
  const body = selectBody(blocks, bibliography, untagged(stated.abstract));

  const abstract = body
    .filter(({ kind }) => kind === 'abstract')
    .map(({ text }) => text.trim())
    .join(' ');
  const fields = mergeFields([
    { abstract: abstract.length > (stated.abstract?.length ?? 0) ? abstract : undefined },
    stated,
    printedFields(document, declared.meta, stated, (node) => bibliography.nodes.has(node)),
    declaredIds.arxiv ? {} : sourceLineFields(frontMatter(blocks, body)),
  ]);
  const ids = { ...withoutBlanks({ doi: fields.doi }), ...declaredIds };

  const isPreview = bibliography.entries.length < (bibliography.promised ?? 0) / 2;
  const printed = isPreview ? [] : bibliography.entries.map(({ reference }) => reference);
  const references = printed.length ? printed : taggedReferences(declared.meta);
  const sections = [{ title: abstract ? 'Abstract' : '' }];
  const paragraphs = body.map((block, place) => {
    const follows = body[place - 1]?.kind === 'abstract' && block.kind !== 'abstract';
    if (block.kind === 'heading' || follows)
      sections.push({ title: block.kind === 'heading' ? block.text.trim() : '' });
    return { ...block, section: sections.length - 1 };
  });
  const linked = linkText(paragraphs, references);
  const notice: Notice | undefined = references.length ? undefined : conversionNotice(document);

  return {
    paper: {
      ids,
      csl: recordOf(fields, ids, declared),
      reader: 'html',
      references,
      sentences: linked.map((sentence) => withFormulas(sentence, body[sentence.paragraph])),
      sections,
      url: declared.url,
      ...withoutBlanks({ fullText: fullTextLinks(document, url, declared, ids), notices: notice && [notice] }),
    },
    rangeOf(index, start, end) {
      const sentence = linked[index];
      const block = sentence && body[sentence.paragraph];
      return block
        ? rangeWithin(document, block, sentence.offset + start, sentence.offset + end)
        : document.createRange();
    },
    entryOf: (id) => (isPreview ? undefined : entryElement(bibliography, id)),
  };
}

function entryElement({ entries }: Bibliography, id: string): Element | undefined {
  return entries.find(({ reference }) => reference.id === id)?.element;
}

/** What is printed before the paper's body, or the whole of a landing page up to its references. */
function frontMatter(blocks: Block[], body: Block[]): Block[] {
  const opening = body.find(({ kind }) => kind !== 'abstract')?.element;
  const end = blocks.findIndex(({ element, entriesBefore }) => element === opening || entriesBefore > 0);
  return end < 0 ? blocks : blocks.slice(0, end);
}

function withFormulas({ offset, ...sentence }: LinkedSentence, block: Block | undefined): Sentence {
  const formulas = (block?.formulas ?? []).flatMap(({ start, end, tex }) =>
    tex && start >= offset && end <= offset + sentence.text.length
      ? { start: start - offset, end: end - offset, tex }
      : [],
  );
  return { ...sentence, ...(formulas.length > 0 && { formulas }) };
}
