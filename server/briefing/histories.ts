import type { StoredIncident } from '@/db/queries/incidents';
import type { Store } from '@/db/store';
import { type SiteHistory, stepsOf } from '@/domain/briefing/history';
import type { Span } from '@/domain/briefing/periods';
import { computeSitrep, previousOf, type Sitrep } from '@/domain/briefing/sitrep';
import type { WorksiteRow } from '@/domain/worksite/row';
import { loadSite, requireSite } from '../board/sites';
import { changesSince } from '../live/changes';

function historyOf(store: Store, incident: StoredIncident, row: WorksiteRow): SiteHistory {
  const { site, stored, facts } = loadSite(store, requireSite(store, incident.id, row.id));
  return { row, site, surroundings: stored.surroundings, steps: stepsOf(facts, incident) };
}

interface Known {
  cursor?: string;
  periodHours: number;
  sites: Map<string, SiteHistory>;
}

const known = new WeakMap<Store, Map<number, Known>>();

/** Every site's history. It catches up by cursor as a screen does, so only the first call reads them all. */
export function historiesOf(store: Store, incident: StoredIncident): SiteHistory[] {
  const incidents = known.get(store) ?? new Map<number, Known>();
  const last = incidents.get(incident.id);
  // The period decides which forms a report covers, also where no row shows that it changed.
  const copy: Known =
    last?.periodHours === incident.periodHours
      ? last
      : { periodHours: incident.periodHours, sites: new Map() };
  known.set(store, incidents.set(incident.id, copy));

  return store.read(() => {
    const { cursor, reset, worksites, removed } = changesSince(store, incident.id, copy.cursor);
    if (reset) copy.sites.clear();
    for (const row of worksites) copy.sites.set(row.id, historyOf(store, incident, row));
    for (const id of removed?.worksites ?? []) copy.sites.delete(id);
    copy.cursor = cursor;
    return [...copy.sites.values()];
  });
}

export function draftSitrep(
  store: Store,
  incident: StoredIncident,
  span: Span,
  sector: string | null,
): Sitrep {
  return store.read(() => {
    const head = previousOf(store.rows.all(incident.id, 'sitreps'), sector, span.from);
    const sources = {
      incident,
      histories: historiesOf(store, incident),
      teams: store.rows.all(incident.id, 'teams'),
      assessments: store.rows.all(incident.id, 'assessments'),
      patients: store.rows.all(incident.id, 'patients'),
      previous: head && store.sitreps.byId(incident.id, head.id),
    };
    return computeSitrep(sources, span, sector);
  });
}
