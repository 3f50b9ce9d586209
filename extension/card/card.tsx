import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import type { Reference } from '../../shared/model/paper.ts';
import type { Trail } from '../overlay/trail.ts';
import { Icon } from '../ui/icon.tsx';
import { CopyButton } from './copy-button.tsx';
import { lookUp } from './lookups.ts';
import type { OpenCard, OpenCards } from './open-cards.ts';
import { useDragging, usePlacement } from './placement.ts';
import { PrintedEntry, WorkDetails, WorkFlags } from './work.tsx';

interface CardProps {
  card: OpenCard;
  cards: OpenCards;
  trail: Trail;
}

/** The card of a citation, on a web page and in the reader alike. */
export function Card({ card, cards, trail }: CardProps): JSX.Element {
  const { view, marker, hold, unattended, takesFocus } = card;
  const { paper } = view;
  const references = marker.references.flatMap((id) => paper.references.find((entry) => entry.id === id) ?? []);
  const [only] = references.length === 1 ? references : [];
  const element = useRef<HTMLDivElement>(null);
  const isPinned = hold === 'pinned';
  const dragging = useDragging(element);

  usePlacement(element, card, () => cards.close(card));
  useLayoutEffect(() => void (takesFocus && element.current?.focus({ preventScroll: true })), [takesFocus]);
  useEffect(() => void (unattended || lookUp(paper, references)), [unattended]);

  return (
    <div
      ref={element}
      class="card"
      role="dialog"
      aria-label={`Citation ${paper.sentences[marker.sentence]?.text.slice(marker.start, marker.end)}`}
      tabIndex={-1}
      data-card={card.key}
      data-hold={hold}
      onPointerMove={() => unattended && cards.change(card, { unattended: false })}
      // Whoever presses on a card is using it, and it should not vanish as the pointer strays.
      onPointerDown={() => hold === 'hovered' && cards.change(card, { hold: 'held' })}
    >
      <div class="card-head" {...(isPinned && dragging)}>
        {only ? <PrintedEntry reference={only} /> : <AllWorks card={card} references={references} />}
        <span class="card-controls">
          <button
            type="button"
            class="icon-button"
            title="Pin this card"
            aria-pressed={isPinned}
            onClick={() => cards.change(card, { hold: isPinned ? 'held' : 'pinned' })}
          >
            <Icon name="pin" />
          </button>
          <button type="button" class="icon-button" title="Close" onClick={() => cards.close(card)}>
            <Icon name="close" />
          </button>
        </span>
      </div>
      <div class="card-body">
        {only ? (
          <WorkDetails card={card} reference={only} trail={trail} />
        ) : (
          <WorkList card={card} references={references} trail={trail} />
        )}
      </div>
    </div>
  );
}

interface WorksProps {
  card: OpenCard;
  references: Reference[];
}

function AllWorks({ card, references }: WorksProps): JSX.Element {
  const subject = { paper: card.view.paper, references };
  return (
    <div class="all-works">
      <b>{references.length} works</b>
      <CopyButton {...subject} format="bibtex" label="Copy all as BibTeX">
        Copy all
      </CopyButton>
      <CopyButton {...subject} format="cite" label="Copy \cite for all">
        <code>\cite</code>
      </CopyButton>
    </div>
  );
}

/** Every printed entry is in sight at once, and any one of them unfolds. */
function WorkList({ card, references, trail }: WorksProps & { trail: Trail }): JSX.Element {
  const unfolded = useSignal<Reference | undefined>(undefined);
  const list = useRef<HTMLUListElement>(null);

  useLayoutEffect(() => {
    list.current?.querySelector('.unfolded')?.scrollIntoView({ block: 'nearest' });
  }, [unfolded.value]);

  return (
    <ul class="works" ref={list}>
      {references.map((reference) => {
        const isUnfolded = unfolded.value === reference;
        return (
          <li key={reference.id} class={isUnfolded ? 'unfolded' : undefined}>
            <button
              type="button"
              class="row"
              aria-expanded={isUnfolded}
              onClick={() => (unfolded.value = isUnfolded ? undefined : reference)}
            >
              <PrintedEntry reference={reference} />
              <WorkFlags card={card} reference={reference} />
              <Icon name={isUnfolded ? 'up' : 'down'} />
            </button>
            {isUnfolded && <WorkDetails card={card} reference={reference} trail={trail} />}
          </li>
        );
      })}
    </ul>
  );
}
