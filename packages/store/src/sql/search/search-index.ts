import type { Table } from '@eparse/core';
import type { Condition } from '../../filter/conditions';
import type { SearchHit } from '../../search';
import type { SaveOptions } from '../../store';
import type { Session } from '../driver';
import type { TableIds } from '../tables/stored-tables';

/** A file's tables, just after they were loaded. */
export interface SavedFile {
  id: number;
  /** Null for a source that has none. */
  path: string | null;
  name: string;
  tables: (TableIds & { table: Table })[];
  options: SaveOptions;
}

export interface SearchRequest {
  query: string;
  conditions: Condition[];
  limit: number;
  partial: boolean;
}

/** Keeps an engine's full-text index in step with the records. Each call runs in the transaction of its cause. */
export interface SearchIndex {
  /** Makes the index, for the tables that the database already has too. The schema is at 1.1 by then. */
  create(session: Session): Promise<void>;
  /** Called last in a save, also one without tables. */
  addFile(session: Session, file: SavedFile): Promise<void>;
  /** Called last in `addRecords`, with the tables that it made. Repeated records have been deleted by then. */
  addTables(session: Session, tables: TableIds[]): Promise<void>;
  /** Called before the tables with ids from `id` to `lastId` are deleted, with their rows and cells. */
  removeTables(session: Session, ids: TableIds): Promise<void>;
  /** Called before a file's entry is deleted, after its tables. */
  removeFile(session: Session, fileId: number): Promise<void>;
  /** Runs in a transaction that reads one snapshot. */
  find(session: Session, request: SearchRequest): Promise<SearchHit[]>;
}

/** A session that changes records. */
export interface WriteSession extends Session {
  search?: SearchIndex;
}
