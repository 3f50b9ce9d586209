import { expect, test } from 'vitest';
import { deployWorker } from '../../../scripts/deploy/deploy-worker.ts';

/** A Cloudflare account, as wrangler shows it. */
function account(secrets = {}) {
  let deployed = false;
  const wrangler = ([command, verb, name], { input } = {}) => {
    if (command === 'deploy') deployed = true;
    if (!deployed) throw new Error('There is no such Worker.');
    if (verb === 'put') secrets[name] = input;
    return verb === 'list'
      ? JSON.stringify(
          Object.keys(secrets).map((name) => ({ name })),
          null,
          2,
        )
      : '';
  };
  return { secrets, wrangler };
}

test('a new account gets a Worker and a long random token', () => {
  const { secrets, wrangler } = account();
  const token = deployWorker(wrangler);
  expect(token).toMatch(/^[\w-]{43}$/);
  expect(secrets).toEqual({ ACCESS_TOKENS: token });
});

test('deploying again keeps the tokens, unless a new one is asked for', () => {
  const { secrets, wrangler } = account({ ACCESS_TOKENS: 'old' });
  expect(deployWorker(wrangler)).toBeUndefined();
  expect(secrets.ACCESS_TOKENS).toBe('old');
  expect(deployWorker(wrangler, { newToken: true })).toBe(secrets.ACCESS_TOKENS);
  expect(secrets.ACCESS_TOKENS).not.toBe('old');
});
