import type { ReadOptions, Table } from '@eparse/core';
import type { CellRecord } from '@eparse/serializer';
import type { Field, Filter } from './filter/filter';

/** A row of the `excelparse` view. */
export interface StoredRecord extends CellRecord {
  id: number;
  /** UTC, as Python prints it: `2024-03-01 09:30:00.250000`. Null for rows of a database older than 0.2. */
  timestamp: string | null;
}

/** What a file and its parse options were when it was saved, so that an unchanged one can be skipped. */
export interface Fingerprint {
  contentHash: string;
  optionsHash: string;
  /** Whatever tells, without reading the file, that it is the same. Null where there is nothing, as for a URL. */
  stamp: string | null;
}

/** The options that narrowed a parse. A file's `ReadOptions` can be handed in as they are. */
export interface Scope extends Pick<ReadOptions, 'sheets' | 'table' | 'range'> {
  /** The names of all the file's sheets, in order. With them, an entry of `sheets` may be a number. */
  sheetNames?: string[];
}

export interface SaveOptions {
  /** Kept unless `scope` narrows the save. A save without one clears the file's fingerprint. */
  fingerprint?: Fingerprint;
  /** Replace only the stored tables that this covers, not all of the file's. */
  scope?: Scope;
  /** Also replace the records that were migrated from Python eparse under this file's name. */
  replaceMigrated?: boolean;
}

export interface SaveResult {
  tables: number;
  cells: number;
  /** Whether migrated records, which have no path, remain under this file's name. They may repeat its cells. */
  hasMigratedNamesake: boolean;
}

export interface Failure {
  /** The file's full path or URL. */
  path: string;
  /** The code of the `EparseError`, or any other short name for the kind of failure. */
  code: string;
  reason: string;
  timestamp: string;
}

export interface StoreStatus {
  /** `0.1` and `0.2` are Python eparse's layouts. */
  schemaVersion: string;
  /** The steps that the database needs before it can be written to. */
  pendingMigrations: string[];
  files: number;
  tables: number;
  cells: number;
  /** How many of `cells` came from Python eparse, and so have no path. */
  migratedCells: number;
  /** The newest timestamp; null if nothing has one. */
  lastSaved: string | null;
  /** The files whose last parse failed, by path. */
  failures: Failure[];
}

/** One value of a field, under the field's name, with what its records hold. */
export type Group<F extends Field = Field> = Pick<StoredRecord, F> & {
  'Total Rows': number;
  'Data Types': number;
  'Distinct Values': number;
};

export interface QueryOptions {
  /** The most records, groups or tables to give. */
  limit?: number;
}

/**
 * A database of cells. A file is named by its path or URL, and known by its full path. Each write is one transaction,
 * and calls may overlap. Every failure is an `EparseError` whose message holds no password.
 */
export interface Store {
  /**
   * Replaces a file's records with those of `tables`, and clears its failure. A file with no tables is recorded too.
   * A source with no path (null, or `-` for standard input) replaces nothing.
   */
  save(file: string | null, tables: readonly Table[], options?: SaveOptions): Promise<SaveResult>;

  /** The fingerprint of the file's last save; null if it has none, or has failed since. */
  fingerprint(file: string): Promise<(Fingerprint & Pick<SaveResult, 'hasMigratedNamesake'>) | null>;

  /** Notes a new stamp for a file whose hashes are still the stored ones. Its records stay as they are. */
  refreshFingerprint(file: string, fingerprint: Fingerprint): Promise<void>;

  /** Notes that a file could not be parsed. Its old records stay. */
  recordFailure(file: string, failure: Pick<Failure, 'code' | 'reason'>): Promise<void>;

  /** The full paths of the saved and the failed files at any depth under a folder, sorted. */
  pathsUnder(folder: string): Promise<string[]>;

  /** Removes the records, fingerprints and failures of these files. */
  remove(files: readonly string[]): Promise<void>;

  status(): Promise<StoreStatus>;

  /** Streams the matching records in the order of their ids: as they were saved, and row by row. */
  query(filter?: Filter, options?: QueryOptions): AsyncIterable<StoredRecord>;

  /** Streams the values of a field among the matching records, in order. */
  group<F extends Field>(field: F, filter?: Filter, options?: QueryOptions): AsyncIterable<Group<F>>;

  /** Streams, whole, each table that has a matching record. */
  tables(filter?: Filter, options?: QueryOptions): AsyncIterable<Table>;

  /**
   * Adds records, such as another database's `query`, and resolves to their number. They get new ids and keep their
   * timestamps. One that has a path replaces the stored record of the same file, table and cell, if that differs.
   */
  addRecords(records: AsyncIterable<CellRecord> | Iterable<CellRecord>): Promise<number>;

  /** Waits for the writes under way, and lets go of the database. */
  close(): Promise<void>;
}
