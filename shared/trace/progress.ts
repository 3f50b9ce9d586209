import type { Trace } from './trace.ts';

/** A report carries the whole graph, so larger graphs report less often: each 0.3 s at first, each 4 s at the limit. */
const PAUSE_MS = { least: 300, perNode: 4 };

export interface Progress {
  changed(): void;
  /** Stops reporting, and waits for a report that is under way. */
  end(): Promise<void>;
}

/** Reports the latest state of a trace without ever holding the trace up. A failed report is made good by the next. */
export function createProgress(latest: () => Trace, report?: (trace: Trace) => void | Promise<void>): Progress {
  let stale = false;
  let ended = false;
  let reporting: Promise<void> | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let busy = false;

  async function send(): Promise<void> {
    stale = false;
    busy = true;
    const trace = latest();
    await Promise.allSettled([(async () => report?.(trace))()]);
    if (!ended) timer = setTimeout(rest, Math.max(PAUSE_MS.least, trace.nodes.length * PAUSE_MS.perNode));
  }

  function rest(): void {
    busy = false;
    if (stale) reporting = send();
  }

  return {
    changed() {
      stale = true;
      if (report && !busy && !ended) reporting = send();
    },
    async end() {
      ended = true;
      clearTimeout(timer);
      await reporting;
    },
  };
}
