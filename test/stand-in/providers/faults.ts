import { unlessAborted } from '../../../shared/ports/waiting.ts';

/**
 * A way to go wrong. A number is that status, with an HTML body. `html` is a page with status 200, as from a bot check.
 * `unreachable` rejects, as `fetch` does with no network. None of these replies was recorded: they are made up.
 */
export type Fault = number | 'timeout' | 'html' | 'cut-off' | 'unreachable';

export async function faultyReply(
  fault: Fault,
  request: Request,
  proper: () => Promise<Response | undefined>,
  retryAfter?: number | string,
): Promise<Response | undefined> {
  if (fault === 'unreachable') throw new TypeError(`fetch failed: ${request.url} ${[...request.headers]}`);
  if (fault === 'timeout')
    return unlessAborted(new Promise<never>(() => {}), request.signal).catch(() => new Response(null, { status: 504 }));
  if (fault === 'cut-off') {
    const whole = await proper();
    const body = (await whole?.text()) ?? '';
    return whole && new Response(body.slice(0, body.length * 0.8), whole);
  }
  const headers = {
    'content-type': 'text/html',
    ...(retryAfter === undefined ? {} : { 'retry-after': String(retryAfter) }),
  };
  const status = fault === 'html' ? 200 : fault;
  return new Response('<!doctype html><html><title>One moment</title><p>Are you a person?</html>', { status, headers });
}
