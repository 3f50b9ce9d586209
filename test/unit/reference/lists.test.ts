import { describe, expect, it } from 'vitest';
import type { CslItem } from '../../../shared/model/csl.ts';
import { parseReferences } from '../../../shared/read/reference/parse-references.ts';

const TOPICS = ['Tidal mixing', 'Sediment transport', 'Salt marsh growth', 'Wave energy', 'Dune erosion'];
const JOURNALS = ['Journal of Coastal Research', 'Marine Geology', 'Ocean Dynamics', 'Water Resources Research'];

/** The last entry of a list in which what stands between asterisks is in italics. */
async function parseLast(marked: string[]): Promise<CslItem | undefined> {
  const fonts = marked.map((entry) =>
    entry.split('*').map((_, at, parts) => ({ start: parts.slice(0, at).join('').length, font: at % 2 })),
  );
  const texts = marked.map((entry) => entry.replaceAll('*', ''));
  return (await parseReferences(texts, fonts)).at(-1);
}

function listOf(entry: (title: string, journal: string, volume: number) => string): string[] {
  return TOPICS.flatMap((topic, i) =>
    JOURNALS.map((journal, j) => entry(`${topic} in estuaries`, journal, 10 * i + j + 1)),
  );
}

describe('an entry is read in the style of its list', () => {
  it('where only italics part the journal from the title', async () => {
    const entry = (title: string, journal: string, volume: number): string =>
      `Quill A B and Reed C 2019 ${title} *${journal}* ${volume} 141–9`;
    const list = listOf(entry);
    expect(await parseLast([...list, entry('Tides of the Wadden Sea', 'Coastal Zoology', 7)])).toMatchObject({
      title: 'Tides of the Wadden Sea',
      'container-title': 'Coastal Zoology',
    });
    expect(await parseLast([...list, entry('Tides of the Wadden', 'Sea Coastal Zoology', 7)])).toMatchObject({
      title: 'Tides of the Wadden',
      'container-title': 'Sea Coastal Zoology',
    });
  });

  it('but a book among articles stays a book', async () => {
    const list = listOf((title, journal, volume) => `Quill AB (2019) ${title}. *${journal}* ${volume}:141–149`);
    expect(await parseLast([...list, 'Reed C (2015) *Bed load of rivers*. Example Press, Oxford'])).toMatchObject({
      type: 'book',
      title: 'Bed load of rivers',
    });
  });
});

describe('of several works under one number, the first is read', () => {
  it.each([
    '(a) Quill, A. B.; Reed, C. Org. Lett. 2010, 12, 141−149. (b) Marsh, D. Chem. Rev. 2012, 14, 55. DOI: 10.1234/b.',
    'a) A. B. Quill, C. Reed, Org. Lett. 2010, 12, 141–149; b) D. Marsh, Chem. Rev. 2012, 14, 55, doi:10.1234/b.',
    'For recent reviews, see: (a) A. B. Quill and C. Reed, Org. Lett., 2010, 12, 141; (b) D. Marsh, Chem. Rev., 2012, 14, 55.',
    'See, e.g., A. B. Quill and C. Reed, Org. Lett. 12, 141 (2010).',
  ])('%s', async (text) => {
    const [item] = await parseReferences([text]);
    expect(item).toMatchObject({ author: [{ family: 'Quill' }, { family: 'Reed' }], volume: '12' });
    expect(item).not.toHaveProperty('DOI');
  });

  it('and an author called See keeps the name', async () => {
    const [item] = await parseReferences(['See, A. B., Reed, C., 2019. Tidal mixing. J. Coast. Res. 35, 141–149.']);
    expect(item?.author?.[0]).toEqual({ family: 'See', given: 'A. B.' });
  });
});
