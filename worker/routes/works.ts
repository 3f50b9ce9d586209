import { OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { workSchema } from '../../shared/model/resolution.ts';
import type { App } from '../env.ts';
import { FAILURE } from '../errors.ts';
import { json, pastedIdSchema } from './schemas.ts';

export const workRoutes = new OpenAPIHono<App>().openapi(
  {
    method: 'get',
    path: '/v1/works',
    summary: "Get a work's own record and BibTeX",
    request: { query: z.object({ id: pastedIdSchema }) },
    responses: { 200: { description: 'The work.', content: json(workSchema) }, ...FAILURE },
  },
  async (c) => c.json(await c.var.backend.work(c.req.valid('query').id, { signal: c.req.raw.signal }), 200),
);
