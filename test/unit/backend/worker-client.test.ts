import { expect, test } from 'vitest';
import { createWorkerClient } from '../../../shared/backend/worker-client.ts';

const workerThat = (answer, token) =>
  createWorkerClient({ url: 'https://ibid.test/', token, fetch: async (...call) => answer(...call) });
const TWO = { references: ['a', 'b'].map((id) => ({ id, text: id })) };

test("the Worker's own error reaches the caller with its code", async () => {
  const error = { code: 'encrypted', message: 'Remove the password.' };
  await expect(workerThat(() => Response.json({ error }, { status: 422 })).work('x')).rejects.toMatchObject(error);
});

test.each([
  ['is down', () => Promise.reject(new TypeError('fetch failed'))],
  ["shows a proxy's error page", () => new Response('<h1>Error 1102</h1>', { status: 503 })],
  ['is some other web site', () => new Response('<h1>Welcome</h1>')],
])('a Worker that %s is reported by its address', async (_, answer) => {
  await expect(workerThat(answer).status()).rejects.toMatchObject({
    code: 'worker-unreachable',
    message: expect.stringContaining('https://ibid.test'),
  });
});

test('resolutions survive being split in the middle of a character', async () => {
  const bytes = new TextEncoder().encode('{"id":"ü"}\n{"id":"b"}\n');
  const worker = workerThat(() => new Response(ReadableStream.from([bytes.slice(0, 8), bytes.slice(8)])));
  expect(await Array.fromAsync(worker.resolve(TWO))).toEqual([{ id: 'ü' }, { id: 'b' }]);
});

test('an answer that is cut off gives what arrived, and then an error', async () => {
  const resolutions = workerThat(() => new Response('{"id":"a"}\n{"id":'))
    .resolve(TWO)
    [Symbol.asyncIterator]();
  expect((await resolutions.next()).value).toEqual({ id: 'a' });
  await expect(resolutions.next()).rejects.toMatchObject({ code: 'worker-unreachable' });
});

test('a pasted token is trimmed, and one that cannot be a header is refused by name', async () => {
  const echo = (_, { headers }) => Response.json(headers.get('authorization'));
  expect(await workerThat(echo, ' secret\n').status()).toBe('Bearer secret');
  await expect(workerThat(echo, 'sec\nret').status()).rejects.toMatchObject({ code: 'unauthorized' });
});
