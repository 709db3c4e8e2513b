import { EparseError } from '@eparse/core';
import { findPythonVersion, recordedVersion, type Session, VERSION_TABLE } from '@eparse/store/sql';
import type { Engine } from './engine';
import { CURRENT_VERSION, pendingAt } from './versions';

function pythonVersion(engine: Engine, columns: string[]): string {
  const version = engine.migrations.migration_000200_010000 && findPythonVersion(columns);
  if (version !== undefined) return version;
  throw new EparseError('database', 'it has a table named excelparse that eparse did not make. Use another database.', {
    file: engine.name,
  });
}

/** The schema version; undefined if the database holds nothing of eparse's. One that is not known here is refused. */
export async function readVersion(engine: Engine, session: Session): Promise<string | undefined> {
  // In this order, a schema that another process commits between the two is not taken for Python eparse's.
  const columns = await engine.columnsOf(session, 'excelparse');
  if ((await engine.columnsOf(session, VERSION_TABLE)).length === 0)
    return columns.length > 0 ? pythonVersion(engine, columns) : undefined;

  const version = await recordedVersion(session);
  if (version === CURRENT_VERSION || pendingAt(version).length > 0) return version;
  throw new EparseError(
    'newer-database',
    `it was written by a newer eparse (schema ${version}; this one knows up to ${CURRENT_VERSION}). Upgrade eparse.`,
    { file: engine.name },
  );
}

export function notOurs({ name }: Engine): EparseError {
  return new EparseError(
    'not-found',
    "the database holds nothing of eparse's. Check its name, or parse files into it first.",
    {
      file: name,
    },
  );
}
