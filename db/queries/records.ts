import { and } from 'drizzle-orm';
import type { RecordKind } from '@/domain/forms';
import { records } from '../schema';
import { type Db, is, placeholders, setting } from './prepared';

export type StoredRecord = typeof records.$inferSelect;

export function recordQueries(db: Db) {
  const inIncident = is(records.incidentId, 'incidentId');
  const thisRecord = and(inIncident, is(records.id, 'id'));
  const byId = db.select().from(records).where(thisRecord).prepare();
  const atSite = db
    .select()
    .from(records)
    .where(and(inIncident, is(records.worksiteId, 'worksiteId')))
    .prepare();
  const underLabel = db
    .select()
    .from(records)
    .where(and(inIncident, is(records.labelKey, 'labelKey'), is(records.kind, 'kind')))
    .prepare();
  const insert = db.insert(records).values(placeholders(records)).prepare();
  const update = db
    .update(records)
    .set(setting(records, 'worksiteId', 'history'))
    .where(thisRecord)
    .prepare();
  return {
    byId: (incidentId: number, id: string) => byId.get({ incidentId, id }),
    atSite: (incidentId: number, worksiteId: string) => atSite.all({ incidentId, worksiteId }),
    underLabel: (incidentId: number, labelKey: string, kind: RecordKind) =>
      underLabel.all({ incidentId, labelKey, kind }),
    insert: (record: StoredRecord) => insert.run(record),
    update: (record: StoredRecord) => update.run(record),
  };
}
