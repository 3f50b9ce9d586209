import { describe, expect, test } from 'vitest';
import { createLocalPorts } from '../../../shared/ports/local.ts';
import { resolveInBatches } from '../../../shared/resolve/resolve-in-batches.ts';
import { createResolver, type Resolver } from '../../../shared/resolve/resolver.ts';
import type { Fault } from '../../stand-in/providers/faults.ts';
import { articles, asReferences, cite, createWorld, work } from './world.ts';

const CITED = articles(12);
const TEXTS = CITED.map((item, index) => cite(item, index % 2 === 0));
const FAULTS: Fault[] = ['unreachable', 'timeout', 429, 503, 403, 404, 'html', 'cut-off'];
const PAPER = { paper: { doi: '10.5555/citing' } };

describe.each(FAULTS)('a provider that fails with %s', (fault) => {
  test.each(['crossref', 'openAlex', 'semanticScholar'] as const)(
    'is %s, and the others find everything in good time',
    async (provider) => {
      const world = createWorld(CITED);
      world.providers.fail(provider, fault);
      const results = await world.resolve(TEXTS, PAPER);
      expect(results.map(({ status, ids }) => [status, ids?.doi])).toEqual(CITED.map(({ DOI }) => ['matched', DOI]));
      expect(Math.max(...results.map(({ afterMs }) => afterMs))).toBeLessThan(7000);
      expect(world.providers.log.filter(({ overLimit }) => overLimit)).toEqual([]);
    },
  );

  test('is arXiv, and DataCite stands in', async () => {
    const world = createWorld([work('Kim Lee', 2021, 'Sparse kernels', { custom: { arxiv: '2101.00001' } })]);
    world.providers.fail('arxiv', fault);
    const [result] = await world.resolve(['K. Lee. Sparse kernels. arXiv:2101.00001, 2021.']);
    expect(result).toMatchObject({
      status: 'matched',
      provider: 'DataCite',
      bibtex: expect.stringContaining('eprint = {2101.00001}'),
    });
    expect(result?.afterMs).toBeLessThan(4000);
  });
});

