import { share } from '../sequences.ts';

/** Numbers after an entry's closing stop or bracket: "… In CVPR, 2023. 1, 6". */
const PAGES = /(?<=[.)]) \d{1,3}(?:, \d{1,3})*$/;
/** Some entries of such a list end in an address, or are cited on no page. In any other list few end like this. */
const MIN_SHARE = 0.6;

function startOfPages(text: string, lastPage: number): number | undefined {
  const found = PAGES.exec(text);
  const pages = found?.[0].split(',').map(Number);
  return pages?.every((page, i) => page <= lastPage && page > (pages[i - 1] ?? 0)) ? found?.index : undefined;
}

/**
 * Where each entry's own text ends. LaTeX's `pagebackref` follows it with the pages that cite it, which would pass
 * for its volume and page.
 */
export function endsOfEntries(texts: string[], lastPage: number): number[] {
  const starts = texts.map((text) => startOfPages(text, lastPage));
  const hasPages = share(starts, (start) => start !== undefined) >= MIN_SHARE;
  return texts.map(({ length }, i) => (hasPages && starts[i]) || length);
}
