import type { Store } from '@/db/store';
import type { Outcome } from '@/domain/commands';
import type { ImportProgress, ImportResult } from '@/domain/imports';
import { compareLabels } from '@/domain/label';
import { summarise } from '@/domain/summary';
import { FLAG_CODES, type WorksiteRow } from '@/domain/worksite/row';
import { Change } from '../board/change';
import { contentId } from '../commands/content-id';
import { settle } from '../board/settle';
import { apply, type Sender } from '../commands/execute';
import { readFile } from '../formats';
import type { InputFile, Reading } from '../formats/reading';
import { findIncident } from '../incidents';

export interface ImportOptions {
  dryRun?: boolean;
  encoding?: string;
  onProgress?: (progress: ImportProgress) => void;
}

const PROGRESS_EVERY = 250;

/** Thrown to undo a dry run's transaction. */
class Rehearsal extends Error {
  constructor(readonly result: ImportResult) {
    super('dry run');
  }
}

/** F3: reads every file, then files all their records in one transaction. A dry run does the same and undoes it. */
export function importFiles(
  store: Store,
  slug: string,
  sender: Sender,
  files: InputFile[],
  options: ImportOptions = {},
): ImportResult {
  const { dryRun = false, encoding, onProgress } = options;
  const incident = findIncident(store, slug);
  const readings = files.map((file, done) => {
    onProgress?.({ step: 'reading', done, total: files.length });
    return { file: file.name, ...readFile(file, { incident, encoding }) };
  });

  try {
    return store.write(() => {
      const result = fileReadings(
        new Change(store, findIncident(store, slug), Date.now()),
        sender,
        readings,
        onProgress,
      );
      if (dryRun) throw new Rehearsal({ ...result, dryRun });
      return result;
    });
  } catch (error) {
    if (error instanceof Rehearsal) return error.result;
    throw error;
  }
}

function fileReadings(
  change: Change,
  sender: Sender,
  readings: (Reading & { file: string })[],
  onProgress: ImportOptions['onProgress'],
): ImportResult {
  const before = change.all('worksites');
  const problems: ImportResult['problems'] = [];
  const corrections: string[] = [];
  // A row that repeats a triage is no record of its own, so effects are counted by record.
  const effects = new Map<string, Outcome['effect']>();
  const total = readings.reduce((sum, { orders }) => sum + orders.length, 0);
  let done = 0;

  for (const { file, orders, problems: found } of readings) {
    const rowOf = new Map<string, number>();
    const inFile = found.map((problem) => ({ file, ...problem }));
    for (const { type, data, sheet, row } of orders) {
      if (done++ % PROGRESS_EVERY === 0) onProgress?.({ step: 'filing', done, total });
      const id = contentId(change.incident.slug, type, data);
      const {
        status,
        effect: stated,
        summary,
        recordId = id,
      } = apply(change, sender, { id, type, data, source: 'file' }, file);
      const effect = status === 200 ? 'unchanged' : stated;
      const earlierRow = rowOf.get(recordId);
      if (effect === 'corrected' && earlierRow !== undefined) {
        inFile.push({
          file,
          sheet,
          row,
          column: null,
          message: `This row and row ${earlierRow} differ about one record. ${summary}.`,
        });
      } else if (effect === 'corrected') corrections.push(summary);
      rowOf.set(recordId, earlierRow ?? row);
      if ((effects.get(recordId) ?? 'unchanged') === 'unchanged') effects.set(recordId, effect);
    }
    for (const problem of inFile.sort((a, b) => (a.row ?? 0) - (b.row ?? 0)))
      problems.push(problem);
  }

  onProgress?.({ step: 'deriving', done, total });
  settle(change);
  const after = change.all('worksites');
  const counted = (wanted: Outcome['effect']) =>
    [...effects.values()].filter((effect) => effect === wanted).length;
  return {
    added: counted('added'),
    corrected: counted('corrected'),
    unchanged: counted('unchanged'),
    problems,
    warnings: readings.flatMap(({ file, warnings }) =>
      warnings.map((message) => ({ file, message })),
    ),
    corrections,
    flagged: newFlags(before, after),
    before: summarise(before, change.incident),
    after: summarise(after, change.incident),
    dryRun: false,
  };
}

function newFlags(before: WorksiteRow[], after: WorksiteRow[]): ImportResult['flagged'] {
  const known = new Set(before.flatMap((row) => row.concerns.map(({ key }) => row.id + key)));
  return after
    .flatMap(({ id, label, concerns }) =>
      concerns
        .filter(({ key }) => !known.has(id + key))
        .map(({ code, message }) => ({ label, code, message })),
    )
    .sort(
      (a, b) =>
        FLAG_CODES.indexOf(a.code) - FLAG_CODES.indexOf(b.code) || compareLabels(a.label, b.label),
    );
}
