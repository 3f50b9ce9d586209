type Listener = (reason: unknown) => void;

interface NodeProcess {
  on(event: string, listener: Listener): void;
  off(event: string, listener: Listener): void;
  listenerCount(event: string): number;
}

const EVENT = 'unhandledRejection';
const PDFJS_FAULT = /^(?:FormatError|ParserEOFException|XRef\w+Exception)$/;

const node = (globalThis as { process?: Partial<NodeProcess> }).process;
let reads = 0;

function ignoreOwn(reason: unknown): void {
  const isOwn = reason instanceof Error && PDFJS_FAULT.test(reason.name);
  // With no other listener, any other rejection ends the process, as it would have without this one.
  if (!isOwn && node?.listenerCount?.(EVENT) === 1) throw reason;
}

/**
 * pdf.js fetches every page's dictionary ahead of need and, in a damaged file, never awaits those that fail. A browser
 * or workerd logs such a rejection, but Node ends the process. This holds them back until the returned function is called.
 */
export function ignoreStrayRejections(): () => void {
  if (!node?.on) return () => {};
  if (reads++ === 0) node.on(EVENT, ignoreOwn);
  // Node reports a rejection only once the current task is over.
  return () => setTimeout(() => --reads === 0 && node.off?.(EVENT, ignoreOwn));
}
