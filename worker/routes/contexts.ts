import { OpenAPIHono } from '@hono/zod-openapi';
import { z } from 'zod';
import { contextRequestSchema, hitSchema } from '../../shared/model/context.ts';
import type { App } from '../env.ts';
import { FAILURE } from '../errors.ts';
import { json } from './schemas.ts';

export const contextRoutes = new OpenAPIHono<App>().openapi(
  {
    method: 'post',
    path: '/v1/contexts',
    summary: 'Find keywords in a paper, and the references cited near them',
    request: { body: { required: true, content: json(contextRequestSchema) } },
    responses: {
      200: { description: 'The hits, in reading order.', content: json(z.object({ hits: z.array(hitSchema) })) },
      ...FAILURE,
    },
  },
  async (c) => c.json({ hits: await c.var.backend.contexts(c.req.valid('json')) }, 200),
);
