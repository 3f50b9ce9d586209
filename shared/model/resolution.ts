import { z } from 'zod';
import { cslItemSchema } from './csl.ts';
import { LIMITS } from './limits.ts';
import { idsSchema } from './paper.ts';

export const updateSchema = z
  .object({
    type: z.enum(['retraction', 'withdrawal', 'concern', 'correction']),
    doi: z.string().optional().describe('The DOI of the notice.'),
    date: z.string().optional(),
  })
  .meta({ id: 'Update' });

export const versionSchema = z
  .object({ kind: z.enum(['preprint', 'published']), ids: idsSchema, csl: cslItemSchema })
  .meta({ id: 'Version' });

/** What providers know of a work beyond its citation. The abstract is in its CSL. */
const details = {
  citationCount: z.int().optional(),
  openAccessUrl: z.string().optional(),
  updates: z.array(updateSchema).optional().describe('Retractions and corrections.'),
  versions: z.array(versionSchema).optional().describe('The other versions of this work.'),
  provider: z.string().optional().describe('Who supplied the record.'),
};

export const workSchema = z
  .object({ ids: idsSchema, csl: cslItemSchema, bibtex: z.string(), ...details })
  .meta({ id: 'Work' });

export const resolutionSchema = z
  .object({
    id: z.string(),
    status: z
      .enum(['matched', 'uncertain', 'unmatched', 'unavailable'])
      .describe('Unavailable: a provider could not be asked.'),
    csl: cslItemSchema.describe("The provider's record if matched or uncertain, else the printed entry as parsed."),
    bibtex: z.string(),
    ids: idsSchema.optional(),
    reasons: z.array(z.string()).optional().describe('Why it has this status, in words for the user.'),
    candidates: z.array(workSchema).optional().describe('What an uncertain entry may be, likeliest first.'),
    ...details,
  })
  .meta({ id: 'Resolution' });

export const resolveRequestSchema = z
  .object({
    paper: idsSchema.optional().describe('The citing paper, whose deposited reference list saves searches.'),
    references: z
      .array(z.object({ id: z.string(), text: z.string().max(LIMITS.referenceLength), csl: cslItemSchema.optional() }))
      .max(LIMITS.references),
    urgent: z.boolean().optional().describe('Someone is looking at these: they go ahead of waiting lookups.'),
  })
  .meta({ id: 'ResolveRequest' });

export type Update = z.infer<typeof updateSchema>;
export type Version = z.infer<typeof versionSchema>;
export type Work = z.infer<typeof workSchema>;
export type Resolution = z.infer<typeof resolutionSchema>;
export type ResolveRequest = z.infer<typeof resolveRequestSchema>;
