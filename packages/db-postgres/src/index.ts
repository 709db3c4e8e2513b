import { migrate, openStore } from '@eparse/migrations';
import type { Adapter, MigrateOptions, OpenOptions, Store } from '@eparse/store';
import { engineOf } from './engine';
import { openPostgresQueue } from './queue';

export { openPostgresQueue };

/** Opens a database by its URL. Unless it is opened for reading only, eparse's tables are created where there are none. */
export async function openPostgres(url: string, options: OpenOptions = {}): Promise<Store> {
  return openStore(engineOf(url), options);
}

/** Brings a database up to date, and resolves to the names of the steps applied: none if it was up to date. */
export async function migratePostgres(url: string, options: MigrateOptions = {}): Promise<string[]> {
  return migrate(engineOf(url), options);
}

export const adapter: Adapter = { open: openPostgres, migrate: migratePostgres, openQueue: openPostgresQueue };
