import { resolve, sep } from 'node:path';
import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Store } from '../../store';
import type { Session } from '../driver';
import type { Schema } from '../schema';
import { selectList } from './source';

type KnownFile = NonNullable<Awaited<ReturnType<Store['fingerprint']>>>;

/** The ids of the files that were migrated under a name. */
export const migratedNamesakes = ({ files }: Schema, name: string | SQLWrapper): SQL =>
  sql`select ${files.id} from ${files} where ${files.name} = ${name} and ${files.migrated}`;

/** A re-run asks this for every file, so the store keeps the query. */
export function fingerprintQuery(schema: Schema): SQL {
  const { files } = schema;
  const { contentHash, optionsHash, stamp } = files;
  const hasMigratedNamesake = sql`exists (${migratedNamesakes(schema, sql.placeholder('name'))})`;
  return sql`select ${selectList({ contentHash, optionsHash, stamp, hasMigratedNamesake })}
    from ${files} where ${files.path} = ${sql.placeholder('path')} and ${contentHash} is not null`;
}

export async function readFingerprint(
  { connection }: Session,
  query: SQL,
  file: { path: string; name: string },
): Promise<KnownFile | null> {
  const [known] = await connection.run<KnownFile>(query, file);
  return known ? { ...known, hasMigratedNamesake: Boolean(known.hasMigratedNamesake) } : null;
}

export async function readPathsUnder(
  { connection, schema: { files }, dialect }: Session,
  folder: string,
): Promise<string[]> {
  const full = resolve(folder);
  const prefix = full.endsWith(sep) ? full : full + sep;
  const found = await connection.run<{ path: string }>(
    sql`select ${files.path} from ${files} where substr(${files.path}, 1, length(${prefix})) = ${prefix}
      order by ${dialect.sortable(files.path)}`,
  );
  return found.map(({ path }) => path);
}
