import type { ErrorBody, ErrorCode } from '../../shared/model/errors.ts';
import { LIMITS, megabytes } from '../../shared/model/limits.ts';

function refusal(code: ErrorCode, message: string): ErrorBody {
  return { error: { code, message } };
}

/** Why the Worker does not run a trace, or no longer does. */
export const REFUSALS = {
  noSuchTrace: refusal('not-found', 'This Worker has no such trace for your token. Run the trace again.'),
  noSuchNode: refusal('bad-request', "A supplied paper names a node that the trace does not have. Use a node's id."),
  busy: refusal(
    'rate-limited',
    `You have ${LIMITS.runningTraces} traces running, which is the limit. Wait for one to finish, or stop one.`,
  ),
  tooMuchSupplied: refusal(
    'too-large',
    `The text supplied to one trace may come to ${megabytes(LIMITS.textBytes)}. Run the trace in Ibid's page instead.`,
  ),
  stopped: refusal(
    'unavailable',
    "The Worker stopped the trace, most likely at a limit of its plan. Resume it, or go on in Ibid's page.",
  ),
};
