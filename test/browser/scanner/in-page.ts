import { findHits } from '../../../shared/context/find-hits.ts';
import type { Paper } from '../../../shared/model/paper.ts';
import { scanPage } from '../../../shared/read/html/scan-page.ts';

export interface LiveScan {
  paper: Paper;
  /** The page's text within the range of each sentence, and of each marker. */
  sentences: string[];
  markers: string[];
  /** The id of each entry's element. */
  entries: (string | undefined)[];
  mutations: number;
  milliseconds: { scan: number; firstKeystroke: number; laterKeystroke: number };
}

/** Runs inside a page: scans it, and types a keyword letter by letter. */
export function scanLive(keyword: string): LiveScan {
  const observer = new MutationObserver(() => {});
  observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
  const start = performance.now();
  const { paper, rangeOf, entryOf } = scanPage(document, location.href);
  const markers = paper.sentences.flatMap(({ citations }, index) =>
    citations.map(({ start, end }) => rangeOf(index, start, end)),
  );
  const scan = performance.now() - start;

  const [firstKeystroke = 0, ...later] = [...keyword].map((_, place) => {
    const before = performance.now();
    findHits(paper, { keywords: [keyword.slice(0, place + 1)] });
    return performance.now() - before;
  });
  return {
    paper,
    sentences: paper.sentences.map(({ text }, index) => String(rangeOf(index, 0, text.length))),
    markers: markers.map(String),
    entries: paper.references.map(({ id }) => entryOf(id)?.id),
    mutations: observer.takeRecords().length,
    milliseconds: { scan, firstKeystroke, laterKeystroke: Math.max(...later) },
  };
}
