import { EparseError } from '@eparse/core';
import type { OpenOptions, Store } from '@eparse/store';
import { Database, SqlStore } from '@eparse/store/sql';
import type { Engine } from './engine';
import { notOurs, readVersion } from './read-version';
import { CURRENT_VERSION, pendingAt } from './versions';

const PYTHON_LAYOUTS: Record<string, { hasTimestamps: boolean }> = {
  '0.1': { hasTimestamps: false },
  '0.2': { hasTimestamps: true },
};

function create(engine: Engine, database: Database): Promise<string> {
  return database.write('write', async (session) => {
    // Another process may have been first.
    const version = await readVersion(engine, session);
    if (version === undefined) await engine.create(session);
    return version ?? CURRENT_VERSION;
  });
}

/** Opens a store on a database. To be written to, it must be up to date, or hold nothing of eparse's yet. */
export async function openStore(engine: Engine, { readOnly = false }: OpenOptions = {}): Promise<Store> {
  const database = new Database(engine);
  try {
    const found = await database.read((session) => readVersion(engine, session));
    if (found === undefined && readOnly) throw notOurs(engine);
    const schemaVersion = found ?? (await create(engine, database));
    const pendingMigrations = pendingAt(schemaVersion).map(({ name }) => name);
    if (pendingMigrations.length > 0 && !readOnly) {
      throw new EparseError(
        'needs-migration',
        `it is in Python eparse's layout (${schemaVersion}), which can be queried but not written to. Run "eparse migrate" first, with this database as -i.`,
        { file: engine.name },
      );
    }
    return new SqlStore(database, {
      schemaVersion,
      pendingMigrations,
      python: PYTHON_LAYOUTS[schemaVersion],
      readOnly,
    });
  } catch (error) {
    await database.close();
    throw error;
  }
}
