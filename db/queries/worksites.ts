import { and, between, eq, isNotNull, isNull, lt, type SQL, sql } from 'drizzle-orm';
import type { Label } from '@/domain/label';
import type { Box } from '@/domain/position';
import { labels, worksites } from '../schema';
import { type Db, is, placeholders, rowCount, setting } from './parts';
import { reading, writing } from './prepare';

export type StoredWorksite = typeof worksites.$inferSelect;

const { placeholder } = sql;

export function worksiteQueries(db: Db) {
  const inIncident = is(worksites.incidentId, 'incidentId');
  const thisSite = and(inIncident, is(worksites.id, 'id'));
  const where = (...conditions: SQL[]) =>
    db
      .select()
      .from(worksites)
      .where(and(inIncident, ...conditions));
  const idsWhere = (...conditions: SQL[]) => {
    const query = reading(
      db,
      db
        .select({ id: worksites.id })
        .from(worksites)
        .where(and(inIncident, ...conditions)),
    );
    return (parameters: Record<string, unknown>) => query.all(parameters).map(({ id }) => id);
  };
  const updating = (...names: (keyof StoredWorksite)[]) => {
    const query = writing(
      db,
      db
        .update(worksites)
        .set(setting(worksites, ...names))
        .where(thisSite),
    );
    return (site: StoredWorksite) => query(site);
  };

  const byId = reading(db, where(is(worksites.id, 'id')));
  const byLabel = reading(db, where(is(worksites.labelKey, 'key')));
  const mergedInto = reading(db, where(is(worksites.mergedInto, 'id')));
  const inBox = reading(
    db,
    where(
      between(worksites.lat, placeholder('south'), placeholder('north')),
      between(worksites.lon, placeholder('west'), placeholder('east')),
    )
      .orderBy(worksites.lat)
      .limit(rowCount('limit')),
  );
  const listed = idsWhere(isNotNull(worksites.labelKey));
  const anchoredTo = idsWhere(is(worksites.anchorId, 'id'));
  // The plus keeps SQLite on the anchor's index: nearly every site has a position.
  const adrift = idsWhere(isNull(worksites.anchorId), sql`+${worksites.lat} is not null`);
  const engaged = idsWhere(eq(worksites.engaged, true));
  const stale = reading(
    db,
    db
      .select({ incidentId: worksites.incidentId, id: worksites.id })
      .from(worksites)
      .where(lt(worksites.staleAt, placeholder('now'))),
  );
  const insert = writing(db, db.insert(worksites).values(placeholders(worksites)));

  return {
    byId: (incidentId: number, id: string) => byId.get({ incidentId, id }),
    withLabel: (incidentId: number, key: string) => byLabel.all({ incidentId, key }),
    mergedInto: (incidentId: number, id: string) => mergedInto.all({ incidentId, id }),
    /** From south to north. */
    inBox: (incidentId: number, box: Box, limit = -1) => inBox.all({ incidentId, ...box, limit }),
    listedIds: (incidentId: number) => listed({ incidentId }),
    idsAnchoredTo: (incidentId: number, id: string) => anchoredTo({ incidentId, id }),
    /** Placed sites with no other within 50 km. */
    adriftIds: (incidentId: number) => adrift({ incidentId }),
    engagedIds: (incidentId: number) => engaged({ incidentId }),
    staleBy: (now: number) => stale.all({ now }),
    insert: (site: StoredWorksite) => insert(site),
    saveDecisions: updating('decisions', 'mergedInto'),
    saveWhereabouts: updating('labelKey', 'label', 'lat', 'lon', 'triagedBy'),
    saveSurroundings: updating('surroundings', 'anchorId'),
    saveProgress: updating('engaged', 'staleAt'),
  };
}

export function labelQueries(db: Db) {
  const inIncident = is(labels.incidentId, 'incidentId');
  const byKey = reading(
    db,
    db
      .select()
      .from(labels)
      .where(and(inIncident, is(labels.key, 'key'))),
  );
  const bySite = reading(
    db,
    db
      .select()
      .from(labels)
      .where(and(inIncident, is(labels.worksiteId, 'worksiteId'))),
  );
  const insert = writing(db, db.insert(labels).values(placeholders(labels)).onConflictDoNothing());
  return {
    withKey: (incidentId: number, key: string) => byKey.all({ incidentId, key }),
    withPrefix: (incidentId: number, prefix: string) =>
      db
        .select()
        .from(labels)
        .where(and(eq(labels.incidentId, incidentId), between(labels.key, prefix, `${prefix}~`)))
        .all(),
    ofSite: (incidentId: number, worksiteId: string) => bySite.all({ incidentId, worksiteId }),
    add: (incidentId: number, worksiteId: string, { key, text }: Label) =>
      insert({ incidentId, worksiteId, key, text }),
  };
}
