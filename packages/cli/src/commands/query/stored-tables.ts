import { EparseError, selectColumns, shapeTable, type Table } from '@eparse/core/internal';
import type { Context } from '../../context';
import { counted } from '../../terminal/wording';
import type { QuerySettings } from './options';

/** Gives stored tables the columns and the shape that the command line asks for. */
export async function* reshape(
  tables: AsyncIterable<Table>,
  { columns, dataOnly, tidy, keepTotals }: QuerySettings,
  { terminal }: Context,
): AsyncGenerator<Table> {
  const refusals: EparseError[] = [];
  let written = 0;
  for await (const table of tables) {
    let chosen: Table;
    try {
      chosen = columns ? selectColumns(table, columns) : table;
    } catch (error) {
      if (!(error instanceof EparseError) || error.code !== 'no-such-column') throw error;
      refusals.push(error);
      continue;
    }
    written++;
    yield shapeTable(chosen, { dataOnly, tidy, keepTotals });
  }
  const [first] = refusals;
  if (first && written === 0) throw first;
  if (first) terminal.warn({ message: `left out ${counted(refusals.length, 'table')}: ${first.reason}` });
}
