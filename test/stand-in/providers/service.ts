import type { Shelf } from './works.ts';

/** A provider as its documentation describes it. */
export interface Service {
  hosts: string[];
  /** The allowance that a request counts against, if the provider states one. */
  limit?(url: URL, request: Request): Limit;
  /** Undefined leaves the request to other handlers. */
  answer(url: URL, shelf: Shelf, request: Request): Response | undefined | Promise<Response | undefined>;
}

export interface Limit {
  pool: string;
  requests: number;
  perMs: number;
  concurrency?: number;
}

export function notFound(body = '<!doctype html><title>404 Not Found</title>'): Response {
  return new Response(body, {
    status: 404,
    headers: { 'content-type': body.startsWith('<') ? 'text/html' : 'text/plain' },
  });
}

export function xml(body: string, status = 200): Response {
  return new Response(`<?xml version="1.0" encoding="UTF-8"?>\n${body}\n`, {
    status,
    headers: { 'content-type': 'application/xml' },
  });
}

/** An XML element, or nothing if there is no text for it. */
export function element(name: string, text?: string | number): string {
  const escaped = String(text ?? '').replace(
    /[&<>]/g,
    (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign] ?? sign,
  );
  return escaped && `<${name}>${escaped}</${name}>`;
}

/** What follows a prefix in the address's path, decoded. */
export function pathAfter({ pathname }: URL, prefix: string): string | undefined {
  return pathname.startsWith(prefix) ? decodeURIComponent(pathname.slice(prefix.length)) : undefined;
}
