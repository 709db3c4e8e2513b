import type { Table } from '@eparse/core';
import { eq } from 'drizzle-orm';
import type { SaveOptions, SaveResult } from '../../store';
import { isMigratedAs } from '../read/files';
import { files, tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { run, select } from '../statements';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import { now } from '../timestamp';
import { type FileName, NO_FAILURE, putFile } from './files';
import { loadTables } from './load-tables';
import { readTableIds, removeFileEntry, removeTables } from './remove';
import { isNarrowed, type Replaceable, replacedBy, warnOfCutTables } from './scope';

type IsReplaced = (stored: Replaceable) => boolean;

async function removeReplaced(session: WriteSession, fileId: number, isReplaced: IsReplaced): Promise<StoredTable[]> {
  const replaced = (await readStoredTables(session, eq(tables.fileId, fileId))).filter(isReplaced);
  await removeTables(session, replaced);
  return replaced;
}

/** Resolves to whether records that were migrated under the name remain, after `isReplaced` has had its way. */
async function settleMigrated(session: WriteSession, name: string, isReplaced?: IsReplaced): Promise<boolean> {
  const namesakes = await run(session, select({ id: files.id }).from(files).where(isMigratedAs(name)));
  if (!isReplaced) return namesakes.length > 0;
  let remains = false;
  for (const { id } of namesakes) {
    await removeReplaced(session, id, isReplaced);
    if ((await readTableIds(session, id)).length > 0) remains = true;
    else await removeFileEntry(session, id);
  }
  return remains;
}

/** Replaces a file's records, or those that the scope covers. */
export async function save(
  session: WriteSession,
  name: FileName,
  saved: readonly Table[],
  options: SaveOptions,
): Promise<SaveResult> {
  const { fingerprint, scope = {}, replaceMigrated } = options;
  const timestamp = now();
  const file = await putFile(session, name, {
    savedAt: timestamp,
    contentHash: fingerprint?.contentHash ?? null,
    optionsHash: fingerprint && !isNarrowed(scope) ? fingerprint.optionsHash : null,
    stamp: fingerprint?.stamp ?? null,
    ...NO_FAILURE,
  });

  const isReplaced = replacedBy(scope, saved);
  const replaced = file.isNew ? [] : await removeReplaced(session, file.id, isReplaced);
  const hasMigratedNamesake = await settleMigrated(session, name.name, replaceMigrated ? isReplaced : undefined);
  const warnings = warnOfCutTables(scope, replaced, saved);

  const doubts = saved.map((table) => table.doubts);
  const placed = await loadTables(session, saved, { fileId: file.id, timestamp, doubts });
  await session.search?.addFile(session, { ...name, id: file.id, tables: placed, options });
  const cells = placed.reduce((sum, table) => sum + table.cells, 0);
  return { tables: saved.length, cells, hasMigratedNamesake, ...(warnings.length > 0 && { warnings }) };
}
