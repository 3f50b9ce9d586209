import type { Paper } from '../../shared/model/paper.ts';
import type { Update, Work } from '../../shared/model/resolution.ts';

const UPDATES: Partial<Record<Update['type'], string>> = {
  retraction: 'This work has been retracted.',
  withdrawal: 'This work has been withdrawn.',
  concern: 'Its publisher has expressed concern about this work.',
};

/** What someone about to cite a work should know. */
export function warningsOn({ updates = [], versions = [] }: Pick<Work, 'updates' | 'versions'>): string[] {
  const warnings = new Set(updates.flatMap(({ type }) => UPDATES[type] ?? []));
  if (versions.some(({ kind }) => kind === 'published')) {
    warnings.add('This is the preprint. The library offers its published version too.');
  }
  return [...warnings];
}

export function warningsAbout(work: Work | undefined, { reader }: Paper): string[] {
  if (work) return warningsOn(work);
  return reader === 'html'
    ? ['No provider has confirmed this record. It is the page’s own.']
    : ['No provider has confirmed this record. It was read from the PDF, so check it.'];
}
