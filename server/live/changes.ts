import { randomBytes } from 'node:crypto';
import type { Revision } from '@/db/queries/rows';
import type { Store } from '@/db/store';
import { type Audience, type ChangesEvent, cutFor, SITE_CUTS } from '@/domain/changes';
import { MINUTE } from '@/domain/time';
import { timeIn } from '../clock';

/** About 150 kB. */
const MOST_BY_SOCKET = 200;

const SITES_PER_PIECE = 500;

/** Names this run of the server. A device that meets a new one checks that it has all its forms. */
const RUN = randomBytes(4).toString('hex');

const cursorOf = (revision?: Revision) => (revision ? `${revision.number}.${revision.nonce}` : '0');

export function latestCursor(store: Store, incidentId: number): string {
  return cursorOf(store.revisions.latest(incidentId));
}

/** The revision that a cursor names, or 0 where this history never gave it. */
function revisionOf(store: Store, incidentId: number, cursor: unknown): number {
  const number = typeof cursor === 'string' ? Number.parseInt(cursor, 10) : NaN;
  const known =
    Number.isSafeInteger(number) &&
    number > 0 &&
    cursorOf(store.revisions.byNumber(incidentId, number)) === cursor;
  return known ? number : 0;
}

export function isFarBehind(store: Store, incidentId: number, cursor: unknown): boolean {
  return store.rows.exceed(incidentId, revisionOf(store, incidentId, cursor), MOST_BY_SOCKET);
}

/** Loading and catching up are this one query. A cursor that this history never gave gets everything. */
export function changesSince(store: Store, incidentId: number, cursor: unknown): ChangesEvent {
  const { changes, sites } = read(store, incidentId, cursor);
  return { ...changes, worksites: sites.map((site) => JSON.parse(site)) };
}

/** The same, cut to an audience, in pieces. Sites that need no cut are never parsed. */
export function* changesAsJson(
  store: Store,
  incidentId: number,
  cursor: unknown,
  audience: Audience,
): Generator<string> {
  const { changes, sites } = read(store, incidentId, cursor);
  const head = JSON.stringify({ ...cutFor(audience, changes), worksites: undefined });
  yield `${head.slice(0, -1)},"worksites":[`;
  const cut = SITE_CUTS[audience];
  for (let from = 0; from < sites.length; from += SITES_PER_PIECE) {
    const piece = sites.slice(from, from + SITES_PER_PIECE);
    const shown = cut ? piece.map((site) => JSON.stringify(cut(JSON.parse(site)))) : piece;
    yield (from > 0 ? ',' : '') + shown.join();
  }
  yield ']}';
}

/** The sites, which are most of it, are left as the text that they are stored as. */
function read(store: Store, incidentId: number, cursor: unknown) {
  const sites: string[] = [];
  return store.read(() => {
    const revision = revisionOf(store, incidentId, cursor);
    const incident = store.incidents.byId(incidentId);
    const now = incident ? timeIn(store, incident) : Date.now();
    const changes: ChangesEvent = {
      cursor: latestCursor(store, incidentId),
      now,
      run: RUN,
      worksites: [],
    };
    if (revision === 0) changes.reset = true;
    if (now - Date.now() > 5 * MINUTE) changes.clockBehind = true;

    for (const { collection, id, data } of store.rows.since(incidentId, revision)) {
      if (collection === 'incident') changes.incident = JSON.parse(data ?? 'null');
      else if (collection === 'worksites' && data !== null) sites.push(data);
      else if (data !== null) (changes[collection] ??= []).push(JSON.parse(data));
      else if (revision > 0) ((changes.removed ??= {})[collection] ??= []).push(id);
    }
    return { changes, sites };
  });
}
