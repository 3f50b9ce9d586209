import { z } from 'zod';
import { LIMITS } from './limits.ts';
import { paperSchema } from './paper.ts';

export const contextRequestSchema = z
  .object({
    paper: paperSchema,
    keywords: z
      .array(z.string().trim().min(1).max(LIMITS.keywordLength))
      .min(1)
      .max(LIMITS.keywords)
      .describe('A keyword in double quotes matches exactly; others match in any word form.'),
    mode: z.enum(['any', 'all']).optional(),
    reach: z
      .enum(['next', 'around', 'paragraph'])
      .optional()
      .describe('Whose references a hit gets: its sentence and the next (default), one either side, or its paragraph.'),
  })
  .meta({ id: 'ContextRequest' });

export const hitSchema = z
  .object({
    sentence: z.int().describe("An index into the paper's sentences."),
    start: z.int(),
    end: z.int(),
    keyword: z.string(),
    references: z.array(z.string()),
  })
  .meta({ id: 'Hit' });

export type ContextRequest = z.infer<typeof contextRequestSchema>;
export type KeywordQuery = Omit<ContextRequest, 'paper'>;
export type Hit = z.infer<typeof hitSchema>;
