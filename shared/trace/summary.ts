import { z } from 'zod';
import { type Trace, traceSchema } from './trace.ts';

export const traceSummarySchema = traceSchema
  .pick({ id: true, state: true, manifest: true })
  .extend({ title: z.string().optional().describe("The source's title."), papers: z.int() })
  .meta({ id: 'TraceSummary' });

export type TraceSummary = z.infer<typeof traceSummarySchema>;

/** What a list of traces shows of one. */
export function summaryOf({ id, state, manifest, nodes }: Trace): TraceSummary {
  return { id, state, manifest, title: nodes[0]?.csl.title, papers: nodes.length };
}
