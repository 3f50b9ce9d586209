import { z } from 'zod';
import { straightened } from './bent-csl.ts';
import { cslItemSchema } from './csl.ts';
import { LIMITS } from './limits.ts';

export const exportRequestSchema = z
  .object({
    format: z.enum(['bibtex', 'biblatex', 'ris', 'csl']),
    items: z.array(z.preprocess(straightened, cslItemSchema)).max(LIMITS.exportItems),
    keyPattern: z.string().max(200).optional().describe('How to form the keys of items that have no citation-key.'),
  })
  .meta({ id: 'ExportRequest' });

export type ExportRequest = z.infer<typeof exportRequestSchema>;
export type ExportFormat = ExportRequest['format'];
