import { and, eq, sql } from 'drizzle-orm';
import type { FileName } from '../../file-name';
import type { Failure, Fingerprint } from '../../store';
import type { Session } from '../driver';
import { files, newFiles } from '../schema';
import { db, run, select } from '../statements';
import { now } from '../timestamp';

export interface FileEntry {
  id: number;
  isNew: boolean;
  /** The file's content hash before this save. */
  contentHash: string | null;
}

export const NO_FAILURE = { failedAt: null, failureCode: null, failureReason: null };

const NEW_FILE = { savedAt: null, contentHash: null, optionsHash: null, stamp: null, warnings: null, ...NO_FAILURE };

// A crawl runs these for each file, so they are built once.
const FIND_FILE = select({ id: files.id, contentHash: files.contentHash })
  .from(files)
  .where(eq(files.path, sql.placeholder('path')))
  .getSQL();

const ADD_FILE = db
  .insert(newFiles)
  .values({
    ...Object.fromEntries(['path', ...Object.keys(NEW_FILE)].map((key) => [key, sql`${sql.placeholder(key)}`])),
    name: sql.placeholder('name'),
    // Not every client takes a boolean as a parameter.
    migrated: sql`${sql.placeholder('migrated')} = 1`,
  })
  .returning({ id: files.id })
  .getSQL();

/** Changes a file's entry, or adds it. The transaction's lock keeps others from adding it meanwhile. */
export async function putFile(
  session: Session,
  { path, name }: FileName,
  { migrated = false, ...values }: Partial<typeof newFiles.$inferSelect>,
): Promise<FileEntry> {
  const { connection } = session;
  const [known] = await connection.run<FileEntry>(FIND_FILE, { path });
  if (known) {
    await run(session, db.update(files).set(values).where(eq(files.id, known.id)));
    return { ...known, isNew: false };
  }
  const [added] = await connection.run<FileEntry>(ADD_FILE, {
    ...NEW_FILE,
    ...values,
    path,
    name,
    migrated: Number(migrated),
  });
  return { id: added!.id, isNew: true, contentHash: null };
}

export async function noteStamp(
  session: Session,
  path: string,
  { contentHash, optionsHash, stamp }: Fingerprint,
): Promise<void> {
  const isSame = and(eq(files.path, path), eq(files.contentHash, contentHash), eq(files.optionsHash, optionsHash));
  await run(session, db.update(files).set({ stamp }).where(isSame));
}

/** The stamp stays: it tells a later pruning which drive held the file. */
export async function noteFailure(
  session: Session,
  file: FileName,
  { code, reason }: Pick<Failure, 'code' | 'reason'>,
): Promise<void> {
  await putFile(session, file, { optionsHash: null, failedAt: now(), failureCode: code, failureReason: reason });
}
