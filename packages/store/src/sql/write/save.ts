import { type Table, unshapeTable } from '@eparse/core';
import { eq } from 'drizzle-orm';
import type { SaveOptions, SaveResult } from '../../store';
import { isMigratedAs } from '../read/files';
import { files, tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { run, select } from '../statements';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import { now } from '../timestamp';
import { findTableDrift } from './drift';
import { type FileName, NO_FAILURE, putFile } from './files';
import { loadTables } from './load-tables';
import { readTableIds, removeFileEntry, removeTables } from './remove';
import { saveTyped } from './save-typed';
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
  given: readonly Table[],
  options: SaveOptions,
): Promise<SaveResult> {
  const { fingerprint, scope = {}, replaceMigrated, into } = options;
  // Records describe the sheet's own cells, whatever shape a table has been given.
  const saved = given.map(unshapeTable);
  const timestamp = now();
  const file = await putFile(session, name, {
    savedAt: timestamp,
    contentHash: fingerprint?.contentHash ?? null,
    optionsHash: fingerprint && (options.hashCoversScope || !isNarrowed(scope)) ? fingerprint.optionsHash : null,
    stamp: fingerprint?.stamp ?? null,
    ...NO_FAILURE,
  });

  const isReplaced = replacedBy(scope, saved);
  const replaced = file.isNew ? [] : await removeReplaced(session, file.id, isReplaced);
  const hasMigratedNamesake = await settleMigrated(session, name.name, replaceMigrated ? isReplaced : undefined);

  const isSameContent = file.contentHash !== null && file.contentHash === fingerprint?.contentHash;
  const history = { fileId: file.id, replaced, isSameContent };
  const typed =
    into === undefined
      ? undefined
      : await saveTyped(session, { ...name, ...history, isReplaced }, given, { ...options, into });
  const ownDrift = await findTableDrift(session, saved, history, typed?.hasPrecedent ?? false);
  const drift = ownDrift.map((doubt, index) => doubt ?? typed?.doubts[index]);

  const allDoubts = saved.map(({ doubts }, index) => (drift[index] ? [...doubts, drift[index]] : doubts));
  const placed = await loadTables(session, saved, { fileId: file.id, timestamp, doubts: allDoubts });
  await session.search?.addFile(session, { ...name, id: file.id, tables: placed, options });

  const doubts = drift.flatMap((doubt, table) => (doubt ? { ...doubt, table } : []));
  const warnings = [...warnOfCutTables(scope, replaced, saved), ...(typed?.warnings ?? [])];
  return {
    tables: saved.length,
    cells: placed.reduce((sum, table) => sum + table.cells, 0),
    hasMigratedNamesake,
    ...(doubts.length > 0 && { doubts }),
    ...(warnings.length > 0 && { warnings }),
  };
}
