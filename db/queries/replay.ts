import { eq } from 'drizzle-orm';
import { labels, log, personal, records, revisions, rows, worksites } from '../schema';
import type { Db } from './parts';

/** What replaying an incident's history writes. Photos, layers' features and issued reports are its input. */
const REPLAYED = [log, personal, worksites, labels, records, rows, revisions];

export function replayQueries(db: Db) {
  return {
    clear(incidentId: number): void {
      for (const table of REPLAYED) db.delete(table).where(eq(table.incidentId, incidentId)).run();
    },
  };
}
