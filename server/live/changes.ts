import type { Revision } from '@/db/queries/rows';
import type { Store } from '@/db/store';
import type { ChangesEvent } from '@/domain/changes';

const cursorOf = (revision?: Revision) => (revision ? `${revision.number}.${revision.nonce}` : '0');

export function latestCursor(store: Store, incidentId: number): string {
  return cursorOf(store.revisions.latest(incidentId));
}

/** Loading and catching up are this one query. A cursor that this history never gave gets everything. */
export function changesSince(store: Store, incidentId: number, cursor: unknown): ChangesEvent {
  return store.read(() => {
    const number = typeof cursor === 'string' ? Number.parseInt(cursor, 10) : NaN;
    const known =
      Number.isSafeInteger(number) &&
      number > 0 &&
      cursorOf(store.revisions.byNumber(incidentId, number)) === cursor;
    const changes: ChangesEvent = {
      cursor: latestCursor(store, incidentId),
      now: Date.now(),
      worksites: [],
    };
    if (!known) changes.reset = true;

    for (const { collection, id, data } of store.rows.since(incidentId, known ? number : 0)) {
      if (collection === 'incident') changes.incident = JSON.parse(data ?? 'null');
      else if (data !== null) (changes[collection] ??= []).push(JSON.parse(data));
      else if (known) ((changes.removed ??= {})[collection] ??= []).push(id);
    }
    return changes;
  });
}
