import type { Paper } from '../../../shared/model/paper.ts';
import { parseHtml } from '../../../shared/read/html/parse-html.ts';
import { scanPage } from '../../../shared/read/html/scan-page.ts';

export const ADDRESS = 'https://journal.example.org/article/7';

export function tags(values: Record<string, string | string[]>): string {
  return Object.entries(values)
    .flatMap(([name, contents]) => [contents].flat().map((content) => `<meta name="${name}" content="${content}">`))
    .join('');
}

export const HEAD = tags({ citation_title: 'Reading pages by general rules', citation_doi: '10.5555/own.7' });

export function scan(html: string, url = ADDRESS): Paper {
  return scanPage(parseHtml(html), url).paper;
}

/** The printed text of each marker, with the places of the entries that it cites: "[1, 2] → 1,2". */
export function markersOf({ sentences, references }: Paper): string[] {
  const place = (id: string): number => references.findIndex((reference) => reference.id === id) + 1;
  return sentences.flatMap(({ text, citations }) =>
    citations.map(({ start, end, references: ids }) => `${text.slice(start, end)} → ${ids.map(place)}`),
  );
}
