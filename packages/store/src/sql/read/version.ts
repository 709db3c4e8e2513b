import { sql } from 'drizzle-orm';
import type { Session } from '../driver';

/** Every schema from 1.0 on has this table, with its version in one row, so that an older eparse can refuse it. */
export const VERSION_TABLE = 'eparse_schema';

export async function recordedVersion({ connection }: Session): Promise<string> {
  const [row] = await connection.run<{ version: unknown }>(sql`select version from ${sql.identifier(VERSION_TABLE)}`);
  return String(row?.version);
}
