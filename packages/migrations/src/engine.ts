import type { Driver, Session } from '@eparse/store/sql';
import type { MigrationName } from './versions';

/** A database's driver, with the SQL that makes and changes its schema. All of it runs in the caller's transaction. */
export interface Engine extends Driver {
  /** The names of a table's or a view's columns; none if there is no such thing. */
  columnsOf(session: Session, table: string): Promise<string[]>;
  /** Makes the current schema, with its version, where there is none. */
  create(session: Session): Promise<void>;
  migrations: Record<MigrationName, (session: Session) => Promise<void>>;
}
