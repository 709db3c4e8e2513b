import { defineAdapter } from '@eparse/adapter-kit';
// The kit has these types too, but it would bring Drizzle's into users' programs, which then need `skipLibCheck`.
import type { Adapter, MigrateOptions, OpenOptions, Store } from '@eparse/store';
import { definition } from './definition';

/** The adapter as the command line loads it. */
export const adapter: Adapter = defineAdapter(definition);

/**
 * Opens a database file, or `:memory:`. Unless it is opened for reading only, what is missing is created.
 *
 * @example
 * const store = await openSqlite('cells.db');
 * await store.save('loan.xlsx', (await readTables('loan.xlsx')).tables);
 * for await (const cell of store.query({ role: 'data' })) console.log(cell.r_path, cell.number);
 * await store.close();
 */
export function openSqlite(path: string, options: OpenOptions = {}): Promise<Store> {
  return adapter.open(path, options);
}

/**
 * Brings a database up to date, and resolves to the names of the steps applied: none if it was up to date.
 *
 * @example
 * const applied = await migrateSqlite('cells.db');
 */
export function migrateSqlite(path: string, options: MigrateOptions = {}): Promise<string[]> {
  return adapter.migrate(path, options);
}
