// A copy is a load and a save, table by table.
import { type Table, unshapeTable } from '@eparse/core/internal';
import { eq } from 'drizzle-orm';
import { toBatches } from '../../batches/to-batches';
import { toFileLabel, toFileName } from '../../file-name';
import type { LoadedTable, Origin } from '../../loaded-table';
import { files, tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { db, run } from '../statements';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import { now } from '../timestamp';
import { RecordAdder } from './add-records';
import { putFile } from './files';
import { loadTables } from './load-tables';
import { removeTables } from './remove';
import { refreshTypedTables } from './save-typed';
import { tablesOverlap } from './scope';

interface OpenFile {
  id: number;
  path: string | null;
  isNew: boolean;
  /** The tables that it had before the copy, and still has. */
  earlier: StoredTable[];
  newest: string;
}

async function openFile(session: WriteSession, { file, isMigrated }: Origin): Promise<OpenFile> {
  const values = file.path === null ? { migrated: isMigrated } : { contentHash: null, optionsHash: null };
  const { id, isNew } = await putFile(session, file, values);
  const earlier = isNew ? [] : await readStoredTables(session, eq(tables.fileId, id));
  return { id, path: file.path, isNew, earlier, newest: '' };
}

async function addTable(session: WriteSession, file: OpenFile, table: Table, origin: Origin): Promise<number> {
  const timestamp = origin.timestamp ?? now();
  await removeTables(
    session,
    file.earlier.filter((stored) => tablesOverlap(stored, table)),
  );
  file.earlier = file.earlier.filter((stored) => !tablesOverlap(stored, table));
  if (timestamp > file.newest) file.newest = timestamp;
  const entry = { fileId: file.id, file: toFileLabel(origin.file), timestamp, doubts: [table.doubts] };
  return loadTables(session, [table], toBatches(origin.file, [table.data]), entry);
}

/** Resolves to the number of the tables' records. */
export async function addTables(session: WriteSession, given: AsyncIterable<Table> | Iterable<Table>): Promise<number> {
  const opened = new Map<string, OpenFile>();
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
    const key = JSON.stringify(origin.file);
    if (!opened.has(key)) opened.set(key, await openFile(session, origin));
    count += await addTable(session, opened.get(key)!, table, origin);
  }
  count += await records.finish();
  for (const { id, path, isNew, newest } of opened.values()) {
    await run(session, db.update(files).set({ savedAt: newest }).where(eq(files.id, id)));
    if (!isNew) await refreshTypedTables(session, { id, path: path! });
  }
  return count;
}
