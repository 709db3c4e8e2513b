import { between, eq, type SQL } from 'drizzle-orm';
import { cells, columns, factGroups, fieldFacts, files, rowDetails, rows, tables } from '../schema';
import { removeLooseText } from '../search/indexing/save-loose-text';
import type { WriteSession } from '../search/search-index';
import { db, run, select } from '../statements';
import type { TableIds } from '../tables/stored-tables';
import { leaveTypedTables } from './save-typed';

/** All that is stored of a table is under its ids. */
const KEYS = [cells.id, rows.id, columns.tableId, rowDetails.tableId, factGroups.id, fieldFacts.tableId, tables.id];

/** The tables of one save follow each other, and so go in one statement. */
function mergeRanges(ranges: TableIds[]): TableIds[] {
  const merged: TableIds[] = [];
  for (const { id, lastId } of ranges.toSorted((a, b) => a.id - b.id)) {
    const last = merged.at(-1);
    if (last?.lastId === id - 1) last.lastId = lastId;
    else merged.push({ id, lastId });
  }
  return merged;
}

export async function removeTables(session: WriteSession, removed: TableIds[]): Promise<void> {
  for (const ids of mergeRanges(removed)) {
    await session.search?.remove(session, ids.id, ids.lastId);
    for (const key of KEYS) await run(session, db.delete(key.table).where(between(key, ids.id, ids.lastId)));
  }
}

/** Removes a file's entry, which must have no tables left. */
export async function removeFileEntry(session: WriteSession, id: number): Promise<void> {
  await removeLooseText(session, id);
  await run(session, db.delete(files).where(eq(files.id, id)));
}

export const readTableIds = (session: WriteSession, where?: SQL): Promise<TableIds[]> =>
  run(session, select({ id: tables.id, lastId: tables.lastId }).from(tables).where(where).orderBy(tables.id));

export async function removeFiles(session: WriteSession, paths: string[]): Promise<void> {
  for (const path of paths) {
    const [file] = await run(session, select({ id: files.id }).from(files).where(eq(files.path, path)));
    if (!file) continue;
    await leaveTypedTables(session, { id: file.id, path });
    await removeTables(session, await readTableIds(session, eq(tables.fileId, file.id)));
    await removeFileEntry(session, file.id);
  }
}
