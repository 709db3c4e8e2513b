import { defineAdapter } from '@eparse/adapter-kit';
// The kit has these types too, but it would bring Drizzle's into users' programs, which then need `skipLibCheck`.
import type { Adapter, MigrateOptions, OpenOptions, Store } from '@eparse/store';
import { definition } from './definition';

export { openPostgresQueue } from './queue';

/** The adapter as the command line loads it. */
export const adapter: Adapter = defineAdapter(definition);

/**
 * Opens a database by its URL. Unless it is opened for reading only, eparse's tables are created where there are none.
 *
 * @example
 * const store = await openPostgres('postgres://me@localhost/reports');
 * await store.save('loan.xlsx', (await readTables('loan.xlsx')).tables);
 * await store.close();
 */
export function openPostgres(url: string, options: OpenOptions = {}): Promise<Store> {
  return adapter.open(url, options);
}

/**
 * Brings a database up to date, and resolves to the names of the steps applied: none if it was up to date.
 *
 * @example
 * const applied = await migratePostgres('postgres://eparse@localhost/cells');
 */
export function migratePostgres(url: string, options: MigrateOptions = {}): Promise<string[]> {
  return adapter.migrate(url, options);
}
