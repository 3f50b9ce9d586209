import type { Journal, StepContext, StepResult } from './step.ts';

/** Lets a host watch over a step, as a Workflow does. */
export type Supervise = <T>(name: string, work: () => Promise<T>) => Promise<T>;

/**
 * How many steps of a kind run at once. Providers' gates set the pace; these only bound memory, since a Worker has
 * 128 MB for all its papers. arXiv's slow gate has its own lane, so that other hosts do not wait behind it.
 */
const LANES = { arxiv: 3, copy: 3, lookup: 6, citing: 2 };

/** The gates retry each request. This pause before one more try of the whole step outlasts a dropped connection. */
const SECOND_TRY_MS = 3000;

export interface Step<T> {
  name: string;
  lane: keyof typeof LANES;
  work(): Promise<T>;
  /** The result to go on with when the work, or the host that runs it, fails. Without it the trace fails. */
  recover?(error: unknown): T;
}

export type RunStep = <T extends StepResult>(step: Step<T>) => Promise<T>;

export function createStepRunner({ sources, signal }: StepContext, journal?: Journal, supervise?: Supervise): RunStep {
  const lanes = new Map(Object.entries(LANES).map(([lane, width]) => [lane, createLane(width)]));

  async function attempt<T extends StepResult>(step: Step<T>, name: string): Promise<T> {
    const work = async (): Promise<T> => {
      signal?.throwIfAborted();
      const result = await step.work();
      signal?.throwIfAborted();
      if (!result.setback) await journal?.put(step.name, result);
      return result;
    };
    const leave = await lanes.get(step.lane)?.enter();
    try {
      signal?.throwIfAborted();
      return await (supervise ? supervise(name, work) : work());
    } catch (error) {
      if (signal?.aborted || !step.recover) throw error;
      return step.recover(error);
    } finally {
      leave?.();
    }
  }

  return async <T extends StepResult>(step: Step<T>): Promise<T> => {
    const finished = await journal?.get(step.name);
    if (finished) return finished as T;
    const result = await attempt(step, step.name);
    if (!result.setback) return result;
    await sources.clock.sleep(SECOND_TRY_MS, signal);
    return attempt(step, `${step.name} again`);
  };
}

/** Admits `width` holders at a time, in order of arrival. `enter` gives the function that leaves. */
function createLane(width: number): { enter(): Promise<() => void> } {
  const waiting: (() => void)[] = [];
  let free = width;
  const leave = (): void => {
    const next = waiting.shift();
    if (next) next();
    else free++;
  };
  return {
    async enter() {
      if (free > 0) free--;
      else await new Promise<void>((resolve) => waiting.push(resolve));
      return leave;
    },
  };
}
