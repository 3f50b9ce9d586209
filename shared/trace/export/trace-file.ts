import { IbidError } from '../../model/errors.ts';
import { type Trace, traceSchema } from '../trace.ts';

/** Reads a trace that was saved or exported as JSON, by this release or any earlier one. */
export function parseTrace(text: string): Trace {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch (cause) {
    throw new IbidError('damaged', 'The file is not whole JSON. Export the trace again, as JSON.', { cause });
  }
  return checkTrace(value);
}

/** Takes a value for a trace, or says why it is none. */
export function checkTrace(value: unknown): Trace {
  const { format, version } = Object(value);
  if (format !== 'ibid-trace') {
    throw new IbidError('bad-request', 'The file is not a trace. Choose one that Ibid exported as JSON.');
  }
  if (version > 1) {
    throw new IbidError('bad-request', `The trace is in format ${Number(version)}, from a newer Ibid. Update Ibid.`);
  }
  const { data, error } = traceSchema.safeParse(value);
  if (!data) throw damaged(error.issues[0]?.path.join('.'));
  const ids = new Set(data.nodes.map(({ id }) => id));
  if (ids.size < data.nodes.length) throw damaged('nodes');
  if (data.edges.some(({ from, to }) => !ids.has(from) || !ids.has(to))) throw damaged('edges');
  return data;
}

function damaged(where = ''): IbidError {
  return new IbidError('damaged', `The trace is damaged at "${where}". Export it again, or run it anew.`);
}
