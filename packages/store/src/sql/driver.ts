import type { EparseError } from '@eparse/core';
import type { Column, SQL, SQLWrapper, Table } from 'drizzle-orm';
import type { Pattern } from '../filter/pattern';
import type { SelectLimits, SelectOutcome } from './read/user-select';
import type { Parameter } from './values';

/** The values of a query's `sql.placeholder`s, by name. */
export type Placeholders = Record<string, Parameter>;

/** A standard type that eparse's tables or a typed table may have. */
export type SqlType =
  | 'text'
  | 'smallint'
  | 'integer'
  | 'bigint'
  | 'double precision'
  | 'boolean'
  | 'date'
  | 'time'
  | 'timestamp'
  | 'interval';

/** A table or a view. */
export interface Relation {
  name: string;
  /** What must stand before its name inside a common table expression of the same name, if anything must. */
  schema: string | null;
  /** A view's SQL. */
  definition: string | null;
}

/** The SQL that engines spell differently. */
export interface SqlDialect {
  /** Whether a text holds the pattern. */
  matches(text: SQLWrapper, pattern: Pattern): SQL;
  /** A text in a form that sorts by code point. */
  sortable(text: SQLWrapper): SQL;
  /** A timestamp as Python prints it. */
  timestampText(timestamp: SQLWrapper): SQL;
  /** Whether a key is among those that a subquery gives, in a form that looks the keys up in order. */
  among(key: SQLWrapper, subquery: SQL): SQL;
  /** Whether a key has a value, in a form that can only be looked up in the key's index. For an engine that hashes joins. */
  isKey?: (key: SQLWrapper, value: SQLWrapper) => SQL;
  /**
   * Whether a key lies in a range of about `count` rows, in a form that says so to the planner. For an engine that keeps
   * rows in the order of their keys, and so needs no index from a table to its rows.
   */
  isInRange?: (key: SQLWrapper, first: SQLWrapper, last: SQLWrapper, count: number) => SQL;
  /** For an engine whose look-ups forbid scans: the statement that allows them for a while, or forbids them again. */
  allowScans?(isAllowed: boolean): SQL;
  /** Whether a text starts with a prefix, in a form that uses the text's index. By default no index is used. */
  startsWith?(text: SQLWrapper, prefix: string): SQL;
  /** The engine's names for the types that it does not know by their standard ones. */
  types?: Partial<Record<SqlType, string>>;
  /** What follows `using` in the index of a text, if the default kind refuses long texts. */
  textIndexMethod?: string;
  /**
   * The statements that change the type of a typed table's column: from a date to a timestamp, or to any if it holds
   * no value. Where there are none, a column that must change is dropped and added again.
   */
  changeColumnType(table: SQLWrapper, column: SQLWrapper, type: SQL): SQL[];
  /** The type of a typed table's column that has had no value yet. By default, text. */
  unknownType?: string;
  /** The query for each `Relation` that is not the engine's own. `SelectOptions.leaveOut` needs it. */
  listRelations?: SQL;
}

/** Rows for a bulk load. A batch holds the values of whole rows, one row after the other. */
export interface Load {
  table: Table;
  columns: Column[];
  batches: Iterable<Parameter[]>;
  /** If given, the rows get consecutive ids from this one on, which is higher than any in the table. */
  firstId?: number;
  /** A hint that a row is often like the one so many before it, as a cell is like the one above it. */
  period?: number;
}

/**
 * What a transaction needs. `look-up` and `scan` read one snapshot: the first follows indexes, joining tables in the
 * order written, and the second is free to plan. `write` excludes every other writer, and `{ file }` at least those
 * of that file.
 */
export type Access = 'look-up' | 'scan' | 'write' | { file: string };

/** One connection, which is given one call at a time. Integers come back as numbers. */
export interface Connection {
  /** False once it has been closed or lost. It must then refuse every call, not reconnect. */
  readonly isOpen: boolean;
  begin(access: Access): Promise<void>;
  commit(): Promise<void>;
  /** Runs any statement, and resolves to its rows. */
  run<Row = unknown>(query: SQL, values?: Placeholders): Promise<Row[]>;
  /** Gives a query's rows in batches. Other queries may run between two batches. */
  stream<Row>(query: SQL): AsyncIterable<Row[]>;
  load(load: Load): Promise<void>;
  /** Resolves to the first of `count` consecutive ids, higher than all given out before. */
  reserveIds(count: number): Promise<number>;
  /** Rolls back what was not committed. Never rejects. */
  close(): Promise<void>;
}

/** All that the shared SQL needs to know of one database. */
export interface Driver {
  /** What errors call the database. It holds no password. */
  name: string;
  dialect: SqlDialect;
  /** Whether any write excludes every other. Files that wait to be written then share a transaction. */
  hasOneWriter?: boolean;
  connect(): Promise<Connection>;
  /** The names of a table's or a view's columns; none if there is no such thing. */
  columnsOf(session: Session, table: string): Promise<string[]>;
  /**
   * Runs a query that is not trusted, on a connection of its own, so that it can change nothing and read no file.
   * `typedTables` are the names of the tables that it should be able to read, besides the schema's.
   */
  select?(statement: string, limits: SelectLimits, typedTables: string[]): Promise<SelectOutcome>;
  /** Words a failure of the engine for the user, if the connection has not. Undefined for any other error. */
  explain?(error: unknown): EparseError | undefined;
  /** Called once, after the last connection was closed. */
  release?(): void;
}

/** A connection, with what it takes to write SQL for it. */
export interface Session extends Pick<Driver, 'dialect' | 'columnsOf'> {
  connection: Connection;
}
