import type { Paper } from './paper.ts';

/** The paper, with one more thing that the user should know about how it was read. */
export function noted(paper: Paper, code: string, message: string): Paper {
  return { ...paper, notices: [...(paper.notices ?? []), { code, message }] };
}
