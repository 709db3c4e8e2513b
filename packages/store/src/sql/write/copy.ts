// Copies. One of tables is a load and a save, table by table.
import { type Table, unshapeTable } from '@eparse/core/internal';
import { and, between, count, eq, type SQL, sql } from 'drizzle-orm';
import { toFileName } from '../../file-name';
import type { Field } from '../../filter/filter';
import type { LoadedTable } from '../../loaded-table';
import { normalizedSource } from '../read/normalized-source';
import { cells, tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { db, joinWithCommas, now, run, select } from '../statements';
import { readStoredTables, type StoredTable, type TableIds } from '../tables/stored-tables';
import { completeTable } from './complete-table';
import { AddedFiles } from './files';
import { loadTables } from './load-tables';
import { type DatedRecord, RecordLoader } from './record-loader';
import { readTableIds, removeTables } from './remove';
import { refreshTypedTables } from './save-typed';
import { tablesOverlap } from './scope';

const BATCH_RECORDS = 4000;

const CELL_KEY: Field[] = ['sheet', 'name', 'row', 'column', 'excel_RC'];
const CELL_CONTENT: Field[] = [...CELL_KEY, 'value', 'type', 'c_header', 'r_header', 'c_path', 'r_path'];
const CELL_MEANING: Field[] = ['role', 'title', 'unit', 'hidden'];

/**
 * Leaves one record for each cell that a file had and was given again: the old if they agree, else the new.
 * Resolves to the tables that were left without records, and so removed.
 */
async function removeRepeats(
  session: WriteSession,
  file: { id: number; path: string },
  firstNewId: number,
): Promise<TableIds[]> {
  const source = normalizedSource(session.dialect);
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
  const counting = db.update(tables).set({ cells: sql`${remaining}` });
  await run(session, counting.where(inFile));
  const emptied = await readTableIds(session, and(inFile, eq(tables.cells, 0)));
  await removeTables(session, emptied);
  return emptied;
}

/** Takes records in batches, and settles them with the stored ones at the end. */
class RecordAdder {
  private readonly loader: RecordLoader;
  private firstId: number | undefined;
  private total = 0;

  constructor(private readonly session: WriteSession) {
    this.loader = new RecordLoader(session);
  }

  async add(records: DatedRecord[]): Promise<void> {
    if (records.length === 0) return;
    const id = await this.session.connection.reserveIds(records.length);
    this.firstId ??= id;
    this.total += records.length;
    await this.loader.add(records, id);
  }

  /** The next record starts a table, whatever it looks like. */
  endTable(): void {
    this.loader.endTable();
  }

  /** Resolves to the number of records. */
  async finish(): Promise<number> {
    const { session, loader } = this;
    const removed = new Set<number>();
    const known = await loader.finish();
    for (const file of known) for (const { id } of await removeRepeats(session, file, this.firstId!)) removed.add(id);
    for (const { id } of loader.added) if (!removed.has(id)) await completeTable(session, id);
    for (const file of known) await refreshTypedTables(session, file);
    return this.total;
  }
}

export async function addRecords(
  session: WriteSession,
  records: AsyncIterable<DatedRecord> | Iterable<DatedRecord>,
): Promise<number> {
  const adder = new RecordAdder(session);
  const batch: DatedRecord[] = [];
  for await (const record of records) if (batch.push(record) === BATCH_RECORDS) await adder.add(batch.splice(0));
  await adder.add(batch);
  return adder.finish();
}

/** Resolves to the number of the tables' records. */
export async function addTables(session: WriteSession, given: AsyncIterable<Table> | Iterable<Table>): Promise<number> {
  const files = new AddedFiles(session);
  /** For each file, the tables that it had before the copy, and still has. */
  const earlier = new Map<number, Set<StoredTable>>();
  const records = new RecordAdder(session);
  let count = 0;
  for await (const each of given) {
    const table: Table & Partial<LoadedTable> = unshapeTable(each);
    const { origin = { file: toFileName(table.file), isMigrated: false, timestamp: null } } = table;
    if (origin.readRecords) {
      for await (const batch of origin.readRecords()) await records.add(batch);
      records.endTable();
      continue;
    }
    const file = await files.open(origin.file, origin.isMigrated);
    if (!earlier.has(file.id))
      earlier.set(file.id, new Set(await readStoredTables(session, eq(tables.fileId, file.id))));
    const replaced = [...earlier.get(file.id)!].filter((stored) => tablesOverlap(stored, table));
    for (const stored of replaced) earlier.get(file.id)!.delete(stored);
    await removeTables(session, replaced);
    const timestamp = origin.timestamp ?? now();
    if (timestamp > file.newest) file.newest = timestamp;
    const entry = { fileId: file.id, file: origin.file, timestamp, doubts: [table.doubts] };
    count += await loadTables(session, [table], entry);
  }
  count += await records.finish();
  for (const file of await files.finish()) await refreshTypedTables(session, file);
  return count;
}
