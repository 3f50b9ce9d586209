import { OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { idsSchema, referenceSchema } from '../../shared/model/paper.ts';
import type { App } from '../env.ts';
import { FAILURE } from '../errors.ts';
import { json } from './schemas.ts';

export const referenceRoutes = new OpenAPIHono<App>().openapi(
  {
    method: 'get',
    path: '/v1/references',
    summary: "Get the reference list that a paper's publisher deposited",
    request: { query: idsSchema },
    responses: {
      200: {
        description: 'The list, empty if there is none.',
        content: json(z.object({ references: z.array(referenceSchema) })),
      },
      ...FAILURE,
    },
  },
  async (c) => {
    const { doi, arxiv } = c.req.valid('query');
    const ids = { doi: doi || undefined, arxiv: arxiv || undefined };
    return c.json({ references: await c.var.backend.depositedReferences(ids, { signal: c.req.raw.signal }) }, 200);
  },
);
