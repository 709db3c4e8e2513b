import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { AdapterDefinition, DatabaseDefinition, OpenMode } from '@eparse/adapter-kit';
import { connect } from './connect';
import { SqliteConnection } from './connection';
import { dialect } from './dialect';
import { explain } from './errors';
import { migrationHooks } from './migration-hooks';
import { legacy } from './released-steps';
import { select } from './select';
import { search } from './search';

function database(name: string, mode: OpenMode): DatabaseDefinition {
  // A database in memory has one connection, but each stream needs its own. A temporary file serves as well.
  const temporary = name === ':memory:' ? mkdtempSync(join(tmpdir(), 'eparse-')) : undefined;
  const path = temporary ? join(temporary, 'cells.db') : resolve(name);
  let nextMode = mode;
  return {
    name,
    dialect,
    hasOneWriter: true,
    async connect() {
      const opened = await connect(path, name, nextMode);
      // If the file is gone when a later connection is made, that is an error, not a new database.
      if (nextMode === 'create') nextMode = 'write';
      return new SqliteConnection(opened);
    },
    select: (statement, limits) => select({ path, name }, statement, limits),
    explain: (error) => explain(error, name),
    release: () => temporary && rmSync(temporary, { recursive: true, force: true }),
  };
}

export const definition: AdapterDefinition = {
  schemes: ['sqlite3', 'sqlite'],
  extensions: ['.db', '.sqlite', '.sqlite3'],
  database,
  legacy,
  migrationHooks,
  search,
};
