import { exportItems } from '../../cite/export-items.ts';
import { analyse } from '../analytics.ts';
import type { Trace } from '../trace.ts';
import { toGraphml } from './graphml.ts';

/** How a file of each format is named and served. */
export const TRACE_FILES = {
  json: { extension: 'json', mediaType: 'application/json' },
  graphml: { extension: 'graphml', mediaType: 'application/graphml+xml' },
  bibtex: { extension: 'bib', mediaType: 'application/x-bibtex' },
};

export type TraceFormat = keyof typeof TRACE_FILES;

/** The text of a trace's file. The JSON is the trace itself, manifest included, with its analytics added. */
export function exportTrace(trace: Trace, format: TraceFormat): string {
  if (format === 'graphml') return toGraphml(trace);
  if (format === 'bibtex') return exportItems({ format, items: trace.nodes.map(({ csl }) => csl) });
  return `${JSON.stringify({ ...trace, analytics: analyse(trace) }, null, 2)}\n`;
}
