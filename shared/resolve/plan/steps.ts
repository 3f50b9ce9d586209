/** One way of finding something. It calls `onSlow` if it will be late, and gives undefined if it finds nothing. */
export type Step<T> = (onSlow: () => void) => Promise<T | undefined>;

/**
 * Tries steps in order, and gives the first thing found. A step that is slow keeps going while the next one starts, so
 * no provider holds up the others.
 */
export function inTurn<T>(...steps: Step<T>[]): Step<T> {
  return (onSlow) => run(steps, 1, onSlow);
}

/** Tries steps all at once, and gives the first thing found. */
export function atOnce<T>(...steps: Step<T>[]): Step<T> {
  return (onSlow) => run(steps, steps.length, onSlow);
}

/** The whole is slow when every step has been started, and those that are still going are all slow. */
function run<T>(steps: Step<T>[], width: number, onSlow: () => void): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const waiting = [...steps];
    const going = new Map<object, 'prompt' | 'slow'>();
    let found = false;

    function advance(): void {
      while (!found && [...going.values()].filter((pace) => pace === 'prompt').length < width) {
        const step = waiting.shift();
        if (!step) break;
        start(step);
      }
      if (found || waiting.length > 0) return;
      if (going.size === 0) resolve(undefined);
      else if (![...going.values()].includes('prompt')) onSlow();
    }

    function start(step: Step<T>): void {
      const attempt = {};
      going.set(attempt, 'prompt');
      const slow = (): void => {
        if (going.get(attempt) !== 'prompt') return;
        going.set(attempt, 'slow');
        advance();
      };
      step(slow).then((value) => {
        going.delete(attempt);
        found ||= value !== undefined;
        if (value === undefined) advance();
        else resolve(value);
      }, reject);
    }

    advance();
  });
}

/** The step's result, or undefined as soon as it turns out slow. */
export function unlessSlow<T>(step: Step<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => step(() => resolve(undefined)).then(resolve, reject));
}

/** The step's result, however long it takes. */
export function patiently<T>(step: Step<T>): Promise<T | undefined> {
  return step(() => {});
}
