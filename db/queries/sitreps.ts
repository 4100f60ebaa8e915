import { and, eq } from 'drizzle-orm';
import { sitreps } from '../schema';
import type { Db } from './parts';

export function sitrepQueries(db: Db) {
  return {
    byId: (incidentId: number, id: string) =>
      db
        .select()
        .from(sitreps)
        .where(and(eq(sitreps.incidentId, incidentId), eq(sitreps.id, id)))
        .get()?.report,
    all: (incidentId: number) =>
      db
        .select()
        .from(sitreps)
        .where(eq(sitreps.incidentId, incidentId))
        .all()
        .map(({ report }) => report),
    insert: (sitrep: typeof sitreps.$inferInsert) =>
      db.insert(sitreps).values(sitrep).onConflictDoNothing().run(),
  };
}
