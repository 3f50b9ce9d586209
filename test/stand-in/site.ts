import type { Handler } from './server.ts';

/** A page's HTML, a PDF's bytes, or a function for anything else. */
export type Resource = string | Uint8Array | Handler;

/**
 * Serves resources by their full address.
 *
 * @example site({ 'https://arxiv.org/abs/2601.00001': html, 'https://arxiv.org/pdf/2601.00001': bytes })
 */
export function site(resources: Record<string, Resource>): Handler {
  return (request) => {
    const resource = resources[request.url];
    if (resource === undefined) return undefined;
    if (typeof resource === 'function') return resource(request);
    const type = typeof resource === 'string' ? 'text/html; charset=utf-8' : 'application/pdf';
    return new Response(resource as BodyInit, { headers: { 'content-type': type } });
  };
}
