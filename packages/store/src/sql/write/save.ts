import type { Table } from '@eparse/core';
import { eq, type SQL, sql } from 'drizzle-orm';
import type { SaveOptions, SaveResult } from '../../store';
import type { Session } from '../driver';
import { migratedNamesakes } from '../read/files';
import { type StoredTable, storedTablesQuery } from '../tables/details';
import { now } from '../timestamp';
import { type FileName, NO_FINGERPRINT, putFile, removeTables } from './files';
import { loadTables } from './load-tables';
import { coverOf, isNarrowed } from './scope';

const NO_FAILURE = { failedAt: null, failureCode: null, failureReason: null };

/** Replaces a file's records, or those that the scope covers. */
export async function save(
  session: Session,
  file: FileName,
  saved: readonly Table[],
  { fingerprint, scope = {}, replaceMigrated }: SaveOptions,
): Promise<SaveResult> {
  const { connection, schema } = session;
  const { files, tables } = schema;
  const timestamp = now();
  const { contentHash, optionsHash, stamp } = fingerprint && !isNarrowed(scope) ? fingerprint : NO_FINGERPRINT;
  const { id, isNew } = await putFile(session, file, {
    savedAt: timestamp,
    contentHash,
    optionsHash,
    stamp,
    ...NO_FAILURE,
  });

  const isCovered = coverOf(scope, saved);
  const removeCovered = async (where: SQL): Promise<void> =>
    removeTables(session, (await connection.run<StoredTable>(storedTablesQuery(schema, where))).filter(isCovered));
  const namesakes = migratedNamesakes(schema, file.name);
  if (!isNew) await removeCovered(eq(tables.fileId, id));
  if (replaceMigrated) {
    await removeCovered(sql`${tables.fileId} in (${namesakes})`);
    await connection.run(
      sql`delete from ${files} where ${files.id} in (${namesakes})
        and not exists (select 1 from ${tables} where ${tables.fileId} = ${files.id})`,
    );
  }

  const cells = await loadTables(session, saved, id, timestamp);
  const remaining = await connection.run(sql`${namesakes} limit 1`);
  return { tables: saved.length, cells, hasMigratedNamesake: remaining.length > 0 };
}
