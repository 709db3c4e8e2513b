import { type Load, type Parameter, quoteName } from '@eparse/adapter-kit';
import type { Statement } from 'better-sqlite3';
import { getTableName } from 'drizzle-orm';

/** A call into SQLite costs more than a row does, so a statement inserts many. The small sizes take what is left. */
const ROWS_PER_STATEMENT = [128, 16, 1];
const MAX_PARAMETERS = 32_766;

/** `or fail` spares SQLite the journal with which it could undo one statement: a failure undoes the transaction. */
function insertText(table: Load['table'], names: string[], rows: number): string {
  const values = Array<string>(rows).fill(`(${names.map(() => '?').join()})`);
  return `insert or fail into ${quoteName(getTableName(table))} (${names.map(quoteName).join()}) values ${values.join()}`;
}

export function insertAll({ table, columns, batches, firstId }: Load, prepare: (text: string) => Statement): void {
  const names = columns.map(({ name }) => name);
  const sizes = ROWS_PER_STATEMENT.filter((rows) => rows * names.length <= MAX_PARAMETERS);
  const statements: Statement<Parameter[]>[] = [];
  let id = firstId;
  for (const batch of batches) {
    if (batch.length === 0) continue;
    let start = 0;
    // After the first id SQLite counts on by itself, which is almost twice as fast as being told each one.
    if (id !== undefined) {
      prepare(insertText(table, ['id', ...names], 1)).run(id, ...batch.slice(0, names.length));
      [start, id] = [names.length, undefined];
    }
    for (const rows of sizes) {
      for (const size = rows * names.length; start + size <= batch.length; start += size)
        (statements[rows] ??= prepare(insertText(table, names, rows))).run(...batch.slice(start, start + size));
    }
  }
}
