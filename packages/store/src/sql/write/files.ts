import { eq, sql } from 'drizzle-orm';
import type { Failure, Fingerprint } from '../../store';
import type { Session } from '../driver';
import type { Schema } from '../schema';
import { now } from '../timestamp';
import { insertInto, update, type Values } from './statements';

export interface FileName {
  /** Null for a source that has none. Such a file is a new one each time. */
  path: string | null;
  name: string;
}

/** A table's cells are those from `id` to `lastId`. */
export interface TableIds {
  id: number;
  lastId: number;
}

export const NO_FINGERPRINT = { contentHash: null, optionsHash: null, stamp: null };

/** Changes a file's entry, or adds it. The transaction's lock keeps others from adding it meanwhile. */
export async function putFile(
  { connection, schema: { files } }: Session,
  file: FileName,
  values: Values<Schema['files']>,
): Promise<{ id: number; isNew: boolean }> {
  const [known] =
    file.path === null
      ? []
      : await connection.run<{ id: number }>(sql`${update(files, values, eq(files.path, file.path))} returning id`);
  if (known) return { id: known.id, isNew: false };
  const [added] = await connection.run<{ id: number }>(sql`${insertInto(files, { ...file, ...values })} returning id`);
  return { id: added!.id, isNew: true };
}

export async function noteStamp(
  session: Session,
  path: string,
  { contentHash, optionsHash, stamp }: Fingerprint,
): Promise<void> {
  const { files } = session.schema;
  const isSame = sql`${files.path} = ${path} and ${files.contentHash} = ${contentHash} and ${files.optionsHash} = ${optionsHash}`;
  await session.connection.run(update(files, { stamp }, isSame));
}

export async function noteFailure(
  session: Session,
  file: FileName,
  { code, reason }: Pick<Failure, 'code' | 'reason'>,
): Promise<void> {
  await putFile(session, file, { ...NO_FINGERPRINT, failedAt: now(), failureCode: code, failureReason: reason });
}

export async function removeTables({ connection, schema }: Session, removed: TableIds[]): Promise<void> {
  const { tables, columns, rows, cells } = schema;
  for (const { id, lastId } of mergedRanges(removed)) {
    for (const key of [cells.id, rows.id, columns.tableId, tables.id])
      await connection.run(sql`delete from ${key.table} where ${key} between ${id} and ${lastId}`);
  }
}

/** The tables of one save follow each other, and so go in one statement. */
function mergedRanges(ranges: TableIds[]): TableIds[] {
  const merged: TableIds[] = [];
  for (const { id, lastId } of ranges.toSorted((a, b) => a.id - b.id)) {
    const last = merged.at(-1);
    if (last?.lastId === id - 1) last.lastId = lastId;
    else merged.push({ id, lastId });
  }
  return merged;
}

export async function removeFiles(session: Session, paths: string[]): Promise<void> {
  const { files, tables } = session.schema;
  for (const path of paths) {
    const removed = await session.connection.run<TableIds>(
      sql`select ${tables.id}, ${tables.lastId} as "lastId" from ${tables}
        where ${tables.fileId} = (select ${files.id} from ${files} where ${files.path} = ${path})`,
    );
    await removeTables(session, removed);
    await session.connection.run(sql`delete from ${files} where ${files.path} = ${path}`);
  }
}
