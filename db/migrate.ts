import type Database from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';

/**
 * Brings a database up to this version. Drizzle's own runner decides what to apply before it takes
 * the write lock, so a server and a CLI that started together would both apply it.
 */
export function migrate(
  sqlite: Database.Database,
  migrationsFolder: string,
  beforeUpgrade?: () => void,
): void {
  const migrations = readMigrationFiles({ migrationsFolder });
  const applied = () => sqlite.pragma('user_version', { simple: true }) as number;
  if (applied() > migrations.length) {
    throw new Error(
      `${sqlite.name} was written by a newer Sectorboard. Upgrade this one to open it.`,
    );
  }
  if (applied() === migrations.length) return;
  if (applied() > 0) beforeUpgrade?.();

  sqlite
    .transaction(() => {
      for (const migration of migrations.slice(applied())) {
        for (const statement of migration.sql) sqlite.exec(statement);
      }
      sqlite.pragma(`user_version = ${migrations.length}`);
    })
    .immediate();
}
