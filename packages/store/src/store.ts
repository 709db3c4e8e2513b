import type { Doubt, LooseText, ReadOptions, Table, Value, Warning } from '@eparse/core';
import type { CellRecord } from '@eparse/serializer';
import type { PackedBatch } from './batches/batch';
import type { Field, Filter } from './filter/filter';
import type { SearchHit, SearchOptions } from './search';
import type { StoredRecord } from './stored-record';

export type { StoredRecord };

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
  /** A save without one, or one that `scope` narrows, leaves the file without a fingerprint. */
  fingerprint?: Fingerprint;
  /** Says that `optionsHash` differs with `scope`, so that a narrowed save may keep its fingerprint too. */
  hashCoversScope?: boolean;
  /** Replace only the stored tables that this covers or that a saved table overlaps, not all of the file's. */
  scope?: Scope;
  /** Also replace the records that were migrated from Python eparse under this file's name. */
  replaceMigrated?: boolean;
  /** The file's cells outside its tables, for `search`. They are no records. A `table` or `range` in `scope` ignores them. */
  looseText?: readonly LooseText[];
  /**
   * Also write the tables' rows into the SQL table of this name, with typed columns. It is created where it is missing,
   * and the rows that the file had in it are replaced. Later saves of the file keep it in step, with this option or not.
   */
  into?: string;
  /** With `into`: each of a table's `fields` becomes a column. */
  withFields?: boolean;
  /** With `into`: the shape of its rows, as in `ReadOptions`. The cell records keep the tables as they are. */
  dataOnly?: boolean;
  tidy?: boolean;
  keepTotals?: boolean;
  /** Where the file's content is the stored one, its columns get no doubt `columns-changed`. */
  acceptColumns?: boolean;
  /** Those of the file's parse, for `status`. */
  warnings?: readonly Warning[];
  /**
   * What another thread makes of the tables, so that the writer need only insert it. A store may do without.
   * One that starts to take them must read the tables' cells no more.
   */
  batches?: AsyncIterable<PackedBatch> | Iterable<PackedBatch>;
}

export interface SaveResult {
  tables: number;
  cells: number;
  /** Whether migrated records, which have no path, remain under this file's name. They may repeat its cells. */
  hasMigratedNamesake: boolean;
  /**
   * The `columns-changed` doubts that the save found, each with the index of its table among those saved. They are
   * stored with the tables' own doubts. Left out where there are none.
   */
  doubts?: (Doubt & { table: number })[];
  /** Such as a value that did not fit its column of `into`. Left out where there are none. */
  warnings?: Warning[];
}

/** A file that was saved, or that failed. */
export interface StoredFile {
  /** Its full path or URL. */
  path: string;
  /** That of its last save, also if it has failed since. */
  stamp: string | null;
  /** False for a file that has only ever failed. */
  isSaved: boolean;
  /** Null unless its last parse failed. */
  failureCode: string | null;
}

/** A file, or one of its sheets. */
export interface Place {
  /** The file's full path or URL, or its name where it has neither. */
  file: string;
  sheet?: string;
}

/** A saved file, with what tells whether it has changed since. */
export interface StoredSource extends Pick<Place, 'file'>, Pick<StoredFile, 'stamp' | 'failureCode'> {
  path: string | null;
  /** In UTC. */
  savedAt: string;
  contentHash: string | null;
}

export interface StoredSheet extends Required<Place> {
  hidden: boolean;
  tables: number;
  /** Whether it, or a row or column of its tables, is hidden. */
  hasHiddenCells: boolean;
}

/** A filled cell outside the tables. It is `hidden` if its sheet, row or column is. */
export interface LooseValue {
  address: string;
  value: Value;
  hidden: boolean;
}

/** A stored table that has doubts. */
export interface DoubtfulTable extends Pick<Table, 'sheet' | 'name' | 'range' | 'confidence' | 'doubts'> {
  /** The file's full path or URL, or its name where it has neither. */
  file: string;
}

/** An SQL table that `SaveOptions.into` made. */
export interface TypedTable {
  name: string;
  /** The type is null for a column that has had no value yet, or that a user added. */
  columns: {
    name: string;
    type: 'text' | 'number' | 'boolean' | 'date' | 'timestamp' | 'time' | 'interval' | null;
  }[];
}

/** A column for `Store.replaceRows`. A date is given as ISO text. */
export interface PlainColumn {
  name: string;
  type: 'text' | 'number' | 'boolean' | 'date';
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
  /** The steps that would bring it up to date. A write takes them by itself, but for those of Python eparse's layouts. */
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
  /** By file, and in the order in which they were saved. */
  doubtfulTables: DoubtfulTable[];
  /** Those of each file's last save, by file: its full path or URL, or its name where it has neither. */
  warnings: (Warning & { file: string })[];
}

/** One value of a field, under the field's name, with what its records hold. */
export type Group<F extends Field = Field> = Pick<StoredRecord, F> & {
  'Total Rows': number;
  'Data Types': number;
  'Distinct Values': number;
};

/** A stored table without its rows. */
export interface StoredSummary extends ReturnType<Table['summary']> {
  /** That of its first record, so that `tables({ id })` gives the table. */
  id: number;
  /** The number of rows, with the header rows. */
  height: number;
}

export interface SelectOptions {
  /** The most rows to give. 1,000 by default. */
  maxRows?: number;
  /** The query is stopped after this long. 10,000 by default. */
  timeoutMs?: number;
  /** Stops the query, which then rejects with the signal's reason. */
  signal?: AbortSignal;
  /** The query sees no row of these files and sheets. One that reads the schema's own tables is then refused. */
  leaveOut?: readonly Place[];
}

