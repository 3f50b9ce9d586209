import { describe, expect, test } from 'vitest';
import type { Resolution } from '../../../shared/model/resolution.ts';
import type { StandInWork } from '../../stand-in/providers/providers.ts';
import { createWorld, inJournal, work } from './world.ts';

const TITLE = 'Early mobilisation after hip fracture in the very old';
const TRIAL = work(
  'Mara Okafor; Jon Lindqvist; Wei Tan',
  2011,
  TITLE,
  inJournal('The Lancet', 377, '1201-1209', '10.5555/trial.1'),
);
const UNPAGED = `Okafor M, Lindqvist J, Tan W. ${TITLE}. Lancet. 2011.`;
const PAGED = `Okafor M, Lindqvist J, Tan W. ${TITLE}. Lancet. 2011;377:1201-9.`;
const UNTITLED = 'M. Okafor, J. Lindqvist, and W. Tan, Lancet 377, 1201 (2011).';
const OTHER_DOI = '10.5555/other.2';
const NOWHERE = { 'container-title': undefined, volume: undefined, page: undefined };
const AS_ERRATUM = { crossref: { 'update-to': [{ DOI: TRIAL.DOI, type: 'erratum' }] } };

async function resolveAmong(works: StandInWork[], text: string): Promise<Resolution | undefined> {
  return (await createWorld(works.map((item) => ({ ...item, at: ['crossref'] }))).resolve([text]))[0];
}

function companion(changes: StandInWork): StandInWork {
  return { ...TRIAL, DOI: OTHER_DOI, ...changes };
}

function matchedTo(doi?: string): object {
  return { status: 'matched', ids: { doi } };
}

describe('an entry without pages', () => {
  test.each<[string, StandInWork]>([
    ['a letter by the same authors', { page: '2751-2752' }],
    ['a meeting abstract', { page: 'S12' }],
    ['an erratum that bears its title', { page: undefined, ...AS_ERRATUM }],
    ['a follow-up', { title: `${TITLE}: ten years on`, page: '2751-2760' }],
    ['a poster', { ...NOWHERE, type: 'document' }],
  ])('is uncertain if providers hold only %s', async (_, changes) => {
    expect((await resolveAmong([companion(changes)], UNPAGED))?.status).toBe('uncertain');
  });

  test('matches a full article, even one that was corrected in place', async () => {
    expect(await resolveAmong([{ ...TRIAL, ...AS_ERRATUM }], UNPAGED)).toMatchObject(matchedTo(TRIAL.DOI));
  });

  test('is not matched to the same paper at another conference', async () => {
    const talk = (name: string): StandInWork =>
      companion({ ...NOWHERE, type: 'paper-conference', 'container-title': name });
    const text = `M. Okafor, J. Lindqvist, and W. Tan. ${TITLE}. In KDD, 2011.`;
    expect((await resolveAmong([talk('IEEE Conference on Robotics (ICRA)')], text))?.status).toBe('uncertain');
    expect((await resolveAmong([talk('Proceedings of the ACM SIGKDD Conference')], text))?.status).toBe('matched');
  });
});

test('an entry that names no venue is not matched to the data behind it, unless it names the repository', async () => {
  const data = companion({ ...NOWHERE, type: 'dataset', publisher: 'Dryad' });
  const text = `Okafor M, Lindqvist J, Tan W (2011). ${TITLE}.`;
  expect((await resolveAmong([data], text))?.status).toBe('uncertain');
  expect(await resolveAmong([data], `${text} Dryad.`)).toMatchObject(matchedTo(OTHER_DOI));
});

test.each([
  'Publisher’s Note: %',
  'ChemInform Abstract: %',
  'Inside Cover: %',
  'Data from: %',
  '% (vol 377, pg 1201, 2011)',
])('an article is not “%s”', async (form) => {
  const piece = companion({ title: form.replace('%', TITLE), page: undefined });
  expect((await resolveAmong([piece], PAGED))?.status).toBe('unmatched');
});

test('an entry with no title means the article, not a correction filed under the same page', async () => {
  const correction = companion({ title: `Correction to: ${TITLE}` });
  expect(await resolveAmong([correction, TRIAL], UNTITLED)).toMatchObject(matchedTo(TRIAL.DOI));
});

