import { type SQL, sql } from 'drizzle-orm';
import type { Field } from '../../filter/filter';
import type { Session } from '../driver';
import { currentSource } from '../read/current-source';
import { listOf } from '../read/source';
import { removeTables, type TableIds } from './files';
import { type DatedRecord, RecordLoader } from './record-loader';
import { update } from './statements';

export const BATCH_RECORDS = 4000;

const CELL_KEY: Field[] = ['sheet', 'name', 'row', 'column', 'excel_RC'];
const CELL_CONTENT: Field[] = [...CELL_KEY, 'value', 'type', 'c_header', 'r_header', 'c_path', 'r_path'];

/** Leaves one record for each cell that a file had and was given again: the old if they agree, else the new. */
async function removeRepeats(session: Session, path: string, firstNewId: number): Promise<void> {
  const { connection, schema } = session;
  const { files, tables, cells } = schema;
  const source = currentSource(session);
  const { from } = source.select([{ field: 'f_path', test: 'eq', operand: path }]);

  async function remove(alike: Field[], where: SQL): Promise<void> {
    await connection.run(
      sql`delete from ${cells} where ${cells.id} in (select id from (
        select ${cells.id} as id, min(${cells.id}) over alike as oldest, max(${cells.id}) over alike as newest
        ${from} window alike as (partition by ${listOf(alike.map((field) => source.fields[field]))})
      ) as records where ${where})`,
    );
  }
  await remove(CELL_CONTENT, sql`id >= ${firstNewId} and oldest < ${firstNewId}`);
  await remove(CELL_KEY, sql`id < ${firstNewId} and newest >= ${firstNewId}`);

  const inFile = sql`${tables.fileId} = (select ${files.id} from ${files} where ${files.path} = ${path})`;
  const count = sql`(select count(*) from ${cells} where ${cells.id} between ${tables.id} and ${tables.lastId})`;
  await connection.run(update(tables, { cells: count }, inFile));
  const emptied = sql`select ${tables.id}, ${tables.lastId} as "lastId" from ${tables} where ${inFile} and ${tables.cells} = 0`;
  await removeTables(session, await connection.run<TableIds>(emptied));
}

export async function addRecords(
  session: Session,
  records: AsyncIterable<DatedRecord> | Iterable<DatedRecord>,
): Promise<number> {
  const loader = new RecordLoader(session);
  const batch: DatedRecord[] = [];
  let firstId: number | undefined;
  let count = 0;

  async function addBatch(): Promise<void> {
    if (batch.length === 0) return;
    const id = await session.connection.reserveIds(batch.length);
    firstId ??= id;
    count += batch.length;
    await loader.add(batch.splice(0), (index) => id + index);
  }

  for await (const record of records) if (batch.push(record) === BATCH_RECORDS) await addBatch();
  await addBatch();
  for (const path of await loader.finish()) await removeRepeats(session, path, firstId!);
  return count;
}
