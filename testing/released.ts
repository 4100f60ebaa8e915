import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { readMigrationFiles } from 'drizzle-orm/migrator';
import { scratchFolder } from './board';

/** A data folder with the rows that a released version wrote, after that many migrations. */
export function releasedFolder(migrations) {
  const { token, tables } = JSON.parse(
    readFileSync(`testing/released/data-${migrations}.json`, 'utf8'),
  );
  const folder = scratchFolder();
  const sqlite = new Database(join(folder, 'sectorboard.db'));
  sqlite.pragma('foreign_keys = OFF');
  for (const { sql } of readMigrationFiles({ migrationsFolder: 'db/migrations' }).slice(
    0,
    migrations,
  ))
    sqlite.exec(sql.join(''));
  for (const [table, rows] of Object.entries(tables))
    for (const row of rows)
      sqlite
        .prepare(`insert into "${table}" values (${Object.keys(row).map(() => '?')})`)
        .run(Object.values(row));
  sqlite.pragma(`user_version = ${migrations}`);
  sqlite.close();
  return { folder, token };
}
