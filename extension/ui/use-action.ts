import { useRef, useState } from 'preact/hooks';
import { toErrorBody } from '../../shared/model/errors.ts';

export interface Outcome {
  message: string;
  tone: 'done' | 'failed';
}

/** A task that returns a string has it shown. */
type Task = () => Promise<unknown>;

export interface Action {
  busy: boolean;
  outcome?: Outcome;
  /** Runs a task, whose result or failure becomes the outcome. */
  run(task: Task): void;
}

export function messageOf(error: unknown): string {
  return toErrorBody(error).error.message;
}

/** The state of something that the user has asked for. Only the latest request has a say. */
export function useAction(): Action {
  const [state, setState] = useState<Omit<Action, 'run'>>({ busy: false });
  const latest = useRef(0);

  async function run(task: Task): Promise<void> {
    const request = ++latest.current;
    setState({ busy: true });
    const outcome = await task().then(
      (message): Outcome | undefined => (typeof message === 'string' ? { message, tone: 'done' } : undefined),
      (error: unknown): Outcome => ({ message: messageOf(error), tone: 'failed' }),
    );
    if (request === latest.current) setState({ busy: false, outcome });
  }

  return { ...state, run };
}
