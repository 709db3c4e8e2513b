import { and, eq } from 'drizzle-orm';
import type { FileName } from '../../file-name';
import type { Failure, Fingerprint } from '../../store';
import type { Session } from '../driver';
import { files, newFiles } from '../schema';
import { db, literal, run, select } from '../statements';
import { now } from '../timestamp';

export interface FileEntry {
  id: number;
  isNew: boolean;
  /** The file's content hash before this save. */
  contentHash: string | null;
}

/** Changes a file's entry, or adds it. The transaction's lock keeps others from adding it meanwhile. */
export async function putFile(
  session: Session,
  file: FileName,
  { migrated = false, ...values }: Partial<typeof newFiles.$inferSelect>,
): Promise<FileEntry> {
  const { id, contentHash } = files;
  const [known] =
    file.path === null
      ? []
      : await run(session, select({ id, contentHash }).from(files).where(eq(files.path, file.path)));
  if (known) {
    await run(session, db.update(files).set(values).where(eq(id, known.id)));
    return { ...known, isNew: false };
  }
  const unset = { savedAt: null, contentHash: null, optionsHash: null, stamp: null, warnings: null, ...NO_FAILURE };
  const entry = { ...unset, ...file, ...values, migrated: literal(migrated) };
  const [added] = await run(session, db.insert(newFiles).values(entry).returning({ id }));
  return { id: added!.id, isNew: true, contentHash: null };
}

export const NO_FAILURE = { failedAt: null, failureCode: null, failureReason: null };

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
