import { EparseError } from '@eparse/core';
import type { OpenOptions, Store } from '@eparse/store';
import { ConnectionPool, PYTHON_VERSIONS, recordedVersion, SqlStore } from '@eparse/store/sql';
import { applyStep } from './apply-step';
import type { Engine } from './engine';
import { upgrade } from './migrate';
import { notOurs, readVersion } from './read-version';
import { CURRENT_VERSION, pendingAt } from './versions';

/** A new database takes the same steps as an old one, so that the two cannot differ. */
function create(engine: Engine, pool: ConnectionPool): Promise<string> {
  return pool.write('write', async (session) => {
    // Another process may have been first.
    const version = await readVersion(engine, session);
    if (version !== undefined) return version;
    await engine.create(session);
    for (const step of pendingAt(await recordedVersion(session))) await applyStep(engine, session, step);
    return CURRENT_VERSION;
  });
}

/**
 * Opens a store on a database, and makes the schema where there is none. An older schema is read as it is, and migrated
 * by the first write. Python eparse's layouts are only read, since it could no longer write to them afterwards.
 */
export async function openStore(engine: Engine, { readOnly = false }: OpenOptions = {}): Promise<Store> {
  const pool = new ConnectionPool(engine);
  try {
    const found = await pool.read((session) => readVersion(engine, session));
    if (found === undefined && readOnly) throw notOurs(engine);
    const schemaVersion = found ?? (await create(engine, pool));
    const python = PYTHON_VERSIONS[schemaVersion];
    if (python && !readOnly) {
      throw new EparseError(
        'needs-migration',
        `it is in Python eparse's layout (${schemaVersion}), which can be queried but not written to. Run "eparse migrate" first, with this database as -i.`,
        { file: engine.name },
      );
    }
    return new SqlStore(pool, {
      ...{ schemaVersion, python, readOnly, search: engine.search },
      pendingMigrations: pendingAt(schemaVersion).map(({ name }) => name),
      upgrade: () => upgrade(engine, pool),
    });
  } catch (error) {
    await pool.close();
    throw error;
  }
}
