import type { JSX } from 'preact';
import { Byline } from '../../../ui/byline.tsx';
import { citeVersion } from '../../actions/refresh.ts';
import { mergeItems, separateItems } from '../../duplicates/merge.ts';
import { versionsOf } from '../../model/cited-record.ts';
import { fingerprintOf, isPreprint, titleOf } from '../../model/identity.ts';
import { type Item, mentionsOf } from '../../model/item.ts';
import { act } from '../act.ts';
import { Button, OutLink } from '../controls.tsx';

export function Versions({ item }: { item: Item }): JSX.Element | null {
  const others = versionsOf(item);
  if (!others.length) return null;
  return (
    <section>
      <h3 class="label">Versions</h3>
      {item.edit && <p class="muted">Exports use your edit until you discard it.</p>}
      {[item.csl, ...others].map((csl) => (
        <div class="related" key={fingerprintOf(csl)}>
          <div>
            <b>{isPreprint(csl) ? 'Preprint' : 'Published'}</b>
            <Byline item={csl} />
          </div>
          {csl === item.csl ? (
            <span class="muted">Cited</span>
          ) : (
            <Button look="quiet" onClick={() => act((db) => citeVersion(db, item.id, csl))}>
              Cite this
            </Button>
          )}
        </div>
      ))}
    </section>
  );
}

export function CitedIn({ item }: { item: Item }): JSX.Element | null {
  const mentions = mentionsOf(item);
  if (!mentions.length) return null;
  return (
    <section>
      <h3 class="label">Cited in</h3>
      {mentions.map(({ paper, sentences }) => (
        <div class="mention" key={paper.id}>
          <p>
            <OutLink href={paper.url}>{paper.title}</OutLink> {paper.year && <span class="muted">({paper.year})</span>}
          </p>
          {sentences.map((sentence) => (
            <blockquote class="prose" key={sentence}>
              {sentence}
            </blockquote>
          ))}
        </div>
      ))}
    </section>
  );
}

export function MergedRecords({ item }: { item: Item }): JSX.Element | null {
  if (!item.merged.length) return null;
  const separate = (id: string): Promise<boolean> =>
    act((db) => separateItems(db, item.id, [id]), {
      text: 'It is an item of its own again.',
      undo: (db) => mergeItems(db, item.id, [id]),
    });
  return (
    <section>
      <h3 class="label">Merged into this item</h3>
      {item.merged.map(({ item: { id, key, csl, edit = csl } }) => (
        <div class="related" key={id}>
          <div>
            {titleOf(edit)} {key && <code class="muted">{key}</code>}
            <Byline item={edit} />
          </div>
          <Button look="quiet" onClick={() => separate(id)}>
            Separate
          </Button>
        </div>
      ))}
    </section>
  );
}
