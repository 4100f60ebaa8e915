import type { StoredIncident } from '@/db/queries/incidents';
import type { Store } from '@/db/store';
import { boardAt, nextRecordAt } from '@/domain/briefing/history';
import { computeSince } from '@/domain/briefing/since';
import { computeTrend, horizonOf } from '@/domain/briefing/trend';
import { summarise } from '@/domain/summary';
import type { Instant } from '@/domain/time';
import { draftSitrep, historiesOf } from './histories';

/** What can be asked about an incident's past. Each reads every site, so they are answered on their own thread. */
export const ANSWERS = {
  replay(store: Store, incident: StoredIncident, at: Instant) {
    const histories = historiesOf(store, incident);
    const worksites = boardAt(histories, at, incident);
    const next = nextRecordAt(histories, at);
    return { at, next, summary: summarise(worksites, incident), worksites };
  },
  sitrep: draftSitrep,
  since: (store: Store, incident: StoredIncident, from: Instant) =>
    computeSince(historiesOf(store, incident), from, incident),
  trend(store: Store, incident: StoredIncident, now: Instant) {
    const histories = historiesOf(store, incident);
    const rows = histories.map(({ row }) => row);
    return computeTrend(histories, horizonOf(rows, now));
  },
};

export type Topic = keyof typeof ANSWERS;

export type InputOf<Name extends Topic> =
  Parameters<(typeof ANSWERS)[Name]> extends [Store, ...infer Rest] ? Rest : never;
