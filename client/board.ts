import { create } from 'zustand';
import {
  type ChangesEvent,
  type Collection,
  COLLECTIONS,
  type Collections,
  type Presence,
} from '@/domain/changes';
import type { Incident } from '@/domain/incident';
import type { Instant } from '@/domain/time';

export type Tables = { [Name in Collection]: ReadonlyMap<string, Collections[Name]> };

export interface BoardState extends Tables {
  incident: Incident | null;
  cursor: string | null;
  /** `live` only once the screen has caught up. */
  link: 'connecting' | 'live' | 'offline';
  offlineSince: Instant | null;
  /** What to add to this device's clock to get the server's. */
  clockOffset: number;
  /** The server's time when it last sent changes. */
  heardAt: Instant;
  run?: string;
  clockBehind?: boolean;
  presence: Presence;
}

const emptyTables = () =>
  Object.fromEntries(COLLECTIONS.map((name) => [name, new Map()])) as unknown as Tables;

export const emptyBoard = (): BoardState => ({
  ...emptyTables(),
  incident: null,
  cursor: null,
  link: 'connecting',
  offlineSince: null,
  clockOffset: 0,
  heardAt: 0,
  presence: [],
});

/** This screen's copy of the incident. Only `changes` from the server write to its tables. */
export const useBoard = create<BoardState>(emptyBoard);

/** A row that did not change keeps its identity, which is how the map and the lists find what did. */
export function withChanges(state: BoardState, changes: ChangesEvent): BoardState {
  const next = {
    ...state,
    ...(changes.reset && emptyTables()),
    cursor: changes.cursor,
    heardAt: changes.now,
    run: changes.run,
    clockBehind: changes.clockBehind,
    incident: changes.incident ?? state.incident,
  };
  for (const name of COLLECTIONS) {
    const [changed = [], removed = []] = [changes[name], changes.removed?.[name]];
    if (changed.length + removed.length === 0) continue;
    const table = new Map<string, { id: string }>(next[name]);
    for (const row of changed) table.set(row.id, row);
    for (const id of removed) table.delete(id);
    Object.assign(next, { [name]: table });
  }
  return next;
}

const lists = new WeakMap<object, unknown[]>();

/** A table's rows. The array is the same until the table changes. */
function rowsOf<Row>(table: ReadonlyMap<string, Row>): Row[] {
  const list = lists.get(table) ?? [...table.values()];
  lists.set(table, list);
  return list as Row[];
}

export function useRows<Name extends Collection>(name: Name): Collections[Name][] {
  return rowsOf(useBoard((state: Tables) => state[name]));
}

/** For event handlers, which want the rows of that moment. */
export function currentRows<Name extends Collection>(name: Name): Collections[Name][] {
  const tables: Tables = useBoard.getState();
  return rowsOf(tables[name]);
}

/** The server's time. */
export function now(): Instant {
  return Date.now() + useBoard.getState().clockOffset;
}

/** For screens that are drawn only once an incident has loaded. */
export function useIncident(): Incident {
  const incident = useBoard((state) => state.incident);
  if (!incident) throw new Error('No incident has loaded.');
  return incident;
}

export function incidentPath(path: string): string {
  return `/incidents/${useBoard.getState().incident?.slug}${path}`;
}
