import { type Column, type SQL, sql, type Table } from 'drizzle-orm';
import type { Load, Parameter } from '../driver';
import { listOf } from '../read/source';

type ColumnName<T> = { [Name in keyof T]: T[Name] extends Column ? Name : never }[keyof T];
export type Values<T> = Partial<Record<ColumnName<T>, Parameter | SQL>>;

const nameOf = <T>(table: T, key: string): SQL => sql`${sql.identifier((table[key as keyof T] as Column).name)}`;

export function insertInto<T extends Table>(table: T, values: Values<T>): SQL {
  const names = Object.keys(values).map((key) => nameOf(table, key));
  return sql`insert into ${table} (${listOf(names)}) values ${Object.values(values)}`;
}

export function update<T extends Table>(table: T, values: Values<T>, where: SQL): SQL {
  const changes = Object.entries(values).map(([key, value]) => sql`${nameOf(table, key)} = ${value}`);
  return sql`update ${table} set ${listOf(changes)} where ${where}`;
}

/** Names a load's columns by their keys in the schema. */
export const loadOf = <T extends Table>(
  table: T,
  keys: readonly ColumnName<T>[],
  batches: Iterable<Parameter[]>,
): Load => ({ table, columns: keys.map((key) => table[key] as Column), batches });
