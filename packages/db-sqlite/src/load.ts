import type { Load } from '@eparse/store/sql';
import type { Statement } from 'better-sqlite3';
import { getTableName } from 'drizzle-orm';

/** A call into SQLite costs more than a row does, so a statement inserts many. The small sizes take what is left. */
const ROWS_PER_STATEMENT = [128, 16, 1];

export function insertAll({ table, columns, batches }: Load, prepare: (text: string) => Statement): void {
  const names = columns.map(({ name }) => `"${name}"`).join();
  const row = `(${columns.map(() => '?').join()})`;
  const statements: Statement[] = [];
  // "or fail" spares SQLite the journal with which it could undo one statement: a failure undoes the transaction anyway.
  const statementFor = (rows: number): Statement =>
    (statements[rows] ??= prepare(
      `insert or fail into "${getTableName(table)}" (${names}) values ${Array(rows).fill(row).join()}`,
    ));

  for (const batch of batches) {
    let start = 0;
    for (const rows of ROWS_PER_STATEMENT) {
      const size = rows * columns.length;
      for (; start + size <= batch.length; start += size) statementFor(rows).run(...batch.slice(start, start + size));
    }
  }
}
