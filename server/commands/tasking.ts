import type { Outcome } from '@/domain/commands';
import type { taskingCommands } from '@/domain/commands/tasking';
import { invalid, Refusal } from '@/domain/problem';
import type { Stamp } from '@/domain/records/record';
import { standingOf } from '@/domain/records/standing';
import { describeActor } from '@/domain/roles';
import { type Assessment, capacityOf, stintKey } from '@/domain/team';
import { formatTime } from '@/domain/time';
import type { Stint, WorksiteRow } from '@/domain/worksite/row';
import { storedLabel } from '@/domain/worksite/site';
import { requireOwn, requireSector } from '../access/scope';
import type { Change } from '../board/change';
import { appendEntry, fileRecord } from './filing';
import { because, claimSite, type Handler, type Handlers } from './handler';
import { requireRecord } from './records';

interface Engagement {
  key: string;
  team: string;
  worksiteId?: string;
  /** Who is where, and on whose word. */
  describe: () => string;
}

/** Every team's present sites and assessments, as they stood before this command. */
function engagements(change: Change): Engagement[] {
  const { store, incident } = change;
  const atSite = (row: WorksiteRow, { team, assignment, since }: Stint): Engagement => ({
    key: stintKey(row.id, team),
    team,
    worksiteId: row.id,
    describe() {
      const order = assignment && store.records.byId(incident.id, assignment)?.history[0];
      if (!order)
        return `${team} has been working at ${row.label} since ${formatTime(since, incident)}`;
      return `${describeActor(order.by)} tasked ${team} to ${row.label} at ${formatTime(order.at, incident)}`;
    },
  });
  const assessing = ({ id, team, sector, by, since }: Assessment): Engagement => ({
    key: id,
    team,
    describe: () =>
      `${by} tasked ${team} to assess sector ${sector} at ${formatTime(since, incident)}`,
  });
  const rows = store.worksites
    .engagedIds(incident.id)
    .flatMap((id) => change.get('worksites', id) ?? []);
  return [
    ...rows.flatMap((row) =>
      row.stints.filter((stint) => stint.until === undefined).map((stint) => atSite(row, stint)),
    ),
    ...change
      .all('assessments')
      .filter(({ until }) => until === undefined)
      .map(assessing),
  ];
}

/** Of two people who task the same team or site at once, the second is told who was first. */
function requireKnown(
  { isRepeat }: Change,
  relevant: Engagement[],
  known: string[] | undefined,
): void {
  const unseen = known && !isRepeat ? relevant.filter(({ key }) => !known.includes(key)) : [];
  if (unseen.length > 0)
    throw new Refusal(
      'tasking-conflict',
      `${unseen.map((engagement) => engagement.describe()).join('. ')}.`,
    );
}

/** W7 */
function overCapacity(change: Change, team: string, others: Engagement[]): string[] | undefined {
  return others.length >= capacityOf(change.team(team))
    ? others.map((other) => `${team} is over its capacity: ${other.describe()}.`)
    : undefined;
}

function callOff(
  change: Change,
  worksite: string,
  name: string,
  stamp: Stamp,
  reason?: string,
): Outcome {
  const site = claimSite(change, worksite, stamp);
  const team = change.get('teams', name)?.id ?? name;
  const stint = change
    .get('worksites', site.id)
    ?.stints.find((each) => each.team === team && each.until === undefined);
  if (!stint)
    return {
      effect: 'unchanged',
      summary: `${site.label}: ${team} had left already`,
      worksiteId: site.id,
    };

  const recordId = stint.assignment ?? `${stamp.id}:${stintKey(site.id, team)}`;
  if (stint.assignment) {
    appendEntry(
      change,
      requireRecord(change, recordId),
      { action: 'progress', changes: { endedAt: stamp.at }, reason },
      stamp,
    );
  } else {
    // S4: the team came without an assignment, so there is none to end. One that ends at once says so.
    const content = {
      label: site.label,
      edition: change.incident.edition,
      team,
      at: stamp.at,
      endedAt: stamp.at,
    };
    change.store.records.insert({
      incidentId: site.incidentId,
      id: recordId,
      worksiteId: site.id,
      kind: 'assignment',
      labelKey: storedLabel(site.label).key,
      history: [{ ...stamp, action: 'submit', content }],
    });
  }
  return {
    effect: 'corrected',
    summary: because(`${site.label}: ${team} was called off`, reason),
    worksiteId: site.id,
    recordId,
  };
}

