import { tables } from '../schema';
import type { WriteSession } from '../search/search-index';
import { run, select } from '../statements';
import { adoptTypedTables } from '../../legacy/older-typed-tables';
import { completeTable } from './complete-table';

/** The end of a migration: gives all that an older eparse stored what this one would have stored with it. */
export async function completeDatabase(session: WriteSession): Promise<void> {
  const stored = await run(session, select({ id: tables.id, lastId: tables.lastId }).from(tables).orderBy(tables.id));
  for (const ids of stored) {
    await session.search?.removeTables(session, ids);
    await completeTable(session, ids.id);
  }
  await adoptTypedTables(session);
}
