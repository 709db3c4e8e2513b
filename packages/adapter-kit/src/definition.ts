import type { Engine, MigrationHooks } from '@eparse/migrations';
import type { Adapter } from '@eparse/store';
import type { Connection, Driver, Parameter, SearchIndex, SqlDialect } from '@eparse/store/sql';
import type { SQL } from 'drizzle-orm';

/** `read` and `write` need a database that exists. With `create`, a database in a file is made where it is missing. */
export type OpenMode = 'read' | 'write' | 'create';

/** One connection of the engine's own client. The kit gives it one statement at a time. */
export interface Client {
  /** Runs any statement, and gives its rows as objects: none if it has none. */
  query(text: string, parameters: Parameter[]): Promise<readonly object[]> | readonly object[];
  /** Gives a query's rows one by one, while other queries may run. Without this, a result is read whole. */
  iterate?(text: string, parameters: Parameter[]): AsyncIterable<object> | Iterable<object>;
  /** Also rolls back what was not committed. */
  close(): unknown;
}

/** Where the engine's SQL is not the standard's. Only `matches` has no default. */
export interface DialectDefinition extends Partial<SqlDialect> {
  matches: SqlDialect['matches'];
  /** How a statement names its parameter of this index, from 0. By default `?`. */
  placeholder?: (index: number) => string;
  /** A query that gives the `name` of each column of a table or a view. By default it asks `information_schema`. */
  listColumns?(table: string): SQL;
  /** The definition of a key that the engine numbers. By default `bigint generated always as identity primary key`. */
  generatedKey?: string;
  /** The statement that begins a transaction whose reads all see one snapshot. By default `begin`. */
  beginRead?: string;
}

/** The way to one database. */
export interface DatabaseDefinition extends Pick<Driver, 'explain' | 'hasOneWriter' | 'release' | 'select'> {
  /** What errors call the database. By default the target, without its password. */
  name?: string;
  dialect: DialectDefinition;
  /** Makes a new connection. A `Connection` takes over what the kit does for a `Client`, to do it faster. */
  connect(): Promise<Client | Connection> | Client | Connection;
}

export interface AdapterDefinition extends Pick<Adapter, 'extensions' | 'openQueue'> {
  /** What its URLs have before `://`. */
  schemes: readonly string[];
  /** `target` is a URL, or a path if the adapter has `extensions`. Nothing need be connected yet. */
  database(target: string, mode: OpenMode): DatabaseDefinition;
  /** Only for an engine that Python eparse ran on: the SQL of schema 1.0, and the steps that lead to it. */
  legacy?: Pick<Engine, 'create' | 'migrations'>;
  migrationHooks?: MigrationHooks;
  search?: SearchIndex;
}