const assign: Handler<'assignment.create'> = (change, { known, ends = [], ...form }, stamp) => {
  if (!form.team) throw invalid({ field: 'data.team', message: 'is needed' });
  const team = change.team(form.team).id;
  const outcome = fileRecord(change, 'assignment', form, stamp);
  if (outcome.effect !== 'added') return outcome;

  const present = engagements(change);
  requireKnown(
    change,
    present.filter((each) => each.team === team || each.worksiteId === outcome.worksiteId),
    known,
  );
  const endings = ends.map((end) => callOff(change, end.worksite, end.team, stamp).summary);
  const ended = ends.map((end) => stintKey(end.worksite, change.team(end.team).id));
  const elsewhere = present.filter(
    (each) =>
      each.team === team && each.worksiteId !== outcome.worksiteId && !ended.includes(each.key),
  );
  const handover = form.relieves ? [`It takes over from ${form.relieves}`] : [];
  return {
    ...outcome,
    summary: [outcome.summary, ...handover, ...endings].join('. '),
    warnings: overCapacity(change, team, elsewhere),
  };
};

function claimAssessment(change: Change, id: string, { by }: Stamp): Assessment | undefined {
  const assessment = change.get('assessments', id);
  if (assessment) {
    requireSector(by, assessment.sector, 'That assessment');
    requireOwn(by, assessment);
  }
  return assessment;
}

const progressing =
  (
    field: 'seenAt' | 'arrivedAt',
    words: string,
  ): Handler<'assignment.acknowledge' | 'assignment.arrive'> =>
  (change, { assignment: id, at: stated }, stamp) => {
    const at = Math.min(stated ?? stamp.at, stamp.at);
    const assessment = claimAssessment(change, id, stamp);
    if (assessment) {
      change.publish('assessments', { ...assessment, [field]: assessment[field] ?? at });
      change.heardFrom(assessment.team, stamp.at);
      return {
        effect: 'corrected',
        summary: `Sector ${assessment.sector}: ${assessment.team} ${words}`,
      };
    }

    const record = requireRecord(change, id);
    const { content } = standingOf(record);
    if (record.kind !== 'assignment' || !content.team)
      throw invalid({ field: 'data.assignment', message: 'is not an assignment' });
    const site = claimSite(change, record.worksiteId, stamp);
    requireOwn(stamp.by, content);
    const isNew = content[field] === undefined;
    if (isNew) appendEntry(change, record, { action: 'progress', changes: { [field]: at } }, stamp);
    change.heardFrom(content.team, stamp.at);
    return {
      effect: isNew ? 'corrected' : 'unchanged',
      summary: `${site.label}: ${content.team} ${words}`,
      worksiteId: site.id,
      recordId: record.id,
    };
  };

export const taskingHandlers: Handlers<keyof typeof taskingCommands> = {
  'assignment.create': assign,
  'assignment.acknowledge': progressing('seenAt', 'has seen its assignment'),
  'assignment.arrive': progressing('arrivedAt', 'has arrived'),
  'assignment.end': (change, { worksite, team, reason }, stamp) =>
    callOff(change, worksite, team, stamp, reason),

  'assessment.create'(change, { team: name, sector, briefing, known }, stamp) {
    requireSector(stamp.by, sector, 'That assessment');
    const team = change.team(name).id;
    const elsewhere = engagements(change).filter((each) => each.team === team);
    requireKnown(change, elsewhere, known);
    change.publish('assessments', {
      id: stamp.id,
      team,
      sector,
      since: stamp.at,
      by: describeActor(stamp.by),
      briefing: briefing || undefined,
    });
    return {
      effect: 'added',
      summary: `Sector ${sector}: ${team} was tasked to assess it`,
      warnings: overCapacity(change, team, elsewhere),
    };
  },

  'assessment.end'(change, { assessment: id }, stamp) {
    const assessment = claimAssessment(change, id, stamp);
    if (!assessment) throw new Refusal('not-found', `There is no assessment with the id ${id}.`);
    change.publish('assessments', { ...assessment, until: assessment.until ?? stamp.at });
    return {
      effect: 'corrected',
      summary: `Sector ${assessment.sector}: ${assessment.team} ended its assessment`,
    };
  },
};
