import { eq, type SQL, sql } from 'drizzle-orm';
import type { Session } from '../driver';
import { files, tables } from '../schema';
import { run, select } from '../statements';

/** A table's cells are those from `id` to `lastId`. */
export interface TableIds {
  id: number;
  lastId: number;
}

export interface StoredTable extends TableIds {
  file: string;
  sheet: string;
  name: string;
  range: string;
  title: string | null;
  /** Null for a table that was put together from records. */
  details: string | null;
}

/** A file's path, or its name where it has none. */
export const FILE_LABEL = sql<string>`coalesce(${files.path}, ${files.name})`;

/** The tables that meet a condition on `tables` or `files`, in the order of their ids. */
export function readStoredTables(session: Session, where: SQL): Promise<StoredTable[]> {
  const { id, lastId, sheet, name, range, title, details } = tables;
  return run(
    session,
    select({ id, lastId, file: FILE_LABEL, sheet, name, range, title, details })
      .from(tables)
      .innerJoin(files, eq(files.id, tables.fileId))
      .where(where),
  ).then((found) => found.sort((a, b) => a.id - b.id));
}