test('with no network, everything is unavailable at once, with BibTeX from the printed text', async () => {
  const world = createWorld([]);
  world.providers.fail('all', 'unreachable');
  const results = await world.resolve(
    articles(50).map((item, index) => cite(item, index % 2 === 0)),
    PAPER,
  );
  expect(new Set(results.map(({ status }) => status))).toEqual(new Set(['unavailable']));
  expect(Math.max(...results.map(({ afterMs }) => afterMs))).toBeLessThan(1000);
  expect(results[0]?.bibtex).toMatch(/^@article\{abara2000.*alpine lakes.*doi = \{10.5555\/field.0\}.*unverified/s);
  expect(results[0]?.reasons).toContain('Crossref could not be reached. Check the connection and try again.');
});

test.each<Fault>(['unreachable', 'timeout', 429, 503, 'html', 'cut-off'])(
  'a passing %s at Crossref is retried',
  async (fault) => {
    const world = createWorld(CITED.map((item) => ({ ...item, at: ['crossref'] })));
    world.providers.fail('crossref', fault, { times: 2 });
    expect((await world.resolve(TEXTS)).filter(({ status }) => status !== 'matched')).toEqual([]);
  },
);

test('a provider that stays down is asked only a few times', async () => {
  const world = createWorld(articles(50));
  world.providers.fail('crossref', 503);
  await world.resolve(articles(50).map((item) => cite(item)));
  expect(world.providers.log.filter(({ provider }) => provider === 'crossref').length).toBeLessThanOrEqual(5);
});

test('a bot check at DBLP is left alone, and does not make a missing work unavailable', async () => {
  const world = createWorld([]);
  world.providers.fail('dblp', 'html');
  const texts = ['Fast', 'Slow'].map(
    (word) => `A. Roy. ${word} joins on graphs. In Proceedings of the Data Conference, 2019.`,
  );
  const results = await world.resolve(texts);
  expect(results.map(({ status }) => status)).toEqual(['unmatched', 'unmatched']);
  expect(results[0]?.reasons?.at(-1)).toContain('DBLP is turning programs away');
  await world.resolve(texts);
  expect(world.providers.log.filter(({ provider }) => provider === 'dblp')).toHaveLength(1);
});

test('a conference paper is unavailable, not unmatched, while Semantic Scholar cannot be asked', async () => {
  const world = createWorld([]);
  world.providers.fail('semanticScholar', 429);
  expect(
    (await world.resolve(['A. Roy. Fast joins on graphs. In Proceedings of the Data Conference, 2019.']))[0]?.status,
  ).toBe('unavailable');
});

test('OpenAlex is not searched once its allowance for the day is nearly spent', async () => {
  const world = createWorld([], {}, { openAlexCredits: 150 });
  await world.resolve(articles(30).map((item) => cite(item)));
  const asked = world.providers.log.filter(({ provider }) => provider === 'openAlex');
  expect(asked.length).toBeGreaterThan(0);
  expect(asked.filter(({ overLimit }) => overLimit)).toEqual([]);
});

test('keys go to their own providers and into no result', async () => {
  const world = createWorld([], {
    contactEmail: 'secret@example.org',
    s2ApiKey: 'secret-s2',
    openAlexApiKey: 'secret-alex',
  });
  world.providers.fail('all', 'unreachable');
  expect(JSON.stringify(await world.resolve(TEXTS))).not.toContain('secret');
  const sent = world.providers.log.flatMap(
    ({ provider, url, headers }) =>
      `${url} ${[...headers]}`.match(/secret[\w-]*/g)?.map((key) => `${provider} ${key}`) ?? [],
  );
  expect([...new Set(sent)].sort()).toEqual([
    'crossref secret',
    'datacite secret',
    'openAlex secret-alex',
    'semanticScholar secret-s2',
  ]);
});

test('unattended work waits for the details that a reader would go without', async () => {
  const [item = {}] = CITED;
  const { ports } = createWorld([{ ...item, openAccessUrl: 'https://open.example/1.pdf' }]);
  const fetch: typeof ports.fetch = async (url, init) => {
    if (url.includes('openalex')) await ports.clock.sleep(4000);
    return ports.fetch(url, init);
  };
  const ask = (patient: boolean): ReturnType<Resolver['work']> =>
    createResolver({ ...ports, fetch }, {}, { patient }).work('10.5555/field.0');
  expect((await ask(false)).openAccessUrl).toBeUndefined();
  expect((await ask(true)).openAccessUrl).toBe('https://open.example/1.pdf');
});

describe('in batches', () => {
  /** A Worker on the free plan, where the 51st request of a call throws. */
  function freePlan(world: ReturnType<typeof createWorld>, used: number[]): Pick<Resolver, 'resolve'> {
    return {
      resolve(request, options) {
        const call = used.push(0) - 1;
        const fetch: typeof world.ports.fetch = async (url, init) => {
          used[call] = (used[call] ?? 0) + 1;
          if ((used[call] ?? 0) > 50) throw new Error('Too many subrequests.');
          return world.ports.fetch(url, init);
        };
        return createResolver(createLocalPorts({ ...world.ports, fetch }), {}).resolve(request, options);
      },
    };
  }

  test('no call passes 50 requests, even when every provider must be asked for every entry', async () => {
    const texts = articles(20).map(({ title }) => `A. Roy. ${title}. In Proceedings of the Data Conference, 2019.`);
    const used: number[] = [];
    const results = await Array.fromAsync(
      resolveInBatches(freePlan(createWorld([]), used), { ...PAPER, references: asReferences(texts) }),
    );
    expect(results.map(({ status }) => status)).toEqual(texts.map(() => 'unmatched'));
    expect(Math.max(...used)).toBeLessThanOrEqual(50);
  });

  test('entries that a call had no requests left for are asked again', async () => {
    const works = articles(40);
    const texts = works.map((item, index) => `${cite(item)} doi:10.5555/wrong.${index}`);
    const used: number[] = [];
    const results = await Array.fromAsync(
      resolveInBatches(freePlan(createWorld(works), used), { references: asReferences(texts) }),
    );
    expect(used[0]).toBeGreaterThan(50);
    expect(results.map(({ status }) => status)).toEqual(texts.map(() => 'matched'));
  });

  test('a deposited list is fetched once for all the calls', async () => {
    const works = articles(50);
    const world = createWorld([
      ...works,
      work('Eve Ng', 2024, 'A survey', { DOI: PAPER.paper.doi, cites: works.map(({ DOI = '' }) => DOI) }),
    ]);
    const results = await Array.fromAsync(
      resolveInBatches(world.resolver, { ...PAPER, references: asReferences(works.map((item) => cite(item))) }),
    );
    expect(results.filter(({ status }) => status === 'matched')).toHaveLength(50);
    expect(world.providers.log).toHaveLength(3);
  });

  test('with no network, the calls do not each wait anew', async () => {
    const { providers, resolver, ports } = createWorld([]);
    providers.fail('all', 'unreachable');
    const start = ports.clock.now();
    const references = asReferences(articles(100).map((item, index) => cite(item, index % 4 === 0)));
    expect(await Array.fromAsync(resolveInBatches(resolver, { ...PAPER, references }))).toHaveLength(100);
    expect(ports.clock.now() - start).toBeLessThan(3000);
  });
});
