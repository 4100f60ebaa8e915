import { and, desc, eq, inArray, lt, sql } from 'drizzle-orm';
import type { CommandType } from '@/domain/commands';
import { fold } from '@/domain/text';
import { log, personal } from '../schema';
import { type Db, is, placeholders, rowCount } from './parts';
import { reading, writing } from './prepare';

export type LoggedCommand = typeof log.$inferSelect;

export interface LogFilter {
  before?: number;
  types?: CommandType[];
  worksiteIds?: string[];
  text?: string;
  limit: number;
}

export function logQueries(db: Db) {
  const byId = reading(
    db,
    db
      .select()
      .from(log)
      .where(and(is(log.incidentId, 'incidentId'), is(log.id, 'id'))),
  );
  const latest = reading(
    db,
    db
      .select({ clock: log.clock, at: log.at })
      .from(log)
      .where(is(log.incidentId, 'incidentId'))
      .orderBy(desc(log.position))
      .limit(rowCount(1)),
  );
  const insert = writing(db, db.insert(log).values(placeholders(log)));
  return {
    byId: (incidentId: number, id: string) => byId.get({ incidentId, id }),
    /** When the last command was accepted. */
    lastAt: (incidentId: number) => latest.get({ incidentId })?.at ?? 0,
    clock: (incidentId: number) => latest.get({ incidentId })?.clock ?? 0,
    append: (entry: Omit<LoggedCommand, 'position'>) => insert({ position: null, ...entry }),
    all: (incidentId: number) =>
      db.select().from(log).where(eq(log.incidentId, incidentId)).orderBy(log.position).all(),
    /** The newest first. */
    page(incidentId: number, { before, types, worksiteIds, text, limit }: LogFilter) {
      const words = sql`fold((${log.outcome} ->> 'summary') || ' ' || coalesce(${log.by} ->> 'name', ''))`;
      const matches = and(
        eq(log.incidentId, incidentId),
        before === undefined ? undefined : lt(log.position, before),
        types && inArray(log.type, types),
        worksiteIds && inArray(sql`${log.outcome} ->> 'worksiteId'`, worksiteIds),
        text ? sql`instr(${words}, ${fold(text)})` : undefined,
      );
      return db.select().from(log).where(matches).orderBy(desc(log.position)).limit(limit).all();
    },
  };
}

export function personalQueries(db: Db) {
  const inIncident = is(personal.incidentId, 'incidentId');
  const byCommand = reading(
    db,
    db
      .select()
      .from(personal)
      .where(and(inIncident, is(personal.commandId, 'commandId'))),
  );
  const byRecord = reading(
    db,
    db
      .select()
      .from(personal)
      .where(and(inIncident, is(personal.recordId, 'recordId')))
      .orderBy(personal.position),
  );
  return {
    ofCommand: (incidentId: number, commandId: string) => byCommand.get({ incidentId, commandId }),
    ofRecord: (incidentId: number, recordId: string) => byRecord.all({ incidentId, recordId }),
    all: (incidentId: number) =>
      db.select().from(personal).where(eq(personal.incidentId, incidentId)).all(),
    /** Each row stays, empty, so that its command is still known when a phone sends it again. */
    erase: (incidentId: number) =>
      db
        .update(personal)
        .set({ data: {} })
        .where(and(eq(personal.incidentId, incidentId), sql`${personal.data} <> '{}'`))
        .run().changes,
    insert: (row: typeof personal.$inferInsert) => db.insert(personal).values(row).run(),
  };
}
