import type { Incident } from '../incident';
import { compareLabels } from '../label';
import { type Summary, summarise } from '../summary';
import type { Instant } from '../time';
import type { WorksiteRow } from '../worksite/row';
import { after, type Evidence, peopleOut, siteEvidence, stepEvidence } from './evidence';
import { rowAt, type SiteHistory, type Step } from './history';

/** What changed after a moment, for the next shift. */
export interface Since {
  from: Instant;
  before: Summary;
  now: Summary;
  finds: Evidence[];
  rescued: Evidence[];
  recovered: Evidence[];
  tasked: Evidence[];
  completed: Evidence[];
  reopened: Evidence[];
  newSites: Evidence[];
  /** About earlier times, but entered after it, so the last briefing did not know of them. */
  late: Evidence[];
  /** The people in those. `before` has them already, so it can exceed what the last briefing was told. */
  lateRescued: Evidence[];
  lateRecovered: Evidence[];
}

export function computeSince(
  all: readonly SiteHistory[],
  from: Instant,
  incident: Incident,
): Since {
  const histories = all.toSorted((a, b) => compareLabels(a.row.label, b.row.label));
  const pairs = histories.map((history) => ({
    row: history.row,
    was: rowAt(history, from, incident),
  }));
  const sites = (changed: (row: WorksiteRow, was: WorksiteRow | null) => boolean) =>
    pairs.filter(({ row, was }) => changed(row, was)).map(({ row }) => siteEvidence(row));
  const records = (wanted: (step: Step, previous?: Step) => boolean) =>
    histories
      .flatMap((history) =>
        history.steps
          .filter((step, index) => wanted(step, history.steps[index - 1]))
          .map((step) => stepEvidence(history, step)),
      )
      .sort((a, b) => (a.at ?? 0) - (b.at ?? 0));

  const late = records(({ at, fact }) => at <= from && fact.receivedAt > from);
  const lateIds = new Set(late.map(({ id }) => id));
  const lateOut = (figure: 'rescued' | 'recovered') =>
    peopleOut(histories, figure, from).filter(({ id }) => lateIds.has(id));

  return {
    from,
    before: summarise(
      pairs.flatMap(({ was }) => was ?? []),
      incident,
    ),
    now: summarise(
      pairs.map(({ row }) => row),
      incident,
    ),
    finds: records((step, previous) => step.at > from && step.live && !previous?.live),
    rescued: after(peopleOut(histories, 'rescued', Infinity), from),
    recovered: after(peopleOut(histories, 'recovered', Infinity), from),
    tasked: records(
      ({ at, fact }) => at > from && fact.kind === 'assignment' && fact.content.endedAt !== at,
    ),
    completed: sites((row, was) => row.status === 'completed' && was?.status !== 'completed'),
    reopened: sites((row, was) => row.status !== 'completed' && was?.status === 'completed'),
    newSites: sites((_row, was) => was === null),
    late,
    lateRescued: lateOut('rescued'),
    lateRecovered: lateOut('recovered'),
  };
}
