import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import type { Paper } from '../../shared/model/paper.ts';
import { countOf } from '../ui/count.ts';
import { Icon } from '../ui/icon.tsx';

/** About a line of a card either side of the marker. */
const CONTEXT_BEFORE = 110;
const CONTEXT_AFTER = 50;

export interface Mention {
  sentence: number;
  text: string;
  start: number;
  end: number;
  section?: string;
}

/** The sentences of a paper that cite an entry. */
export function mentionsOf({ sentences, sections }: Paper, id: string): Mention[] {
  return sentences.flatMap(({ text, citations, section }, sentence) => {
    const marker = citations.find(({ references }) => references.includes(id));
    return marker
      ? [{ sentence, text, start: marker.start, end: marker.end, section: sections?.[section]?.title }]
      : [];
  });
}

interface MentionsProps {
  others: Mention[];
  onJump(sentence: number): void;
  onShowEntry(): void;
}

/** The foot of a card: the other places in this paper where the work appears. */
export function Mentions({ others, onJump, onShowEntry }: MentionsProps): JSX.Element {
  const isOpen = useSignal(false);
  return (
    <>
      <div class="elsewhere">
        {others.length === 0 ? (
          <span>Cited only here</span>
        ) : (
          <button
            type="button"
            class="plain"
            aria-expanded={isOpen.value}
            onClick={() => (isOpen.value = !isOpen.value)}
          >
            <Icon name={isOpen.value ? 'down' : 'right'} />
            Cited in {countOf(others.length, 'other sentence')}
          </button>
        )}
        <button type="button" class="plain" onClick={onShowEntry}>
          Show in bibliography
        </button>
      </div>
      {isOpen.value && (
        <ul class="mentions">
          {others.map((mention) => (
            <li key={mention.sentence}>
              <button type="button" class="row" onClick={() => onJump(mention.sentence)}>
                {mention.section && <small>{mention.section}</small>}
                <Excerpt {...mention} />
              </button>
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

/** A marked stretch of a sentence, among as many whole words as fit. */
function Excerpt({ text, start, end }: Pick<Mention, 'text' | 'start' | 'end'>): JSX.Element {
  const [before, after] = [text.slice(0, start), text.slice(end)];
  return (
    <span class="excerpt" dir="auto">
      {before.length > CONTEXT_BEFORE ? `…${before.slice(-CONTEXT_BEFORE).replace(/^\S{0,20}\s/, '')}` : before}
      <mark>{text.slice(start, end)}</mark>
      {after.length > CONTEXT_AFTER ? `${after.slice(0, CONTEXT_AFTER).replace(/\s\S{0,20}$/, '')}…` : after}
    </span>
  );
}