/** A whole number that JavaScript cannot hold exactly is text, and so is a date or any other type. */
export type SelectValue = string | number | boolean | null;

export interface SelectResult {
  columns: string[];
  /** Each has a value for each of `columns`. */
  rows: SelectValue[][];
  /** Whether rows were left out: those after `maxRows`, or after 16 million characters. */
  truncated: boolean;
}

export interface QueryOptions {
  /** The most records, groups or tables to give. */
  limit?: number;
}

/**
 * A database of cells. A file is named by its path or URL, and known by its full path. Each write happens whole or not
 * at all, and calls may overlap. Every failure is an `EparseError` whose message holds no password.
 */
export interface Store {
  /** Whether saves that overlap share a commit, and so are faster. A crawl then hands it several files at once. */
  readonly sharesCommits?: boolean;

  /**
   * Replaces a file's records with those of `tables`, and clears its failure. A file with no tables is recorded too.
   * A source with no path (null, or `-` for standard input) replaces nothing.
   */
  save(file: string | null, tables: readonly Table[], options?: SaveOptions): Promise<SaveResult>;

  /** The fingerprint of the file's last save; null if it has none, or has failed since. */
  fingerprint(file: string): Promise<(Fingerprint & Pick<SaveResult, 'hasMigratedNamesake'>) | null>;

  /** Notes a new stamp for a file whose hashes are still the stored ones. Its records stay as they are. */
  refreshFingerprint(file: string, fingerprint: Fingerprint): Promise<void>;

  /** Notes that a file could not be parsed. Its old records and its stamp stay. */
  recordFailure(file: string, failure: Pick<Failure, 'code' | 'reason'>): Promise<void>;

  /** The full paths of the saved and the failed files at any depth under a folder, sorted. */
  pathsUnder(folder: string): Promise<string[]>;

  /** The file at a path or URL, and those at any depth under it, sorted by path. None of them need exist. */
  filesAt(location: string): Promise<StoredFile[]>;

  /** Removes the records, fingerprints and failures of these files, and their rows in the tables of `into`. */
  remove(files: readonly string[]): Promise<void>;

  status(): Promise<StoreStatus>;

  /** Every saved file. The list is another after each write that changes cells. */
  sources(): Promise<StoredSource[]>;

  /** Every sheet that has a table or loose text. */
  sheets(): Promise<StoredSheet[]>;

  /** The cells of a sheet that belong to no table, title or note. */
  looseValues(place: Required<Place>): Promise<LooseValue[]>;

  /** The tables that `SaveOptions.into` made, by name. A column that only the sheets of `leaveOut` fill is not listed. */
  typedTables(options?: Pick<SelectOptions, 'leaveOut'>): Promise<TypedTable[]>;

  /** Streams the matching records in the order of their ids: as they were saved, and row by row. */
  query(filter?: Filter, options?: QueryOptions): AsyncIterable<StoredRecord>;

  /** Streams the values of a field among the matching records, in order. */
  group<F extends Field>(field: F, filter?: Filter, options?: QueryOptions): AsyncIterable<Group<F>>;

  /** Streams, whole, each table that has a matching record. */
  tables(filter?: Filter, options?: QueryOptions): AsyncIterable<Table>;

  /**
   * Finds the cells that have all the words of a query in their labels, their row's texts, their table's title and
   * notes, or their sheet's and file's names, best first. Case and accents do not matter, and double quotes make a
   * phrase. Nothing else is syntax. Rejects with `needs-migration` if the database is older than the index, and with
   * `unsupported` if the adapter lacks one.
   *
   * @example
   * for await (const hit of store.search('unemployment women 2019')) console.log(hit.value, hit.f_name, hit.excel_RC);
   */
  search(query: string, options?: SearchOptions): AsyncIterable<SearchHit>;

  /** Streams the same tables without their rows, which is much faster. The first `offset` are left out. */
  summaries(filter?: Filter, options?: QueryOptions & { offset?: number }): AsyncIterable<StoredSummary>;

  /**
   * Runs one query in the engine's own SQL. It need not be trusted: the engine lets it change nothing and read no file.
   * Rejects with `bad-filter` if it is wrong or no query, with `limit` if it was stopped, and with `unsupported` if the
   * adapter cannot run it safely.
   */
  select(statement: string, options?: SelectOptions): Promise<SelectResult>;

  /**
   * Adds records, such as another database's `query`, and resolves to their number. They get new ids and keep their
   * timestamps. One that has a path replaces the stored record of the same file, table and cell, if that differs.
   */
  addRecords(records: AsyncIterable<CellRecord> | Iterable<CellRecord>): Promise<number>;

  /**
   * Adds whole tables, such as another database's `tables`, and resolves to the number of their records. They keep their
   * timestamps. One whose file has a path replaces the stored tables of that file which it overlaps.
   */
  addTables(tables: AsyncIterable<Table> | Iterable<Table>): Promise<number>;

  /**
   * Makes these the rows of an SQL table, and resolves to their number. The table is created where it is missing, and
   * else keeps its indexes and grants. One with other columns is refused.
   */
  replaceRows(
    name: string,
    columns: readonly PlainColumn[],
    rows: AsyncIterable<object> | Iterable<object>,
  ): Promise<number>;

  /** Waits for the writes under way, and lets go of the database. */
  close(): Promise<void>;
}
