import type { Driver, SearchIndex, Session } from '@eparse/store/sql';
import type { Migration, MigrationName } from './versions';

/** What some steps together do to `excelparse`, the one thing of eparse's that users build on. */
export interface ViewChange {
  /** Whether it is Python eparse's table now, and will be dropped for a view. */
  dropsTable: boolean;
  /** The columns that it will have. */
  columns: readonly string[];
}

/** How an engine looks after what users have added to a database: views, indexes, triggers, keys and grants. */
export interface MigrationHooks {
  /** Names each thing that the change would break or lose, such as `the index by_value`. It must only read. */
  findObstacles?(session: Session, change: ViewChange): Promise<string[]>;
  /** Calls `apply`, and carries over what the step would leave behind. */
  aroundStep?(session: Session, step: Migration, apply: () => Promise<void>): Promise<void>;
  /** Gives `excelparse` a new query, which only adds columns at the end. By default it is dropped and made again. */
  replaceView?(session: Session, query: string): Promise<void>;
}

/** A database's driver, with the SQL that makes and changes its schema. All of it runs in the caller's transaction. */
export interface Engine extends Driver, MigrationHooks {
  /** Makes a schema, with its version, where there is none. The steps from that version on follow. */
  create(session: Session): Promise<void>;
  /** The steps from Python eparse's layouts, if it ever ran on this engine. Later steps are the same for all, but for the indexes that it adds here. */
  migrations: Partial<Record<MigrationName, (session: Session) => Promise<void>>>;
  search?: SearchIndex;
}
