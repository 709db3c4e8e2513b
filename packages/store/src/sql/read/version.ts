import { getTableName } from 'drizzle-orm';
import type { Session } from '../driver';
import { versions } from '../schema';
import { db, run } from '../statements';

/** Every schema from 1.0 on has this table. */
export const VERSION_TABLE: string = getTableName(versions);

/** The version that `schema.ts` defines. */
export const SCHEMA_VERSION = '1.2';

export async function recordedVersion(session: Session): Promise<string> {
  const [row] = await run(session, db.select().from(versions));
  return String(row?.version);
}

export async function recordVersion(session: Session, version: string): Promise<void> {
  await run(session, db.delete(versions));
  await run(session, db.insert(versions).values({ version }));
}
