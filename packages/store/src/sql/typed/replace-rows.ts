import { EparseError } from '@eparse/core';
import { sql } from 'drizzle-orm';
import type { PlainColumn } from '../../store';
import type { Session } from '../driver';
import { joinWithCommas, loadNamed } from '../statements';
import type { Parameter } from '../values';
import { checkTableName } from './names';
import { toSqlType } from './table-design';

const BATCH_VALUES = 32_768;

/** See `Store.replaceRows`. */
export async function replaceRows(
  session: Session,
  name: string,
  columns: readonly PlainColumn[],
  rows: AsyncIterable<object> | Iterable<object>,
): Promise<number> {
  checkTableName(name);
  const { connection } = session;
  const [table, names] = [sql.identifier(name), columns.map((column) => column.name)];
  const present = await session.columnsOf(session, name);
  if (present.length === 0) {
    const definitions = columns.map(
      ({ name, type }) =>
        sql`${sql.identifier(name)} ${toSqlType(session, type === 'number' ? 'double precision' : type)}`,
    );
    await connection.run(sql`create table ${table} (${joinWithCommas(definitions)})`);
  } else if (present.length === names.length && names.every((column) => present.includes(column))) {
    await connection.run(sql`delete from ${table}`);
  } else
    throw new EparseError(
      'database',
      `the database has a table named ${name} with other columns. Give \`into\` another name.`,
    );

  const values: Parameter[] = [];
  let count = 0;
  for await (const row of rows) {
    for (const column of names) {
      const value = (row as Record<string, Parameter | boolean | undefined>)[column] ?? null;
      values.push(typeof value === 'boolean' ? Number(value) : value);
    }
    count++;
    if (values.length >= BATCH_VALUES) await connection.load(loadNamed(name, names, [values.splice(0)]));
  }
  await connection.load(loadNamed(name, names, [values]));
  return count;
}
