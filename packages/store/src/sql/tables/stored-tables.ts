import type { Doubt } from '@eparse/core';
import { eq, type SQL, sql } from 'drizzle-orm';
import type { FileName } from '../../file-name';
import type { Session } from '../driver';
import { NULL_TEXT } from '../read/source';
import { SCHEMA_VERSION } from '../read/version';
import { files, tables } from '../schema';
import { run, select } from '../statements';

/** A table's cells are those from `id` to `lastId`. */
export interface TableIds {
  id: number;
  lastId: number;
}

export interface StoredTable extends TableIds {
  fileId: number;
  file: FileName;
  /** Whether its file's records came without a path. */
  isMigrated: boolean;
  timestamp: string;
  doubts: Doubt[];
  sheet: string;
  name: string;
  range: string;
  title: string | null;
  details: string | null;
}

/** A file's path, or its name where it has none. */
export const FILE_LABEL = sql<string>`coalesce(${files.path}, ${files.name})`;

/** The tables that meet a condition on `tables` or `files`, in the order of their ids. */
export async function readStoredTables(session: Session, where: SQL, version = SCHEMA_VERSION): Promise<StoredTable[]> {
  const { id, lastId, fileId, sheet, name, range, title, details } = tables;
  const timestamp = sql<string>`${session.dialect.timestampText(tables.timestamp)}`;
  const doubts = version === '1.0' ? NULL_TEXT : tables.doubts;
  const ofFile = { path: files.path, fileName: files.name, migrated: files.migrated };
  const found = await run(
    session,
    select({ id, lastId, fileId, sheet, name, range, title, details, timestamp, doubts, ...ofFile })
      .from(tables)
      .innerJoin(files, eq(files.id, fileId))
      .where(where),
  );
  return found
    .map(({ path, fileName, migrated, ...table }) => ({
      ...table,
      doubts: JSON.parse(table.doubts ?? '[]') as Doubt[],
      file: { path, name: fileName },
      isMigrated: Boolean(migrated),
    }))
    .sort((a, b) => a.id - b.id);
}
