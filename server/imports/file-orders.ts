import type { Change } from '../board/change';
import { contentId } from '../commands/content-id';
import { apply, type Sender } from '../commands/execute';
import type { Reading } from '../formats/reading';
import type { Tally } from './tally';

/** Applies the commands that one file became. */
export function fileOrders(
  change: Change,
  sender: Sender,
  file: string,
  reading: Reading,
  tally: Tally,
): void {
  const { store, incident } = change;
  for (const features of reading.features ?? [])
    store.layers.insert({ incidentId: incident.id, ...features });

  const rowOf = new Map<string, number>();
  const problems = reading.problems.map((problem) => ({ file, ...problem }));
  for (const { type, data, sheet, row, copyOf } of reading.orders) {
    tally.step();
    const original = copyOf && store.log.byId(incident.id, copyOf);
    if (original) {
      tally.count(original.outcome.recordId ?? original.id, 'unchanged');
      continue;
    }
    // F4 is for records. Whoever imports a layer that was removed wants it back.
    const occasion = type === 'layer.add' ? [store.log.clock(incident.id)] : [];
    const id = contentId(incident.slug, type, data, ...occasion);
    const {
      status,
      summary,
      recordId = id,
      ...receipt
    } = apply(change, sender, { id, type, data, source: 'file' }, file);
    const effect = status === 200 ? 'unchanged' : receipt.effect;

    const earlierRow = rowOf.get(recordId);
    if (effect === 'corrected' && earlierRow !== undefined) {
      const message = `This row and row ${earlierRow} differ about one record. ${summary}.`;
      problems.push({ file, sheet, row, column: null, message });
    } else if (effect === 'corrected') tally.corrections.push(summary);
    rowOf.set(recordId, earlierRow ?? row);
    tally.count(recordId, effect);
  }
  for (const problem of problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)))
    tally.problems.push(problem);
}
