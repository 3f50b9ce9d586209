import { computed, type ReadonlySignal, signal } from '@preact/signals';
import type { Marker, PaperView, Point } from '../overlay/paper-view.ts';

export interface OpenCard {
  readonly key: number;
  /** The view that the marker belongs to. A pinned card outlives a page's rereading. */
  readonly view: PaperView;
  readonly marker: Marker;
  /** A hovered card closes when the pointer leaves, a held one on a click or focus elsewhere, a pinned one on demand. */
  readonly hold: 'hovered' | 'held' | 'pinned';
  /** Where the pointer was, to tell which line of a broken marker the card belongs beside. */
  readonly point?: Point;
  /** The element that gets the focus back. */
  readonly opener?: HTMLElement;
  readonly takesFocus?: boolean;
  /**
   * Focus can come from a page's script, and the browser calls that event trusted. Such a card shows the page's own
   * text, and neither asks nor tells anything more until a person presses a key or points at it.
   */
  readonly unattended?: boolean;
}

/** The cards on screen: one that follows the reader's attention, and one that they pinned. */
export interface OpenCards {
  readonly all: ReadonlySignal<OpenCard[]>;
  readonly passing: ReadonlySignal<OpenCard | undefined>;
  open(card: Omit<OpenCard, 'key'>): void;
  change(card: OpenCard, changes: Partial<Pick<OpenCard, 'hold' | 'unattended'>>): void;
  close(card: OpenCard | undefined): void;
  /** Closes a card at the reader's word. If the focus was in it, the focus goes back to its marker. */
  dismiss(card: OpenCard): void;
}

export function createOpenCards(root: ShadowRoot): OpenCards {
  const all = signal<OpenCard[]>([]);
  let opened = 0;

  /** Shows a card in place of its earlier self, and of any other that is held in the same way. */
  function show(card: OpenCard): void {
    const isPinned = ({ hold }: OpenCard): boolean => hold === 'pinned';
    const others = all.value.filter((other) => other.key !== card.key && isPinned(other) !== isPinned(card));
    all.value = [...others, card].sort((a, b) => a.key - b.key);
  }

  function close(card: OpenCard | undefined): void {
    if (card) all.value = all.value.filter(({ key }) => key !== card.key);
  }

  return {
    all,
    passing: computed(() => all.value.find(({ hold }) => hold !== 'pinned')),
    open(card) {
      const same = all.value.find(({ marker }) => marker === card.marker);
      if (!same) show({ ...card, key: ++opened });
      else if (same.hold === 'hovered' || card.takesFocus) show({ ...card, point: same.point, key: same.key });
    },
    change: (card, changes) => show({ ...card, ...changes }),
    close,
    dismiss(card) {
      // In this order, the marker finds its card still open and does not open it again.
      if (elementOf(card, root)?.matches(':focus-within')) card.opener?.focus({ preventScroll: true });
      close(card);
    },
  };
}

export function elementOf(card: OpenCard, root: ShadowRoot): Element | null {
  return root.querySelector(`[data-card="${card.key}"]`);
}
