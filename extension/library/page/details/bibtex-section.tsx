import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import { toBibtex } from '../../../../shared/cite/bibtex.ts';
import { Problem } from '../../../ui/problem.tsx';
import { discardEdit, saveEdit } from '../../actions/edit.ts';
import { citedRecord } from '../../model/cited-record.ts';
import type { Item } from '../../model/item.ts';
import { act } from '../act.ts';
import { Button } from '../controls.tsx';
import { useAttempt } from '../hooks.ts';

/** Edits that are neither saved nor cancelled, by item, so that a look at another item does not throw them away. */
const drafts = new Map<string, string>();

export function BibtexSection({ item }: { item: Item }): JSX.Element {
  const [editing, setEditing] = useState(drafts.has(item.id));
  const close = (): void => {
    drafts.delete(item.id);
    setEditing(false);
  };
  const bibtex = toBibtex(citedRecord(item));
  const discard = (): Promise<boolean> =>
    act((db) => discardEdit(db, item.id), {
      text: 'Your edit is discarded.',
      undo: (db) => saveEdit(db, item.id, bibtex),
    });
  return (
    <section>
      <div class="section-bar">
        <h3 class="label">{item.edit ? 'BibTeX, as you edited it' : 'BibTeX'}</h3>
        {!editing && item.edit && (
          <Button look="quiet" onClick={discard}>
            Discard edit
          </Button>
        )}
        {!editing && (
          <Button look="quiet" icon="edit" onClick={() => setEditing(true)}>
            Edit
          </Button>
        )}
      </div>
      {editing ? (
        <Editor id={item.id} initial={drafts.get(item.id) ?? bibtex} onClose={close} />
      ) : (
        <pre class="bibtex">{bibtex}</pre>
      )}
    </section>
  );
}

function Editor({ id, initial, onClose }: { id: string; initial: string; onClose(): void }): JSX.Element {
  const [text, setText] = useState(initial);
  const { busy, problem, run } = useAttempt();
  return (
    <>
      <textarea
        class="field bibtex"
        aria-label="BibTeX"
        aria-invalid={Boolean(problem)}
        spellcheck={false}
        rows={text.split('\n').length + 2}
        value={text}
        onInput={({ currentTarget: { value } }) => {
          drafts.set(id, value);
          setText(value);
        }}
      />
      <Problem text={problem} />
      <div class="buttons">
        <Button look="primary" disabled={busy} onClick={() => run((db) => saveEdit(db, id, text).then(onClose))}>
          Save
        </Button>
        <Button onClick={onClose}>Cancel</Button>
      </div>
    </>
  );
}
