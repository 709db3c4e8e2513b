import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import type { Engine } from '@eparse/migrations';
import { sql } from 'drizzle-orm';
import { connect, type Mode } from './connect';
import { SqliteConnection } from './connection';
import { dialect } from './dialect';
import { explain } from './errors';
import { create, migrations } from './migrations';
import { schema } from './schema';

export function engineOf(name: string, mode: Mode): Engine {
  // A database in memory has one connection, but each stream needs its own. A temporary file serves as well.
  const temporary = name === ':memory:' ? mkdtempSync(join(tmpdir(), 'eparse-')) : undefined;
  const path = temporary ? join(temporary, 'cells.db') : resolve(name);
  let nextMode = mode;
  return {
    ...{ name, schema, dialect, create, migrations },
    async connect() {
      const client = await connect(path, name, nextMode);
      // If the file is gone when a later connection is made, that is an error, not a new database.
      if (nextMode === 'create') nextMode = 'write';
      return new SqliteConnection(client);
    },
    explain: (error) => explain(error, name),
    release: () => temporary && rmSync(temporary, { recursive: true, force: true }),
    async columnsOf({ connection }, table) {
      const columns = await connection.run<{ name: string }>(sql`select name from pragma_table_info(${table})`);
      return columns.map((column) => column.name);
    },
  };
}
