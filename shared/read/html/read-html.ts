import type { Paper } from '../../model/paper.ts';
import { parseHtml } from './parse-html.ts';
import { withParsedReferences } from './parsed-references.ts';
import { scanPage } from './scan-page.ts';

/**
 * Reads the paper in a page's text, with its references parsed.
 *
 * @throws IbidError `not-a-paper` for any other page.
 */
export async function readHtml(text: string, url: string): Promise<Paper> {
  return withParsedReferences(scanPage(parseHtml(text), url).paper);
}
