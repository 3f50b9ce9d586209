import { OpenAPIHono } from '@hono/zod-openapi';
import { EXPORT_FILES } from '../../shared/cite/export-items.ts';
import { exportRequestSchema } from '../../shared/model/export.ts';
import type { App } from '../env.ts';
import { FAILURE } from '../errors.ts';
import { json } from './schemas.ts';

export const exportRoutes = new OpenAPIHono<App>().openapi(
  {
    method: 'post',
    path: '/v1/export',
    summary: 'Write records as a bibliography file',
    request: { body: { required: true, content: json(exportRequestSchema) } },
    responses: { 200: { description: "The file's text." }, ...FAILURE },
  },
  async (c) => {
    const request = c.req.valid('json');
    const type = `${EXPORT_FILES[request.format].mediaType}; charset=utf-8`;
    return c.body(await c.var.backend.export(request), 200, { 'content-type': type });
  },
);
