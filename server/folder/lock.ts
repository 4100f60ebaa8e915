import { join } from 'node:path';
import Database from 'better-sqlite3';
import { sqliteCode } from '@/db/store';

/**
 * Keeps a second server, or a restore, out of a data folder. Returns how to let go. It is SQLite's lock on
 * an empty file, which every system drops when a process dies, so a power cut leaves nothing to clear.
 */
export function lockFolder(folder: string): () => void {
  const lock = new Database(join(folder, 'server.lock'), { timeout: 0 });
  try {
    lock.pragma('journal_mode = MEMORY');
    lock.exec('begin exclusive');
  } catch (error) {
    lock.close();
    if (sqliteCode(error) !== 'SQLITE_BUSY') throw error;
    throw new Error(
      `A Sectorboard server is running on ${folder} already. Stop it first, or choose another folder with --data.`,
    );
  }
  return () => void lock.close();
}
