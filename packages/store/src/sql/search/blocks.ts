import { type SQL, sql } from 'drizzle-orm';
import type { Session } from '../driver';
import { Kind } from '../kinds';
import { cells, rows } from '../schema';
import { countBlockRows } from './indexing/table-documents';
import type { SearchedTable } from './searched-table';

/** The ids of a block's rows and cells. */
export type Block = { firstId: number; lastId: number };

export const isInBlock = (id: typeof rows.id | typeof cells.id): SQL =>
  sql`${id} between ${sql.placeholder('firstId')} and ${sql.placeholder('lastId')}`;

export const IS_TEXT = sql`${cells.kind} = ${Kind.Text}`.inlineParams();

const NEXT_BLOCK = sql`select ${rows.id} as id from ${rows} where ${isInBlock(rows.id)}
  and ${rows.position} >= ${sql.placeholder('height')} +
    (select first_row."position" from ${rows} as first_row where first_row.id = ${sql.placeholder('firstId')})
  order by ${rows.id} limit 1`;

export async function readBlock({ connection }: Session, table: SearchedTable, firstId: number): Promise<Block> {
  const { lastId, columns } = table;
  const height = countBlockRows(columns.length);
  const [next] = await connection.run<{ id: number }>(NEXT_BLOCK, { firstId, lastId, height });
  return { firstId, lastId: next ? next.id - 1 : lastId };
}
