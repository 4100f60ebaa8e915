import Database from 'better-sqlite3';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { fold } from '@/domain/text';
import { migrate } from './migrate';
import { incidentQueries, settingQueries } from './queries/incidents';
import { layerQueries } from './queries/layers';
import { linkQueries } from './queries/links';
import { logQueries, personalQueries } from './queries/log';
import { photoQueries } from './queries/photos';
import { recordQueries } from './queries/records';
import { replayQueries } from './queries/replay';
import { revisionQueries, rowQueries } from './queries/rows';
import { sitrepQueries } from './queries/sitreps';
import { labelQueries, worksiteQueries } from './queries/worksites';

/** How long a write waits for another process's, such as a large import. */
const LOCK_WAIT = 120_000;

export type Store = ReturnType<typeof openStore>;

export function openStore(file: string, migrations: string) {
  const sqlite = new Database(file, { timeout: LOCK_WAIT });
  try {
    sqlite.pragma('journal_mode = WAL');
    // In WAL mode the default is NORMAL, which can lose the last commits in a power cut.
    sqlite.pragma('synchronous = FULL');
    // On macOS an ordinary fsync stops at the drive's cache.
    sqlite.pragma('fullfsync = ON');
    migrate(sqlite, migrations);
    sqlite.pragma('foreign_keys = ON');
  } catch (error) {
    sqlite.close();
    throw error;
  }
  sqlite.function('fold', { deterministic: true }, (text) => fold(String(text)));

  const db = drizzle(sqlite, { casing: 'snake_case' });
  const transaction = sqlite.transaction((work: () => unknown) => work());

  return {
    file,
    settings: settingQueries(db),
    incidents: incidentQueries(db),
    links: linkQueries(db),
    log: logQueries(db),
    personal: personalQueries(db),
    worksites: worksiteQueries(db),
    labels: labelQueries(db),
    records: recordQueries(db),
    photos: photoQueries(db),
    layers: layerQueries(db),
    sitreps: sitrepQueries(db),
    replay: replayQueries(db),
    revisions: revisionQueries(db),
    rows: rowQueries(db),

    /** All of the work or none of it. Inside another write it is a savepoint. */
    write: <T>(work: () => T) => transaction.immediate(work) as T,
    /** Several reads that see one moment. */
    read: <T>(work: () => T) => transaction.deferred(work) as T,
    /** False once SQLite has given up the whole transaction, as it may when the disk is full. */
    inTransaction: () => sqlite.inTransaction,
    /** From here on a write that finds the database locked throws at once instead of blocking. */
    stopWaitingForLocks: () => void sqlite.pragma('busy_timeout = 0'),
    close: () => void sqlite.close(),
  };
}

export function sqliteCode(error: unknown): string | undefined {
  return error instanceof Database.SqliteError ? error.code : undefined;
}
