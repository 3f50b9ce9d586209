/** One way for a GROBID server to answer. The failures are synthetic: they follow its manual, not a recording. */
export type GrobidReply = { tei: string } | { fault: string } | 'busy' | 'empty' | 'asleep' | 'down';

export interface GrobidStandIn {
  /** Answers requests for its host, and leaves the rest. */
  handle(request: Request): Promise<Response | undefined>;
  /** The form of each PDF that it was sent. */
  received: FormData[];
}

/**
 * Stands in for a GROBID server. It gives its replies in turn, and then repeats the last.
 *
 * @example standIn.use(createGrobid(['busy', { tei }]).handle)
 */
export function createGrobid(replies: GrobidReply[], host = 'grobid.test'): GrobidStandIn {
  const received: FormData[] = [];
  return {
    received,
    async handle(request) {
      const address = new URL(request.url);
      if (address.host !== host) return undefined;
      if (address.pathname === '/api/isalive') return new Response('true');
      if (address.pathname !== '/api/processFulltextDocument') return new Response(null, { status: 404 });
      if (request.method !== 'POST') return new Response(null, { status: 405 });
      const form = await request.formData().catch(() => undefined);
      if (!(form?.get('input') instanceof Blob) || !form) return new Response(null, { status: 400 });
      return respond(replies[received.push(form) - 1] ?? replies.at(-1) ?? 'empty');
    },
  };
}

function respond(reply: GrobidReply): Response {
  if (reply === 'down') throw new TypeError('fetch failed');
  if (reply === 'busy') return new Response(null, { status: 503 });
  if (reply === 'empty') return new Response(null, { status: 204 });
  if (reply === 'asleep') {
    return new Response('<!doctype html><title>Starting</title><p>Waking up.', {
      headers: { 'content-type': 'text/html' },
    });
  }
  if ('fault' in reply) return new Response(`[${reply.fault}] An exception occurred.`, { status: 500 });
  return new Response(reply.tei, { headers: { 'content-type': 'application/xml; charset=UTF-8' } });
}
