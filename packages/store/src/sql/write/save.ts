import { type Table, unshapeTable, type Warning } from '@eparse/core/internal';
import { eq, sql } from 'drizzle-orm';
import type { FileName } from '../../file-name';
import type { SaveOptions, SaveResult } from '../../store';
import { isMigratedAs } from '../read/inventory';
import { files, tables } from '../schema';
import { saveLooseText } from '../search/indexing/save-loose-text';
import type { WriteSession } from '../search/search-index';
import { db, now, run, select } from '../statements';
import { readStoredTables, type StoredTable } from '../tables/stored-tables';
import { findTableDrift, wereAccepted } from './drift';
import { NO_FAILURE, putFile } from './files';
import { loadTables } from './load-tables';
import { readTableIds, removeFileEntry, removeTables } from './remove';
import { saveTypedTables } from './save-typed';
import { isNarrowed, type Replaceable, replacedBy, warnOfCutTables } from './scope';

type IsReplaced = (stored: Replaceable) => boolean;

async function removeReplaced(session: WriteSession, fileId: number, isReplaced: IsReplaced): Promise<StoredTable[]> {
  const replaced = (await readStoredTables(session, eq(tables.fileId, fileId))).filter(isReplaced);
  await removeTables(session, replaced);
  return replaced;
}

const NAMESAKES = select({ id: files.id })
  .from(files)
  .where(isMigratedAs(sql.placeholder('name')))
  .getSQL();

/** Resolves to whether records that were migrated under the name remain, after `isReplaced` has had its way. */
async function settleMigrated(session: WriteSession, name: string, isReplaced?: IsReplaced): Promise<boolean> {
  const namesakes = await session.connection.run<{ id: number }>(NAMESAKES, { name });
  if (!isReplaced) return namesakes.length > 0;
  let remains = false;
  for (const { id } of namesakes) {
    await removeReplaced(session, id, isReplaced);
    if ((await readTableIds(session, eq(tables.fileId, id))).length > 0) remains = true;
    else await removeFileEntry(session, id);
  }
  return remains;
}

const formatWarnings = (warnings: readonly Warning[] = []): string | null =>
  warnings.length > 0 ? JSON.stringify(warnings) : null;

/** Replaces a file's records, or those that the scope covers. */
export async function save(
  session: WriteSession,
  name: FileName,
  given: readonly Table[],
  options: SaveOptions,
): Promise<SaveResult> {
  const { fingerprint, scope = {}, replaceMigrated, batches } = options;
  // Records describe the sheet's own cells, whatever shape a table has been given.
  const saved = given.map(unshapeTable);
  const timestamp = now();
  const file = await putFile(session, name, {
    savedAt: timestamp,
    contentHash: fingerprint?.contentHash ?? null,
    optionsHash: fingerprint && (options.hashCoversScope || !isNarrowed(scope)) ? fingerprint.optionsHash : null,
    stamp: fingerprint?.stamp ?? null,
    warnings: formatWarnings(options.warnings),
    ...NO_FAILURE,
  });

  const isReplaced = replacedBy(scope, saved);
  const replaced = file.isNew ? [] : await removeReplaced(session, file.id, isReplaced);
  const hasMigratedNamesake = await settleMigrated(session, name.name, replaceMigrated ? isReplaced : undefined);

  const isSameContent = file.contentHash !== null && file.contentHash === fingerprint?.contentHash;
  const history = { fileId: file.id, replaced, isSameContent };
  const typed = await saveTypedTables(session, { ...name, ...history, isNew: file.isNew, isReplaced }, given, options);
  const ownDrift = await findTableDrift(session, saved, history, typed.hasPrecedent);
  const isAccepted = isSameContent && (options.acceptColumns || (!typed.isNewMember && wereAccepted(replaced, saved)));
  const drift = isAccepted ? [] : ownDrift.map((doubt, index) => doubt ?? typed.doubts[index]);

  const allDoubts = saved.map(({ doubts }, index) => (drift[index] ? [...doubts, drift[index]] : doubts));
  const entry = { fileId: file.id, file: name, timestamp, doubts: allDoubts };
  const cells = await loadTables(session, saved, entry, batches);
  await saveLooseText(session, { name: name.name, id: file.id, isNew: file.isNew, tables: saved, options });

  const doubts = drift.flatMap((doubt, table) => (doubt ? { ...doubt, table } : []));
  const warnings = [...warnOfCutTables(scope, replaced, saved), ...typed.warnings];
  if (warnings.length > 0) {
    const all = formatWarnings([...(options.warnings ?? []), ...warnings]);
    await run(session, db.update(files).set({ warnings: all }).where(eq(files.id, file.id)));
  }
  return {
    tables: saved.length,
    cells,
    hasMigratedNamesake,
    ...(doubts.length > 0 && { doubts }),
    ...(warnings.length > 0 && { warnings }),
  };
}
