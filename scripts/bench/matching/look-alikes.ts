import type { CrossrefWork } from '../../../shared/resolve/providers/crossref-work.ts';

type Change = (work: CrossrefWork, title: string) => Partial<CrossrefWork>;

const STRANGERS = [{ given: 'Imke', family: 'Vandersloot' }];

function later({ issued, volume }: CrossrefWork, years: number): Partial<CrossrefWork> {
  return {
    issued: { 'date-parts': [[Number(issued?.['date-parts']?.[0]?.[0]) + years]] },
    'published-print': undefined,
    volume: volume && String(Number.parseInt(volume, 10) + years),
    issue: '12',
    page: '9041-9042',
    'article-number': undefined,
  };
}

const elsewhere = {
  'container-title': ['Quarterly Notices'],
  'short-container-title': [],
  volume: '77',
  type: 'journal-article',
};

/** The kinds of record that are mistaken for a work. */
const LOOK_ALIKES: Record<string, Change> = {
  correction: (work, title) => ({ ...later(work, 0), title: [`Correction: ${title}`] }),
  erratum: (work, title) => ({ ...later(work, 1), title: [`Erratum to “${title}”`] }),
  reply: (work, title) => ({ ...later(work, 0), title: [`${title}—Reply`], subtitle: [] }),
  letter: (work) => ({ ...later(work, 1), author: work.author?.slice(0, 1) }),
  'letter in the same volume': (work) => ({ ...later(work, 0), author: work.author?.slice(0, 1) }),
  review: (work) => ({ ...later(work, 1), ...elsewhere, author: [...STRANGERS, ...(work.author ?? [])] }),
  namesake: (work) => ({ ...later(work, 0), ...elsewhere, author: STRANGERS }),
  sequel: (work, title) => ({ ...later(work, 0), title: [`${title}. Part II`], subtitle: [] }),
  negation: (work, title) => ({ ...later(work, 0), title: [title.replace(/^(\S+) ?/, '$1 not ')] }),
  sibling: (work, title) => ({ ...later(work, 0), title: [title.replace(/\p{L}{4,}(?=\P{L}*$)|$/u, 'zebrafish')] }),
  talk: (work) => ({
    ...later(work, -1),
    type: 'proceedings-article',
    'container-title': ['Proceedings of the Lisbon Symposium'],
    'short-container-title': [],
    volume: undefined,
    issue: undefined,
  }),
  preprint: (work) => ({
    ...later(work, -1),
    type: 'posted-content',
    subtype: 'preprint',
    'container-title': [],
    'short-container-title': [],
    volume: undefined,
    issue: undefined,
    page: undefined,
  }),
};

/** Two look-alikes of a work. Each one's DOI ends in its kind. Only journals print letters. */
export function lookAlikesOf(work: CrossrefWork, random: () => number): CrossrefWork[] {
  const possible = Object.entries(LOOK_ALIKES).filter(
    ([name]) => work.type === 'journal-article' || !name.startsWith('letter'),
  );
  const kinds = possible.map((kind) => ({ kind, order: random() }));
  return kinds
    .sort((a, b) => a.order - b.order)
    .slice(0, 2)
    .map(({ kind: [name, change] }) => ({
      ...work,
      ...change(work, [work.title ?? []].flat()[0] ?? ''),
      DOI: `10.5555/${work.DOI}/${name.replaceAll(' ', '-')}`,
      relation: {},
      reference: undefined,
    }));
}
