import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { confirmItem, refreshItem } from '../../actions/refresh.ts';
import type { Item, ItemStatus } from '../../model/item.ts';
import { act, backend, message } from '../act.ts';
import { Button, Problem } from '../controls.tsx';
import { useAttempt } from '../hooks.ts';

const ORIGINS: Record<ItemStatus, string> = {
  matched: 'This record is confirmed.',
  uncertain: 'This is a provider’s likeliest record, and may be of another work.',
  unmatched: 'No provider knew this entry, so it stands as it was printed.',
  unavailable: 'The providers could not be asked, so it stands as it was printed.',
  unchecked: 'This record is as its file or page gave it.',
};

/** Where the record came from, and the ways to a better one. */
export function RecordSection({ item }: { item: Item }): JSX.Element {
  const [identifier, setIdentifier] = useState('');
  const { busy, problem, run } = useAttempt();
  const refresh = (event: Event): Promise<void> => {
    event.preventDefault();
    return run(async (db) => {
      await refreshItem(db, backend, item, identifier.trim());
      setIdentifier('');
      message.value = {
        text: item.edit ? 'The record is refreshed. Exports still use your edit.' : 'The record is refreshed.',
      };
    });
  };
  const confirm = (): Promise<boolean> => act((db) => confirmItem(db, item.id));
  return (
    <section>
      <div class="section-bar">
        <h3 class="label">Record</h3>
        {item.status === 'uncertain' && (
          <Button look="quiet" icon="check" onClick={confirm}>
            It is right
          </Button>
        )}
      </div>
      <p class="muted">
        {ORIGINS[item.status]} Added on {new Date(item.added).toLocaleDateString(undefined, { dateStyle: 'long' })}.
      </p>
      <form class="chips" onSubmit={refresh}>
        <input
          class="field"
          aria-label="DOI or arXiv id of the right record"
          placeholder="DOI or arXiv id, if you know it"
          value={identifier}
          onInput={(event) => setIdentifier(event.currentTarget.value)}
        />
        <button type="submit" class="button" disabled={busy}>
          {busy ? 'Looking up…' : identifier.trim() ? 'Use this record' : 'Refresh'}
        </button>
      </form>
      <Problem text={problem} />
    </section>
  );
}
