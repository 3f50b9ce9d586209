import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Hit } from '../../shared/model/context.ts';
import type { Paper } from '../../shared/model/paper.ts';
import { countOf } from '../ui/count.ts';

/** Enough to judge a reference by, while the next one stays in view. */
const SHOWN_AT_FIRST = 2;

export interface PassagesProps {
  paper: Paper;
  sentences: number[];
  hitsBySentence: Map<number, Hit[]>;
  /** Absent when the tab does not show these sentences. */
  onShow?(sentence: number): void;
}

/** Sentences with their keywords marked, each a jump to its place in the paper. */
export function Passages({ paper, sentences, hitsBySentence, onShow }: PassagesProps): JSX.Element {
  const [all, setAll] = useState(false);
  const shown = all ? sentences : sentences.slice(0, SHOWN_AT_FIRST);
  return (
    <ul class="passages">
      {shown.map((sentence) => {
        const text = marked(paper.sentences[sentence]?.text ?? '', hitsBySentence.get(sentence) ?? []);
        return (
          <li key={sentence}>
            {onShow ? (
              <button type="button" class="passage" onClick={() => onShow(sentence)}>
                {text}
              </button>
            ) : (
              <p class="passage">{text}</p>
            )}
          </li>
        );
      })}
      {shown.length < sentences.length && (
        <li>
          <button type="button" class="link" onClick={() => setAll(true)}>
            {countOf(sentences.length - shown.length, 'more sentence')}
          </button>
        </li>
      )}
    </ul>
  );
}

/** Hits come in reading order, and those of two keywords may overlap. */
function marked(text: string, hits: Hit[]): (string | JSX.Element)[] {
  const parts: (string | JSX.Element)[] = [];
  let position = 0;
  for (const hit of hits) {
    if (hit.end <= position) continue;
    const start = Math.max(hit.start, position);
    parts.push(text.slice(position, start), <mark>{text.slice(start, hit.end)}</mark>);
    position = hit.end;
  }
  return [...parts, text.slice(position)];
}
