import { and, eq, sql } from 'drizzle-orm';
import type { FileName } from '../../file-name';
import type { Failure, Fingerprint } from '../../store';
import type { Session } from '../driver';
import { files } from '../schema';
import { db, joinWithCommas, now, run, select } from '../statements';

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

const KEYS = ['path', 'name', ...Object.keys(NEW_FILE)] as (keyof typeof files.$inferSelect)[];

// Drizzle would name the id too, and SQLite has no `default` to give it. Not every client takes a boolean parameter.
const ADD_FILE = sql`insert into ${files} (migrated, ${joinWithCommas(KEYS.map((key) => sql.identifier(files[key].name)))})
  values (${sql.placeholder('migrated')} = 1, ${joinWithCommas(KEYS.map(sql.placeholder))}) returning id`;

/** Changes a file's entry, or adds it. The transaction's lock keeps others from adding it meanwhile. */
export async function putFile(
  session: Session,
  { path, name }: FileName,
  { migrated = false, ...values }: Partial<typeof files.$inferSelect>,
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

export interface AddedFile extends FileEntry, FileName {
  /** The latest timestamp of what was added to it. */
  newest: string;
}

/** The files that a copy adds to. They lose their fingerprints, since no parse gave what they then hold. */
export class AddedFiles {
  private readonly files = new Map<string, AddedFile>();

  constructor(private readonly session: Session) {}

  async open({ path, name }: FileName, migrated: boolean): Promise<AddedFile> {
    const key = JSON.stringify([path, path ?? name]);
    if (!this.files.has(key)) {
      const values = path === null ? { migrated } : { contentHash: null, optionsHash: null };
      this.files.set(key, { ...(await putFile(this.session, { path, name }, values)), path, name, newest: '' });
    }
    return this.files.get(key)!;
  }

  /** Resolves to the files that the database already had. */
  async finish(): Promise<{ id: number; path: string }[]> {
    for (const { id, newest } of this.files.values())
      await run(this.session, db.update(files).set({ savedAt: newest }).where(eq(files.id, id)));
    return [...this.files.values()].filter(({ isNew }) => !isNew).map(({ id, path }) => ({ id, path: path! }));
  }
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
