// A copy is a load and a save, table by table.
import { type Table, unshapeTable } from '@eparse/core/internal';
import { eq } from 'drizzle-orm';
import { toFileName } from '../../file-name';
import type { LoadedTable } from '../../loaded-table';
import { tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import { now } from '../timestamp';
import { RecordAdder } from './add-records';
import { AddedFiles } from './files';
import { loadTables } from './load-tables';
import { removeTables } from './remove';
import { refreshTypedTables } from './save-typed';
import { tablesOverlap } from './scope';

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
