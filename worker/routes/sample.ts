import { Hono } from 'hono';
import html from '../../shared/sample/guide.html';
import pdf from '../../shared/sample/guide.pdf';
import { isOnLoopback } from '../access/place.ts';
import type { App } from '../env.ts';

/** The paper that `npm start` opens. Content scripts run only on web pages, so a local Worker serves it as one. */
export const sampleRoutes = new Hono<App>()
  .get('*', (c, next) => (isOnLoopback(c.req.raw) ? next() : c.notFound()))
  .get('/guide.html', (c) => c.html(html))
  .get('/guide.pdf', (c) => c.body(pdf, 200, { 'content-type': 'application/pdf' }));
