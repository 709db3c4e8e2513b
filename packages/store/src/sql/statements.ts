// Statements are built with Drizzle's query builder, and run by the adapter's connection in the engine's own dialect.
import { type Column, getTableName, type SQL, sql, type SQLWrapper, type Table } from 'drizzle-orm';
import { type PgSelectBuilder, pgTable, type SelectedFieldsFlat, text } from 'drizzle-orm/pg-core';
import { drizzle } from 'drizzle-orm/pg-proxy';
import type { Load, Session } from './driver';
import type { Parameter } from './values';

export const db = drizzle(() => Promise.reject(new Error('a statement was awaited. Hand it to run() instead.')));

/** `db.select`, with each field under its key, since a connection gives rows by the names in the statement. */
export function select<Fields extends SelectedFieldsFlat>(fields: Fields): PgSelectBuilder<Fields> {
  const named = Object.entries(fields).map(([key, field]) => [key, sql`${field}`.as(key)]);
  return db.select(Object.fromEntries(named) as Fields);
}

/** Runs a statement of the query builder, and resolves to its rows. */
export function run<Rows>({ connection }: Session, statement: SQLWrapper & PromiseLike<Rows>): Promise<Rows> {
  return connection.run(statement.getSQL()) as Promise<Rows>;
}

/** Gives the rows of a statement of the query builder in batches. */
export function stream<Row>({ connection }: Session, statement: SQLWrapper & PromiseLike<Row[]>): AsyncIterable<Row[]> {
  return connection.stream(statement.getSQL());
}

/** Runs queries that need a scan in a transaction of look-ups. */
export async function withScans<T>({ connection, dialect }: Session, work: () => Promise<T>): Promise<T> {
  if (dialect.allowScans) await connection.run(dialect.allowScans(true));
  const result = await work();
  if (dialect.allowScans) await connection.run(dialect.allowScans(false));
  return result;
}

type ColumnKey<T> = { [Key in keyof T]: T[Key] extends Column ? Key : never }[keyof T];

/** A bulk load, whose columns are named by their keys in the schema. */
export const bulkLoad = <T extends Table>(
  table: T,
  keys: readonly ColumnKey<T>[],
  batches: Iterable<Parameter[]>,
): Load => ({ table, columns: keys.map((key) => table[key] as Column), batches });

/** A bulk load of rows as objects, which all have the same keys. It suits tables that get few rows. */
export function loadObjects<T extends Table>(table: T, objects: Partial<Record<ColumnKey<T>, Parameter>>[]): Load {
  const keys = Object.keys(objects[0] ?? {}) as ColumnKey<T>[];
  return bulkLoad(table, keys, [objects.flatMap((object) => keys.map((key) => object[key] ?? null))]);
}

/** A bulk load into a table that is not in the schema. */
export function loadNamed(name: string, columns: readonly string[], batches: Iterable<Parameter[]>): Load {
  const keyed = columns.map((column, index) => [`column${index}`, text(column)] as const);
  const table = pgTable(name, Object.fromEntries(keyed));
  return { table, columns: keyed.map(([key]) => table[key]!), batches };
}

/** Every engine takes this many parameters in a statement. */
export const MAX_PARAMETERS = 999;

/** Changes many rows of one table in few statements. Each of `changes` has the values of `keys`, then those of `changed`. */
export async function updateRows(
  { connection }: Session,
  keys: Column[],
  changed: Column[],
  changes: Parameter[][],
): Promise<void> {
  const names = [...keys, ...changed].map(({ name }) => quoteName(name));
  const assign = (name: string): string => `${name} = changes.${name}`;
  const table = quoteName(getTableName(keys[0]!.table));
  const isSameRow = names.slice(0, keys.length).map((name) => `${table}.${assign(name)}`);
  const update = `update ${table} set ${names.slice(keys.length).map(assign).join()} from changes where ${isSameRow.join(' and ')}`;
  const toSql = (value: Parameter): SQL =>
    typeof value === 'number' ? sql.raw(`${value}`) : sql`cast(${value} as text)`;
  // The query builder takes many times as long as the engine for a list of numbers.
  const toList = (values: Parameter[]): SQL =>
    values.every(Number.isInteger) ? sql.raw(`(${values.join()})`) : sql`(${joinWithCommas(values.map(toSql))})`;
  const size = Math.floor(MAX_PARAMETERS / changed.length);
  for (let start = 0; start < changes.length; start += size) {
    const lists = changes.slice(start, start + size).map(toList);
    await connection.run(
      sql`with changes (${sql.raw(names.join())}) as (values ${joinWithCommas(lists)}) ${sql.raw(update)}`,
    );
  }
}

export const quoteName = (name: string): string => `"${name.replaceAll('"', '""')}"`;

/** Runs statements that each end in a semicolon at the end of a line. */
export async function runScript({ connection }: Session, script: string): Promise<void> {
  for (const statement of script.split(/;$/m))
    if (statement.trim() !== '') await connection.run(sql.raw(statement.trim()));
}

export const joinWithCommas = (items: SQLWrapper[]): SQL => sql.join(items, sql`, `);

export const selectList = (fields: Record<string, SQLWrapper>): SQL =>
  joinWithCommas(Object.entries(fields).map(([name, field]) => sql`${field} as ${sql.identifier(name)}`));

/** The time in UTC, as Python prints it: with microseconds, unless they are 0. */
export const now = (): string => new Date().toISOString().replace('T', ' ').replace('Z', '000').replace('.000000', '');
