import type { MigrateOptions, OpenOptions, Store } from '@eparse/store';

/** Opens a database. Unless it is opened for reading only, eparse's tables are created where there are none. */
export declare function openPostgres(url: string, options?: OpenOptions): Promise<Store>;

/** Brings a database up to date, and resolves to the names of the steps applied: none if it was up to date. */
export declare function migratePostgres(url: string, options?: MigrateOptions): Promise<string[]>;
export { openPostgresQueue } from './queue';
