import type { StoredIncident } from '@/db/queries/incidents';
import type { Store } from '@/db/store';
import { COMMANDS, type CommandType, type DataOf, type Outcome } from '@/domain/commands';
import { check, Refusal } from '@/domain/problem';
import { canonicalJson } from '@/domain/text';
import type { Instant } from '@/domain/time';
import { Change } from '../board/change';
import { settle, touchOverdue } from '../board/settle';
import { handle } from '../commands/execute';
import type { HistoryEntry } from './entries';

/** Forms are filed from records alone. Other commands read rows, which must be derived first. */
const FILED_FROM_RECORDS: CommandType[] = ['triage.submit', 'report.submit', 'victim.submit'];

export interface Replayed extends Outcome {
  /** Set where the history that it now follows leaves it nothing to act on. */
  void?: true;
}

/** Replaces an incident's board with the one that a history leads to. Screens then load it afresh. */
export function rebuild(
  store: Store,
  incident: StoredIncident,
  history: readonly HistoryEntry[],
  now: Instant,
  onStep?: () => void,
): Map<string, Replayed> {
  store.replay.clear(incident.id);
  const change = new Change(store, incident, now);
  change.publishIncident();
  const outcomes = new Map<string, Replayed>();
  const settleAt = (moment: Instant) => {
    change.now = moment;
    touchOverdue(change);
    settle(change);
  };

  for (const entry of history) {
    onStep?.();
    if (!FILED_FROM_RECORDS.includes(entry.type)) settleAt(entry.at);
    outcomes.set(entry.id, replay(change, entry));
  }
  settleAt(now);
  return outcomes;
}

function replay(change: Change, entry: HistoryEntry): Replayed {
  const { store, incident } = change;
  const { personal, ...logged } = entry;
  const { id, type, at, by, source, file } = entry;
  // A handler is told only that there was personal data. It is stored below, as it was.
  const data = {
    ...check(COMMANDS[type].data, entry.data, `${type} ${id}`),
    ...(personal && { personal: {} }),
  } as DataOf<CommandType>;
  change.now = at;
  change.replayed = entry;

  let outcome: Replayed;
  try {
    outcome = store.write(() =>
      handle(change, type, data, { id, at, by, source, file: file ?? undefined }),
    );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    change.forgetUndone();
    const summary = `${type} has had no effect since two histories were merged. ${error.message}`;
    outcome = { effect: 'unchanged', summary, void: true };
  }

  store.log.append({
    ...logged,
    incidentId: incident.id,
    data: canonicalJson(entry.data),
    outcome,
  });
  if (personal) {
    change.renamed.add(outcome.recordId ?? id);
    store.personal.insert({
      incidentId: incident.id,
      commandId: id,
      recordId: outcome.recordId ?? id,
      team: by.team,
      data: personal,
    });
  }
  return outcome;
}
