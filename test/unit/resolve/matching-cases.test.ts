import { describe, expect, test } from 'vitest';
import { createWorld, inJournal, work } from './world.ts';

const ATTENTION = work('Ashish Vaswani; Noam Shazeer; Niki Parmar', 2017, 'Attention Is All You Need', {
  type: 'paper-conference',
  'container-title': 'Neural Information Processing Systems',
  custom: { arxiv: '1706.03762' },
});
const CITES_ATTENTION =
  'A. Vaswani, N. Shazeer, and N. Parmar. Attention is all you need. In Advances in Neural Information Processing Systems, 2017.';

const TRIAL = work(
  'Mara Okafor; Jon Lindqvist; Wei Tan',
  2011,
  'Early mobilisation after hip fracture in the very old',
  inJournal('The Lancet', 377, '1201-1209', '10.5555/trial'),
);
const CITES_TRIAL =
  'Okafor M, Lindqvist J, Tan W. Early mobilisation after hip fracture in the very old. Lancet. 2011;377:1201-9.';
const LETTER = work('Mara Okafor', 2011, TRIAL.title ?? '', inJournal('The Lancet', 378, '44', '10.5555/letter'));

describe('look-alikes', () => {
  test.each([
    ['its reviewer', 'Dudley Shapere'],
    ['the author and the reviewer', 'Thomas S. Kuhn; Dudley Shapere'],
    ['the author alone', 'Thomas S. Kuhn'],
  ])('a book is not its review, signed by %s, and is exported as a book', async (_, signed) => {
    const review = work(
      signed,
      1962,
      'The Structure of Scientific Revolutions',
      inJournal('Physics Today', 16, '69', '10.5555/review'),
    );
    const [result] = await createWorld([review]).resolve([
      'Kuhn, T. S. (1962). The Structure of Scientific Revolutions. Chicago: University of Chicago Press.',
    ]);
    expect(result).toMatchObject({ status: 'unmatched', bibtex: expect.stringMatching(/^@book\{kuhn1962/) });
    expect(result?.csl.custom?.unverified).toContain('University of Chicago Press');
  });

  test('an article is told from a letter with its title and first author by volume and page', async () => {
    const cites = [CITES_TRIAL, `Okafor M. ${TRIAL.title}. Lancet. 2011;378:44.`];
    const results = await createWorld([LETTER, TRIAL]).resolve(cites);
    expect(results.map(({ status, ids }) => [status, ids?.doi])).toEqual([
      ['matched', TRIAL.DOI],
      ['matched', LETTER.DOI],
    ]);
  });

  test.each([CITES_TRIAL, CITES_TRIAL.replace(';377:1201-9', '')])(
    'a letter does not stand in for a missing article: %s',
    async (text) => {
      const [result] = await createWorld([LETTER]).resolve([text]);
      expect(result?.status).not.toBe('matched');
    },
  );

  test.each(['Correction: %', 'Erratum to “%”', 'Retraction Note: %', 'Comment on “%”', '%—Reply', '%: Corrigendum'])(
    'an article is not “%s”',
    async (form) => {
      const notice = { ...TRIAL, title: form.replace('%', TRIAL.title ?? ''), DOI: '10.5555/notice', page: undefined };
      const [result] = await createWorld([notice]).resolve([CITES_TRIAL]);
      expect(result?.status).toBe('unmatched');
    },
  );

  test('a title with “not” in it is another work', async () => {
    const [result] = await createWorld([
      { ...ATTENTION, title: 'Attention Is Not All You Need', DOI: '10.5555/not' },
    ]).resolve([CITES_ATTENTION]);
    expect(result?.status).toBe('unmatched');
  });

  test('Part I is not Part II', async () => {
    const part = (number: string): ReturnType<typeof work> =>
      work('Ida Brandt', 1998, `Waves in layered media. Part ${number}`, {
        'container-title': 'Wave Motion',
        DOI: `10.5555/${number}`,
      });
    const text = 'Brandt, I. (1998). Waves in layered media. Part I. Wave Motion.';
    expect((await createWorld([part('II')]).resolve([text]))[0]?.status).toBe('unmatched');
    expect((await createWorld([part('II'), part('1')]).resolve([text]))[0]).toMatchObject({
      status: 'matched',
      ids: { doi: '10.5555/1' },
    });
  });

  test('“Deep Learning” matches only with agreeing authors', async () => {
    const real = work(
      'Yann LeCun; Yoshua Bengio; Geoffrey Hinton',
      2015,
      'Deep learning',
      inJournal('Nature', 521, '436-444', '10.1038/nature14539'),
    );
    const results = await createWorld([real]).resolve([
      'LeCun, Y., Bengio, Y., & Hinton, G. (2015). Deep learning. Nature.',
      'Rusk, N. (2015). Deep learning. Nature.',
      'Deep Learning. 2015.',
    ]);
    expect(results.map(({ status }) => status === 'matched')).toEqual([true, false, false]);
  });

  test('two records that fit alike leave the entry uncertain, with both as candidates', async () => {
    const [result] = await createWorld([TRIAL, { ...TRIAL, DOI: '10.5555/twin' }]).resolve([CITES_TRIAL]);
    expect(result?.status).toBe('uncertain');
    expect(result?.candidates?.map(({ ids }) => ids.doi).sort()).toEqual(['10.5555/trial', '10.5555/twin']);
    expect(result?.candidates?.[1]?.bibtex).toContain('@article');
  });
});

test('a book that an index knows only by title and author is still cited as a book', async () => {
  const book = work('Ada Stone', 1994, 'Sampling rare populations', { type: 'document', at: ['semanticScholar'] });
  const [result] = await createWorld([book]).resolve(['Stone, A. (1994). Sampling rare populations. New York: Wiley.']);
  expect(result).toMatchObject({ status: 'matched', bibtex: expect.stringMatching(/^@book.*Stone, Ada.*Wiley/s) });
  expect(result?.reasons).toContain('What Semantic Scholar lacks is as printed.');
});

describe('entries with no title', () => {
  const letter = work('Lena Vogt; Raj Mehta', 2017, 'Spin waves in a kagome magnet', {
    'container-title': 'Physical Review Letters',
    volume: '118',
    number: '077201',
    DOI: '10.5555/prl',
  });

  test('are matched on journal, volume, page and author', async () => {
    const [result] = await createWorld([letter]).resolve([
      'L. Vogt and R. Mehta, Phys. Rev. Lett. 118, 077201 (2017).',
    ]);
    expect(result).toMatchObject({ status: 'matched', csl: { title: letter.title } });
  });

  test.each([
    'L. Vogt and R. Mehta, Phys. Rev. Lett. 118, 077202 (2017).',
    'L. Vogt and R. Mehta, Phys. Rev. B 118, 077201 (2017).',
    'P. Ames and T. Sato, Phys. Rev. Lett. 118, 077201 (2017).',
  ])('are not matched when one of those differs: %s', async (text) => {
    expect((await createWorld([letter]).resolve([text]))[0]?.status).not.toBe('matched');
  });
});

describe('a printed DOI', () => {
  const other = work(
    'Pia Roth',
    2003,
    'Lichens of the high Andes',
    inJournal('Bryologist', 106, '1-9', '10.5555/lichens'),
  );

  test('that belongs to another work is not trusted, and the conflict is shown', async () => {
    const [result] = await createWorld([TRIAL, other]).resolve([`${CITES_TRIAL} doi:10.5555/lichens`]);
    expect(result).toMatchObject({ status: 'matched', ids: { doi: TRIAL.DOI } });
    expect(result?.reasons?.[0]).toBe(
      'The printed DOI 10.5555/lichens belongs to another work: “Lichens of the high Andes”.',
    );
  });

  test('that belongs to another work stays out of the BibTeX of an unmatched entry', async () => {
    const [result] = await createWorld([other]).resolve([`${CITES_TRIAL} https://doi.org/10.5555/lichens`]);
    expect(result?.status).toBe('unmatched');
    expect(result?.bibtex).not.toMatch(/^\s*(?:doi|url)\s*=/m);
  });

  test('of a letter about the article gives way to the article', async () => {
    const [result] = await createWorld([TRIAL, LETTER]).resolve([`${CITES_TRIAL} doi:10.5555/letter`]);
    expect(result).toMatchObject({ status: 'matched', ids: { doi: TRIAL.DOI } });
    expect(result?.reasons?.[0]).toContain('10.5555/letter belongs to another work');
  });

  test('with a slip in it is reported, and the work is found by search', async () => {
    const [result] = await createWorld([TRIAL]).resolve([`${CITES_TRIAL} doi:10.5555/trail1`]);
    expect(result).toMatchObject({ status: 'matched', ids: { doi: TRIAL.DOI } });
    expect(result?.reasons?.[0]).toBe('The printed DOI 10.5555/trail1 was not found.');
  });

  test('is enough on its own, as is an arXiv id', async () => {
    const results = await createWorld([TRIAL, ATTENTION]).resolve([
      'https://doi.org/10.5555/TRIAL',
      'arXiv:1706.03762v5',
    ]);
    expect(results.map(({ status, csl }) => [status, csl.title])).toEqual([
      ['matched', TRIAL.title],
      ['matched', ATTENTION.title],
    ]);
  });

  test('may be an alias, hold a comma or need encoding', async () => {
    const odd = ['10.5555/a,1', '10.1002/1520-6394(2000)12:3<118::aid-da2>3.0.co;2-#'].map((DOI) => ({
      ...other,
      DOI,
    }));
    const aliased = { ...TRIAL, crossref: { aliases: ['10.5555/old.1'] } };
    const results = await createWorld([...odd, aliased]).resolve([
      ...odd.map(({ DOI }) => `doi:${DOI}`),
      `${CITES_TRIAL} doi:10.5555/old.1`,
    ]);
    expect(results.map(({ ids, provider }) => [ids?.doi, provider])).toEqual(
      [...odd, TRIAL].map(({ DOI }) => [DOI, 'Crossref']),
    );
  });
});

describe('versions', () => {
  test.each(['semanticScholar', 'openAlex', 'dblp', 'openReview', 'arxiv'] as const)(
    'a conference paper with no DOI, known only to %s, is cited as the conference paper',
    async (provider) => {
      const [result] = await createWorld([{ ...ATTENTION, at: [provider] }]).resolve([CITES_ATTENTION]);
      expect(result?.status).toBe('matched');
      expect(result?.bibtex).toMatch(/^@inproceedings.*booktitle = \{[^}]*Neural Information Processing Systems/s);
    },
  );

  test('a conference paper keeps its own year when the index dates it by its preprint', async () => {
    const adam = work('Diederik P. Kingma; Jimmy Ba', 2014, 'Adam: A Method for Stochastic Optimization', {
      type: 'paper-conference',
      'container-title': 'International Conference on Learning Representations',
      custom: { arxiv: '1412.6980' },
    });
    const [result] = await createWorld([adam]).resolve([
      'D. P. Kingma and J. Ba. Adam: A method for stochastic optimization. ICLR, 2015.',
    ]);
    expect(result?.bibtex).toMatch(/^@inproceedings\{kingma2015/);
    expect(result?.versions).toMatchObject([{ kind: 'preprint', ids: { arxiv: '1412.6980' } }]);
  });

  const both = work('Juan Maldacena', 1998, 'The large N limit of superconformal field theories and supergravity', {
    ...inJournal('Advances in Theoretical and Mathematical Physics', 2, '231-252', '10.5555/atmp'),
    custom: { arxiv: 'hep-th/9711200' },
  });

  test.each(['arXiv:hep-th/9711200', 'arXiv preprint'])(
    'a preprint cited as “%s” stays one, and its journal version is offered',
    async (where) => {
      const [result] = await createWorld([both]).resolve([`J. Maldacena. ${both.title}. ${where}, 1997.`]);
      expect(result).toMatchObject({ status: 'matched', ids: { arxiv: 'hep-th/9711200' } });
      expect(result?.csl.DOI).toBeUndefined();
      expect(result?.versions).toMatchObject([{ kind: 'published', csl: { DOI: '10.5555/atmp', volume: '2' } }]);
    },
  );

  test('a journal article cited with its arXiv id is the journal article, and its preprint is offered', async () => {
    const world = createWorld([both]);
    const [result] = await world.resolve([
      'J. Maldacena, Adv. Theor. Math. Phys. 2, 231 (1998), arXiv:hep-th/9711200.',
    ]);
    expect(result).toMatchObject({ status: 'matched', ids: { doi: '10.5555/atmp', arxiv: 'hep-th/9711200' } });
    expect(result?.bibtex).toMatch(/^@article.*eprint/s);
    expect(result?.versions).toMatchObject([{ kind: 'preprint', csl: { publisher: 'arXiv' } }]);
    expect(world.providers.log.filter(({ url }) => url.includes('query.bibliographic'))).toEqual([]);
  });

  test('a preprint cited by its DOI under its server’s name is matched', async () => {
    const preprint = work('Mara Okafor', 2020, 'Walking after surgery', { type: 'article', DOI: '10.22541/au.1' });
    const [result] = await createWorld([preprint]).resolve([
      'Okafor M. Walking after surgery. J Open Drafts. 2020. doi:10.22541/au.1',
    ]);
    expect(result?.status).toBe('matched');
  });

  test('a preprint is not swapped in for the article that was cited', async () => {
    const preprint = {
      ...TRIAL,
      type: 'article',
      DOI: '10.1101/2010.01.01.123456',
      'container-title': undefined,
      volume: undefined,
      page: undefined,
    };
    const [result] = await createWorld([preprint]).resolve([CITES_TRIAL]);
    expect(result?.status).toBe('uncertain');
    expect(result?.reasons).toContain('One is a preprint and the other is published.');
  });
});
