import { randomBytes } from 'node:crypto';

/** Runs wrangler, and throws if it fails. With `capture`, returns what it printed; `input` is its standard input. */
export type Wrangler = (args: string[], options?: { input?: string; capture?: boolean }) => string;

/**
 * Deploys the Worker, and gives it a token if it has none. Between the two steps it serves nothing.
 * Returns the new token. Tokens that exist are left alone, so deploying again locks nobody out.
 */
export function deployWorker(wrangler: Wrangler, { newToken = false } = {}): string | undefined {
  // On a new account this step signs in, and asks for a workers.dev name.
  wrangler(['deploy']);

  const listing = wrangler(['secret', 'list', '--format', 'json'], { capture: true });
  const secrets: { name: string }[] = JSON.parse(listing.slice(listing.search(/^\[/m)));
  if (!newToken && secrets.some(({ name }) => name === 'ACCESS_TOKENS')) return undefined;

  const token = randomBytes(32).toString('base64url');
  wrangler(['secret', 'put', 'ACCESS_TOKENS'], { input: token });
  return token;
}
