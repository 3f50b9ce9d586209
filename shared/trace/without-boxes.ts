import type { Paper } from '../model/paper.ts';

/** A paper without its places on the page, which are most of its size and of no use to a trace. */
export function withoutBoxes(paper: Paper): Paper {
  return JSON.parse(JSON.stringify(paper, (key, value) => (key === 'boxes' ? undefined : value)));
}
