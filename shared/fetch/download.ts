import type { ReadSource } from '../backend/backend.ts';
import { IbidError } from '../model/errors.ts';
import { LIMITS } from '../model/limits.ts';
import type { Fetch } from '../ports.ts';
import { charsetOf, decodeText } from '../text/decode.ts';
import { publicAddress } from './public-address.ts';
import { readCapped } from './read-capped.ts';

/** A downloaded PDF or page, ready to be read. Its `url` is where the redirects ended. */
export type Copy = Extract<ReadSource, { kind: 'pdf' | 'html' }> & { url: string };

export type Download = (address: string, signal?: AbortSignal) => Promise<Copy>;

/** A DOI reaches its PDF through the registry, the publisher and often two cookie checks. */
const MOST_REDIRECTS = 8;
const REDIRECT_STATUSES = new Set([301, 302, 303, 307, 308]);
const ACCEPT = { accept: 'text/html, application/pdf, application/xhtml+xml;q=0.9, */*;q=0.5' };

/** Readers accept this much junk before a PDF's signature. */
const SIGNATURE_WINDOW = 1024;

/** Downloads for anyone who asks: only from public https hosts, with every redirect checked and no cookies. */
export function guardedDownload(fetch: Fetch): Download {
  return downloadBy(LIMITS.pdfBytes, async (address, signal) => {
    let url = publicAddress(address);
    for (let hop = 0; hop <= MOST_REDIRECTS; hop++) {
      const response = await fetch(url.href, { headers: ACCEPT, redirect: 'manual', signal });
      // A browser hides where a redirect leads, so there only its end can be checked.
      if (response.type === 'opaqueredirect') {
        const followed = await fetch(url.href, { headers: ACCEPT, signal });
        return { response: followed, url: publicAddress(followed.url).href };
      }
      const location = REDIRECT_STATUSES.has(response.status) && response.headers.get('location');
      if (!location) return { response, url: url.href };
      await response.body?.cancel();
      url = publicAddress(location, url.href);
    }
    throw new IbidError('unavailable', `${url.host} keeps redirecting. Open the paper in a browser and capture it.`);
  });
}

/** Downloads in a browser as its user would: with their cookies, and from whatever their network reaches. */
export function userDownload(fetch: Fetch): Download {
  return downloadBy(LIMITS.localPdfBytes, async (address, signal) => {
    const response = await fetch(address, { headers: ACCEPT, credentials: 'include', signal });
    return { response, url: response.url || address };
  });
}

type Visit = (address: string, signal: AbortSignal) => Promise<{ response: Response; url: string }>;

function downloadBy(limit: number, visit: Visit): Download {
  return async (address, signal) => {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), LIMITS.downloadSeconds * 1000);
    try {
      const { response, url } = await visit(address, signal ? AbortSignal.any([signal, stop.signal]) : stop.signal);
      if (!response.ok) throw refusedBy(hostOf(url), response.status);
      return toCopy(await readCapped(response, limit), url, response.headers.get('content-type'));
    } catch (cause) {
      if (signal?.aborted || cause instanceof IbidError) throw cause;
      const what = stop.signal.aborted ? `took over ${LIMITS.downloadSeconds} seconds` : 'could not be reached';
      throw new IbidError('unavailable', `${hostOf(address)} ${what}. Check the connection and try again.`, { cause });
    } finally {
      clearTimeout(timer);
      // Closes the connection of a body that was refused unread.
      stop.abort();
    }
  };
}

function hostOf(address: string): string {
  return (URL.canParse(address) && new URL(address).host) || 'The file';
}

function refusedBy(host: string, status: number): IbidError {
  if (status === 404 || status === 410) return new IbidError('not-found', `${host} has no such paper. Check the id.`);
  const remedy = status === 429 || status >= 500 ? 'Try again later' : 'Open the paper in a browser and capture it';
  return new IbidError('unavailable', `${host} would not hand over the paper (status ${status}). ${remedy}.`);
}

/** Hosts mislabel PDFs, and label their sign-in pages as PDFs, so the bytes decide. */
function toCopy(bytes: Uint8Array<ArrayBuffer>, url: string, contentType: string | null): Copy {
  if (looksLikePdf(bytes)) return { kind: 'pdf', bytes, url };
  if (bytes.length > LIMITS.textBytes) {
    throw new IbidError('not-a-paper', `${hostOf(url)} sent neither a PDF nor a page. Check the address.`);
  }
  return { kind: 'html', text: decodeText(bytes, charsetOf(contentType)), url };
}

export function looksLikePdf(bytes: Uint8Array): boolean {
  return new TextDecoder().decode(bytes.subarray(0, SIGNATURE_WINDOW)).includes('%PDF-');
}
