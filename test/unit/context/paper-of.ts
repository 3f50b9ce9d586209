import type { Paper } from '../../../shared/model/paper.ts';

/** A paper from its paragraphs' sentences, in which `[a]` cites the reference `a`. */
export function paperOf(...paragraphs: string[][]): Paper {
  const sentences = paragraphs.flatMap((texts, paragraph) =>
    texts.map((text) => ({
      text,
      section: 0,
      paragraph,
      citations: [...text.matchAll(/\[([a-z,]+)\]/g)].map(({ 0: marker, 1: ids = '', index }) => ({
        start: index,
        end: index + marker.length,
        references: ids.split(','),
      })),
    })),
  );
  const ids = new Set(sentences.flatMap(({ citations }) => citations.flatMap(({ references }) => references)));
  const references = [...ids].map((id) => ({ id, label: id, text: `Entry ${id}`, csl: { title: `Work ${id}` } }));
  return { ids: {}, csl: { title: 'A paper' }, reader: 'html', references, sentences, sections: [{ title: 'Method' }] };
}
