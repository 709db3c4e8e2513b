import type { Table } from '@eparse/core';
import type { Condition } from '../../filter/conditions';
import type { SearchHit, SearchOptions } from '../../search';
import type { SaveOptions } from '../../store';
import type { Session } from '../driver';
import type { Fields, Source } from '../read/source';
import type { TableIds } from '../tables/stored-tables';
import type { SearchDocument } from './full-text-engine';

/** A file's tables, just after they were loaded. */
export interface SavedFile {
  id: number;
  /** Whether it had no entry before this save. */
  isNew: boolean;
  /** Null for a source that has none. */
  path: string | null;
  name: string;
  tables: readonly Table[];
  options: SaveOptions;
}

export interface SearchRequest extends Required<Omit<SearchOptions, 'filter'>> {
  query: string;
  conditions: Condition[];
  /** Where the records of the database's schema version are, and their fields. */
  source: Source;
  fields: Fields;
  /** False for schema 1.1, which has no facts, no hidden marks and no pairs of words. */
  isCurrent: boolean;
}

/** Keeps an engine's full-text index in step with the records. Each call runs in the transaction of its cause. */
export interface SearchIndex {
  /** Makes an empty index, as schema 1.1 has it. */
  create(session: Session): Promise<void>;
  /** Takes it to schema 1.2. */
  upgrade(session: Session): Promise<void>;
  /** Called with the documents of tables as those are written. */
  addDocuments(session: Session, documents: SearchDocument[]): Promise<void>;
  /** Called last in a save, also one without tables. */
  addFile(session: Session, file: SavedFile): Promise<void>;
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
