import { z } from 'zod';
import { contextRequestSchema } from '../model/context.ts';
import { LIMITS } from '../model/limits.ts';
import { paperSchema } from '../model/paper.ts';

export const TRACE_DEFAULTS = { depth: 3, forwardDepth: 1, maxNodes: 150, citingLimit: 1000 };

const depth = z.int().min(0).max(LIMITS.traceDepth);

export const traceRequestSchema = contextRequestSchema
  .omit({ paper: true })
  .extend({
    source: z.string().trim().min(1).max(LIMITS.idLength).describe('A DOI, arXiv id or paper address.'),
    depth: depth.default(TRACE_DEFAULTS.depth).describe('How many citations to follow back in time.'),
    forwardDepth: depth.default(TRACE_DEFAULTS.forwardDepth).describe('How many citations to follow forward in time.'),
    maxNodes: z.int().min(1).max(LIMITS.traceNodes).default(TRACE_DEFAULTS.maxNodes),
    citingLimit: z
      .int()
      .min(1)
      .max(LIMITS.citingPapers)
      .default(TRACE_DEFAULTS.citingLimit)
      .describe('Citing papers to look at, for each work.'),
    meaningThreshold: z
      .number()
      .gt(0)
      .max(1)
      .optional()
      .describe('Also match sentences whose cosine similarity to a keyword is at least this. Off when absent.'),
  })
  .meta({ id: 'TraceRequest' });

export const suppliedPaperSchema = z
  .object({
    node: z.string().max(LIMITS.idLength).optional().describe('The node that this is a copy of. Absent: the source.'),
    paper: paperSchema,
  })
  .meta({ id: 'SuppliedPaper' });

export type TraceRequest = z.infer<typeof traceRequestSchema>;
export type SuppliedPaper = z.infer<typeof suppliedPaperSchema>;
