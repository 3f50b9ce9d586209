import type { Backend } from '../../../shared/backend/backend.ts';
import type { CslItem } from '../../../shared/model/csl.ts';
import { IbidError } from '../../../shared/model/errors.ts';
import { findMatches } from '../duplicates/find-matches.ts';
import { arrivalOf, type FoundRecord, withRecord } from '../model/arrival.ts';
import { fingerprintOf, isPreprint } from '../model/identity.ts';
import { type Item, newId } from '../model/item.ts';
import { type Database, write } from '../storage/database.ts';
import { changeItems, getItem, putItem } from '../storage/items.ts';
import { lookUp } from './look-up.ts';

/** Takes the provider's present record of the item, or of the work that a pasted identifier names. */
export async function refreshItem(db: Database, backend: Backend, item: Item, identifier?: string): Promise<void> {
  const record = identifier ? await backend.work(identifier) : await confirmedRecord(backend, item);
  await write(db, async (tx) => {
    const current = await getItem(tx, item.id);
    const arrival = arrivalOf({ ...record, status: 'matched' });
    // Another work's versions and notices must not outlive the correction.
    const next = withRecord(identifier ? { ...current, versions: [], details: {} } : current, arrival);
    const twin = (await findMatches(tx, next.csl)).find(
      ({ item: other, verdict }) => verdict === 'same' && other.id !== item.id,
    );
    await putItem(tx, next);
    if (!twin || current.status === 'matched') return;
    await tx
      .objectStore('doubts')
      .put({ id: newId(), items: [twin.item.id, item.id], reasons: ['Both have the same record now.'] });
  });
}

/** The user's word that an uncertain record is the right one. */
export function confirmItem(db: Database, id: string): Promise<void> {
  return changeItems(db, [id], (item) => ({ ...item, status: 'matched' }));
}

/** Cites another version of the work, under the same key. The one cited so far stays on offer. */
export function citeVersion(db: Database, id: string, version: CslItem): Promise<void> {
  return changeItems(db, [id], (item) => ({
    ...item,
    csl: version,
    versions: [item.csl, ...item.versions.filter((other) => fingerprintOf(other) !== fingerprintOf(version))],
    keepsPreprint: isPreprint(version),
  }));
}

async function confirmedRecord(backend: Backend, item: Item): Promise<FoundRecord> {
  const [found] = await lookUp(backend, [item.csl]);
  if (found?.status === 'matched') return found;
  if (found && found.status !== 'unavailable') {
    throw new IbidError('not-found', 'No provider has a record that is certainly this work. Paste its DOI instead.');
  }
  throw new IbidError('unavailable', 'The providers could not be asked. Check the connection and try again.');
}
