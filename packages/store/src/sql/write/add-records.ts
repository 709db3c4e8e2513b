import { and, between, count, eq, type SQL, sql } from 'drizzle-orm';
import type { Field } from '../../filter/filter';
import { normalizedSource } from '../read/normalized-source';
import { RECORD_FIELDS } from '../read/record-fields';
import { joinWithCommas } from '../read/source';
import { cells, tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { db, run, select } from '../statements';
import type { TableIds } from '../tables/stored-tables';
import { type DatedRecord, RecordLoader } from './record-loader';
import { removeTables } from './remove';

const BATCH_RECORDS = 4000;

const CELL_KEY: Field[] = ['sheet', 'name', 'row', 'column', 'excel_RC'];
const CELL_CONTENT: Field[] = [...CELL_KEY, 'value', 'type', 'c_header', 'r_header', 'c_path', 'r_path'];
const CELL_MEANING: Field[] = ['role', 'title', 'unit'];

/**
 * Leaves one record for each cell that a file had and was given again: the old if they agree, else the new.
 * Resolves to the tables that were left without records, and so removed.
 */
async function removeRepeats(
  session: WriteSession,
  file: { id: number; path: string },
  firstNewId: number,
): Promise<TableIds[]> {
  const source = normalizedSource(session.dialect, RECORD_FIELDS);
  const { from } = source.select([{ field: 'f_path', test: 'eq', operand: file.path }]);

  // The query builder has no window functions.
  async function removeCells(alike: Field[], where: SQL): Promise<void> {
    await session.connection.run(
      sql`delete from ${cells} where ${cells.id} in (select id from (
        select ${cells.id} as id, ${source.fields.role} as role,
          min(${cells.id}) over alike as oldest, max(${cells.id}) over alike as newest
        ${from} window alike as (partition by ${joinWithCommas(alike.map((field) => source.fields[field]))})
      ) as records where ${where})`,
    );
  }
  const repeatsOld = sql`id >= ${firstNewId} and oldest < ${firstNewId}`;
  await removeCells([...CELL_CONTENT, ...CELL_MEANING], repeatsOld);
  // A record that has no role, since it is older than roles, counts as equal to a stored one that has.
  await removeCells(CELL_CONTENT, sql`${repeatsOld} and role is null`);
  await removeCells(CELL_KEY, sql`id < ${firstNewId} and newest >= ${firstNewId}`);

  const inFile = eq(tables.fileId, file.id);
  const remaining = select({ count: count() })
    .from(cells)
    .where(between(cells.id, tables.id, tables.lastId));
  await run(
    session,
    db
      .update(tables)
      .set({ cells: sql`${remaining}` })
      .where(inFile),
  );
  const emptied = await run(
    session,
    select({ id: tables.id, lastId: tables.lastId })
      .from(tables)
      .where(and(inFile, eq(tables.cells, 0))),
  );
  await removeTables(session, emptied);
  return emptied;
}

export async function addRecords(
  session: WriteSession,
  records: AsyncIterable<DatedRecord> | Iterable<DatedRecord>,
): Promise<number> {
  const loader = new RecordLoader(session);
  const batch: DatedRecord[] = [];
  let firstId: number | undefined;
  let total = 0;

  async function addBatch(): Promise<void> {
    if (batch.length === 0) return;
    const id = await session.connection.reserveIds(batch.length);
    firstId ??= id;
    total += batch.length;
    await loader.add(batch.splice(0), id);
  }

  for await (const record of records) if (batch.push(record) === BATCH_RECORDS) await addBatch();
  await addBatch();
  const removed = new Set<number>();
  for (const file of await loader.finish())
    for (const { id } of await removeRepeats(session, file, firstId!)) removed.add(id);
  await session.search?.addTables(
    session,
    loader.added.filter(({ id }) => !removed.has(id)),
  );
  return total;
}
