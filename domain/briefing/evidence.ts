import { recordGist, recordTitle } from '../records/describe';
import { plural } from '../text';
import type { Instant } from '../time';
import type { WorksiteRow } from '../worksite/row';
import type { SiteHistory, Step } from './history';

/** One of the things that a figure counts. A figure is always the sum of its evidence. */
export interface Evidence {
  /** Of the record, site or team. */
  id: string;
  label: string;
  text: string;
  count: number;
  worksiteId?: string;
  at?: Instant;
}

export const total = (evidence: readonly Evidence[]) =>
  evidence.reduce((sum, { count }) => sum + count, 0);

export function siteEvidence(
  { id, label, address, liveContacts, missing, teams }: WorksiteRow,
  count = 1,
): Evidence {
  const text = [
    address,
    liveContacts && plural(liveContacts, 'live contact'),
    missing && `${missing} missing`,
    teams.join(' and '),
  ]
    .filter(Boolean)
    .join(', ');
  return { id, worksiteId: id, label, text, count };
}

export function stepEvidence(
  { row }: SiteHistory,
  { fact: { id, kind, content }, at }: Step,
  count = 1,
): Evidence {
  return {
    id,
    worksiteId: row.id,
    label: row.label,
    at,
    count,
    text: [recordTitle(kind, content), recordGist(kind, content)].filter(Boolean).join(': '),
  };
}

/** The records that brought people out, up to a moment, the earliest first. */
export function peopleOut(
  histories: readonly SiteHistory[],
  figure: 'rescued' | 'recovered',
  to: Instant,
): Evidence[] {
  return histories
    .flatMap((history) =>
      history.steps
        .filter((step) => step.at <= to && step[figure] !== 0)
        .map((step) => stepEvidence(history, step, step[figure])),
    )
    .sort((a, b) => (a.at ?? 0) - (b.at ?? 0));
}

export const after = (evidence: readonly Evidence[], from: Instant) =>
  evidence.filter(({ at = 0 }) => at > from);
