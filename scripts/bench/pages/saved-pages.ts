import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { IbidError } from '../../../shared/model/errors.ts';
import type { Paper } from '../../../shared/model/paper.ts';
import { parseHtml } from '../../../shared/read/html/parse-html.ts';
import { scanPage } from '../../../shared/read/html/scan-page.ts';

export interface SavedPage {
  slug: string;
  html: string;
  truth: {
    url: string;
    kind: 'fulltext' | 'landing' | 'listing' | 'not-a-paper';
    doi: string | null;
    arxiv: string | null;
    title: string;
    references: number | null;
  };
  /** Absent where the reader found no paper. */
  paper?: Paper;
}

export function readSavedPages(data: string): SavedPage[] {
  const folder = join(data, 'corpus', 'pages');
  return readdirSync(folder).map((slug) => {
    const html = readFileSync(join(folder, slug, 'page.html'), 'utf8');
    const truth = JSON.parse(readFileSync(join(folder, slug, 'source.json'), 'utf8'));
    try {
      return { slug, html, truth, paper: scanPage(parseHtml(html), truth.url).paper };
    } catch (error) {
      if (error instanceof IbidError) return { slug, html, truth };
      throw error;
    }
  });
}
