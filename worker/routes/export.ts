import { OpenAPIHono } from '@hono/zod-openapi';
import { type ExportFormat, exportRequestSchema } from '../../shared/model/export.ts';
import type { App } from '../env.ts';
import { FAILURE } from '../errors.ts';
import { json } from './schemas.ts';

const MEDIA_TYPES: Record<ExportFormat, string> = {
  bibtex: 'application/x-bibtex',
  biblatex: 'application/x-bibtex',
  ris: 'application/x-research-info-systems',
  csl: 'application/vnd.citationstyles.csl+json',
};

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
    const type = `${MEDIA_TYPES[request.format]}; charset=utf-8`;
    return c.body(await c.var.backend.export(request), 200, { 'content-type': type });
  },
);
