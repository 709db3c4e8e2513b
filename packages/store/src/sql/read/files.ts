import { sep } from 'node:path';
import { fullPathOf } from '@eparse/serializer/internal';
import { and, eq, exists, isNotNull, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Store, StoredFile } from '../../store';
import type { Session, SqlDialect } from '../driver';
import { files } from '../schema';
import { run, select } from '../statements';

type KnownFile = NonNullable<Awaited<ReturnType<Store['fingerprint']>>>;

/** Whether a file was migrated under this name. */
export const isMigratedAs = (name: string | SQLWrapper): SQL => and(eq(files.name, name), sql`${files.migrated}`)!;

/** A re-run asks this for every file, so it is built once. */
const FINGERPRINT = select({
  ...{ contentHash: files.contentHash, optionsHash: files.optionsHash, stamp: files.stamp },
  hasMigratedNamesake: exists(
    select({ id: files.id })
      .from(files)
      .where(isMigratedAs(sql.placeholder('name'))),
  ),
})
  .from(files)
  .where(and(eq(files.path, sql.placeholder('path')), isNotNull(files.optionsHash)))
  .getSQL();

export async function readFingerprint(
  { connection }: Session,
  file: { path: string; name: string },
): Promise<KnownFile | null> {
  const [known] = await connection.run<KnownFile>(FINGERPRINT, file);
  return known ? { ...known, hasMigratedNamesake: Boolean(known.hasMigratedNamesake) } : null;
}

const pathStartsWith = (dialect: SqlDialect, prefix: string): SQL =>
  dialect.startsWith?.(files.path, prefix) ?? sql`substr(${files.path}, 1, length(${prefix})) = ${prefix}`;

/** The files at any depth under a path or URL, after the file of that very name if `withItself`. */
export async function readFilesUnder(session: Session, location: string, withItself: boolean): Promise<StoredFile[]> {
  const { dialect } = session;
  const full = fullPathOf(location);
  if (full === null) return [];
  const separator = /^https?:\/\//i.test(full) ? '/' : sep;
  const itself = full.endsWith(separator) ? full.slice(0, -1) : full;
  const found: StoredFile[] = [];
  for (const where of [...(withItself ? [eq(files.path, itself)] : []), pathStartsWith(dialect, itself + separator)]) {
    const query = select({ path: files.path, stamp: files.stamp, savedAt: files.savedAt, code: files.failureCode })
      .from(files)
      .where(where)
      .orderBy(dialect.sortable(files.path));
    for (const { path, stamp, savedAt, code } of await run(session, query))
      found.push({ path: path!, stamp, isSaved: savedAt !== null, failureCode: code });
  }
  return found;
}
