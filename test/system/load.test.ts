import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { createWorkerClient } from '../../shared/backend/worker-client.ts';
import { IbidError } from '../../shared/model/errors.ts';
import { temporaryFolder } from '../browser/harness/temporary-folder.ts';
import { startTestWorker } from '../browser/harness/worker.ts';
import { createProviders } from '../stand-in/providers/providers.ts';
import { startStandIn } from '../stand-in/server.ts';

const CLIENTS = 50;
const FAULTS = [429, 503, 'html', 'cut-off', 'timeout'];
const pdf = new Uint8Array(readFileSync('shared/sample/guide.pdf'));

const works = Array.from({ length: 12 }, (_, at) => ({
  type: 'article-journal',
  DOI: `10.5555/load.${at}`,
  title: `Sediment transport in estuary ${at + 1}`,
  author: [{ literal: 'Estuary Survey Group' }],
  'container-title': 'Journal of Examples',
  issued: { 'date-parts': [[2000 + at]] },
}));
const references = works.map(({ DOI, title }, at) => ({
  id: DOI,
  text: `Estuary Survey Group. ${title}. Journal of Examples, ${2000 + at}. doi:${DOI}`,
}));

/** One client's request. It gives a word for each answer, which is right or honestly missing. */
async function ask(client, number) {
  const { DOI, title } = works[number % works.length];
  if (number % 10 === 0) return [(await client.read({ kind: 'pdf', bytes: pdf })).references.length === 11 && 'right'];
  if (number % 2 === 0) return [(await client.work(DOI)).csl.title === title && 'right'];
  const resolutions = await Array.fromAsync(client.resolve({ references: references.slice(number % 6) }));
  return resolutions.map(({ id, status, csl }) => (status === 'matched' ? csl.DOI === id && 'right' : status));
}

async function crowd(client) {
  const answers = Array.from({ length: CLIENTS }, (_, number) =>
    ask(client, number).catch((error) => IbidError.caught(error).code),
  );
  return new Set((await Promise.all(answers)).flat());
}

test('50 clients get a result or a coded error through faults and a restart, and no failure is remembered', async () => {
  const providers = createProviders({ works, latencyMs: 20, limits: false });
  const standIn = await startStandIn([providers]);
  const state = temporaryFolder();
  let worker = await startTestWorker(standIn, { state });
  onTestFinished(() => Promise.all([worker.stop(), standIn.close()]));
  const client = createWorkerClient({ url: worker.url });
  const honest = ['right', 'unavailable'];

  // Each host goes through every fault in turn, so nothing can be found, and nothing may be called missing.
  const turns = new Map();
  const mend = standIn.use((request) => {
    const { host } = new URL(request.url);
    turns.set(host, (turns.get(host) ?? 0) + 1);
    providers.fail('all', FAULTS[turns.get(host) % FAULTS.length], { times: 1, retryAfter: 1 });
    return providers(request);
  });

  const interrupted = crowd(client);
  await expect.poll(() => providers.log.length).toBeGreaterThan(1);
  await worker.stop();
  expect([...honest, 'worker-unreachable']).toEqual(expect.arrayContaining([...(await interrupted)]));

  worker = await startTestWorker(standIn, { state, port: Number(new URL(worker.url).port) });
  expect([...(await crowd(client))].sort()).toEqual(honest);

  // The breakers close again by themselves. A cached failure would outlast them.
  mend();
  await expect.poll(() => crowd(client), { timeout: 120_000, interval: 1000 }).toEqual(new Set(['right']));
}, 400_000);