describe('a printed DOI gives way to the article when it is that of', () => {
  const unsigned = { author: undefined, title: undefined, page: undefined };

  test.each<[string, string, StandInWork]>([
    ['the journal', UNTITLED, { ...unsigned, ...NOWHERE, title: 'The Lancet', crossref: { type: 'journal' } }],
    ['the issue', PAGED, { ...unsigned, crossref: { type: 'journal-issue' } }],
    ['an erratum that bears its title', UNPAGED, { page: undefined, ...AS_ERRATUM }],
    ['a sister study', UNPAGED, { title: TITLE.replace('hip', 'spine'), page: '1210-1219' }],
    ['a later follow-up', UNPAGED, { title: `${TITLE}: ten years on`, issued: { 'date-parts': [[2021]] } }],
  ])('%s', async (_, text, changes) => {
    const result = await resolveAmong([TRIAL, companion(changes)], `${text} doi:${OTHER_DOI}`);
    expect(result).toMatchObject(matchedTo(TRIAL.DOI));
    expect(result?.reasons?.[0]).toContain('belongs to another work');
  });
});

test.each([UNPAGED, UNTITLED.replace(', J. Lindqvist, and W. Tan', ' et al.')])(
  'the DOI of a co-author’s other paper is no candidate: %s',
  async (text) => {
    const other = work(
      'Ann Roth; Mara Okafor; Wei Tan; Pia Sol',
      2011,
      'Vitamin E and cancer',
      inJournal('The Lancet', 377, '56-65', OTHER_DOI),
    );
    const result = await resolveAmong([other], `${text.replace('Lindqvist J', 'Berg K, Dahl L')} doi:${OTHER_DOI}`);
    expect(result?.status).toBe('unmatched');
  },
);

describe('an entry that the parser misreads is still matched', () => {
  const chapter = work('Ada Stone', 2012, 'Weighting a survey of rare plants', {
    type: 'chapter',
    'container-title': 'Field Methods for Botanists',
    page: '599-619',
    DOI: OTHER_DOI,
  });

  test.each<[string, StandInWork]>([
    ['dx.doi.org/10.5555/trial.1', TRIAL],
    [`${TITLE}. Okafor M, Lindqvist J, Tan W. Lancet 377:1201-1209, 2011`, TRIAL],
    [`Lobato Vega (2011). ${TITLE}.`, { ...TRIAL, author: [{ family: 'Lobato Vega', given: 'Enrique' }] }],
    [
      `M. Okafor, A., Lindqvist, J., Tan, W. (2011). ${TITLE}. The Lancet, 377, 1201-1209.`,
      { ...TRIAL, author: TRIAL.author?.with(0, { family: 'M. Okafor', given: 'Ada' }) },
    ],
    ['Stone A. Weighting a survey of rare plants. Field Methods for Botanists. 2012.', chapter],
    [
      'A. Stone, in Field Methods for Botanists, edited by G. Marsh and G. B. Orr (Springer, Berlin, 2012), pp. 599–619.',
      chapter,
    ],
  ])('%s', async (text, item) => {
    expect(await resolveAmong([item], text)).toMatchObject(matchedTo(item.DOI));
  });
});

test('a conference paper printed like a journal article is cited as a conference paper', async () => {
  const preprint = work('Kim Lee', 2021, 'Sparse kernels for long sequences', {
    type: 'article',
    at: ['arxiv'],
    custom: { arxiv: '2101.00001' },
  });
  const text = 'Lee K. Sparse kernels for long sequences. Adv Neural Inf Process Syst. 2021;34:5998-6008.';
  expect((await createWorld([preprint]).resolve([text]))[0]?.bibtex).toMatch(/^@inproceedings/);
});

test('an entry whose text is only its label is searched for by its fields', async () => {
  const references = [{ id: '0', text: '[3]', csl: { ...TRIAL, DOI: undefined } }];
  const [result] = await createWorld([{ ...TRIAL, at: ['crossref'] }]).resolve([], { references });
  expect(result).toMatchObject(matchedTo(TRIAL.DOI));
});
