import type { Load } from '@eparse/store/sql';
import type { Statement } from 'better-sqlite3';
import { getTableName } from 'drizzle-orm';

/** A call into SQLite costs more than a row does, so a statement inserts many. The small sizes take what is left. */
const ROWS_PER_STATEMENT = [128, 16, 1];

/** `or fail` spares SQLite the journal with which it could undo one statement: a failure undoes the transaction. */
function insertOf(table: Load['table'], names: string[], rows: number): string {
  const values = Array<string>(rows).fill(`(${names.map(() => '?').join()})`);
  return `insert or fail into "${getTableName(table)}" ("${names.join('","')}") values ${values.join()}`;
}

export function insertAll({ table, columns, batches, firstId }: Load, prepare: (text: string) => Statement): void {
  const names = columns.map(({ name }) => name);
  const statements: Statement[] = [];
  let id = firstId;
  for (const batch of batches) {
    let start = 0;
    // After the first id SQLite counts on by itself, which is almost twice as fast as being told each one.
    if (id !== undefined && batch.length > 0) {
      prepare(insertOf(table, ['id', ...names], 1)).run(id, ...batch.slice(0, names.length));
      [start, id] = [names.length, undefined];
    }
    for (const rows of ROWS_PER_STATEMENT) {
      for (const size = rows * names.length; start + size <= batch.length; start += size)
        (statements[rows] ??= prepare(insertOf(table, names, rows))).run(...batch.slice(start, start + size));
    }
  }
}
