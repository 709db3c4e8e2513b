import { migrate, openStore } from '@eparse/migrations';
import type { Adapter, MigrateOptions, OpenOptions, Store } from '@eparse/store';
import { engineOf } from './engine';

/** Opens a database file, or `:memory:`. Unless it is opened for reading only, what is missing is created. */
export async function openSqlite(path: string, options: OpenOptions = {}): Promise<Store> {
  return openStore(engineOf(path, options.readOnly ? 'read' : 'create'), options);
}

/** Brings a database up to date, and resolves to the names of the steps applied: none if it was up to date. */
export async function migrateSqlite(path: string, options: MigrateOptions = {}): Promise<string[]> {
  return migrate(engineOf(path, options.dryRun ? 'read' : 'write'), options);
}

export const adapter: Adapter = { open: openSqlite, migrate: migrateSqlite };
