import { sql } from 'drizzle-orm';
import type { Session } from './driver';

/** Runs statements that each end in a semicolon at the end of a line. */
export async function runScript({ connection }: Session, script: string): Promise<void> {
  for (const statement of script.split(/;$/m))
    if (statement.trim() !== '') await connection.run(sql.raw(statement.trim()));
}
