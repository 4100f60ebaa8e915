import { and, eq } from 'drizzle-orm';
import { layerFeatures } from '../schema';
import type { Db } from './parts';

export function layerQueries(db: Db) {
  const inIncident = (incidentId: number) => eq(layerFeatures.incidentId, incidentId);
  return {
    ids: (incidentId: number) =>
      db
        .select({ id: layerFeatures.id })
        .from(layerFeatures)
        .where(inIncident(incidentId))
        .all()
        .map(({ id }) => id),
    gzipOf: (incidentId: number, id: string) =>
      db
        .select()
        .from(layerFeatures)
        .where(and(inIncident(incidentId), eq(layerFeatures.id, id)))
        .get()?.gzip,
    insert: (features: typeof layerFeatures.$inferInsert) =>
      db.insert(layerFeatures).values(features).onConflictDoNothing().run(),
  };
}
