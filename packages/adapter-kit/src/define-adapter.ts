import { existsSync } from 'node:fs';
import { EparseError } from '@eparse/core';
import { type Engine, migrate, openStore } from '@eparse/migrations';
import type { Adapter } from '@eparse/store';
import type { SqlDialect } from '@eparse/store/sql';
import { type SQL, sql } from 'drizzle-orm';
import { ClientConnection } from './client-connection';
import { explainClientError, withoutPassword } from './client-errors';
import { createSchema } from './create-schema';
import type { AdapterDefinition, DialectDefinition, OpenMode } from './definition';

/** Timestamps are kept as text unless an engine says how to print its own. */
function withDefaults(
  dialect: DialectDefinition,
): DialectDefinition & SqlDialect & { listColumns(table: string): SQL } {
  return {
    sortable: (text) => sql`${text}`,
    timestampText: (timestamp) => sql`cast(${timestamp} as text)`,
    among: (key, subquery) => sql`${key} in (${subquery})`,
    listColumns: (table) => sql`select column_name as name from information_schema.columns
      where table_schema = current_schema() and table_name = ${table} order by ordinal_position`,
    changeColumnType: (table, column, type) => [
      sql`alter table ${table} alter column ${column} type ${type} using cast(${column} as ${type})`,
    ],
    ...dialect,
    types: { ...(!dialect.timestampText && { timestamp: 'text' }), ...dialect.types },
  };
}

function createEngine(definition: AdapterDefinition, target: string, mode: OpenMode): Engine {
  const { legacy, migrationHooks, search, extensions } = definition;
  const database = definition.database(target, mode);
  const { name = withoutPassword(target) } = database;
  const dialect = withDefaults(database.dialect);
  const explain = (error: unknown): Error => database.explain?.(error) ?? explainClientError(error, target, name);
  return {
    ...{ ...database, ...migrationHooks, name, dialect, search, migrations: legacy?.migrations ?? {} },
    async connect() {
      if (extensions && mode !== 'create' && !existsSync(target)) {
        const reason = 'there is no such database. Check the path, or parse files into it first.';
        throw new EparseError('not-found', reason, { file: name });
      }
      try {
        const connected = await database.connect();
        return 'reserveIds' in connected ? connected : new ClientConnection(connected, { target, dialect, explain });
      } catch (error) {
        throw explain(error);
      }
    },
    async columnsOf({ connection }, table) {
      const columns = await connection.run<{ name: string }>(dialect.listColumns(table));
      return columns.map((column) => column.name);
    },
    async create(session) {
      if (legacy) return legacy.create(session);
      await createSchema(session, dialect);
      await search?.create(session);
      await search?.upgrade(session);
    },
  };
}

/**
 * Makes an adapter of the way to connect to an SQL engine. The schema, its migrations and the queries come with it.
 *
 * @example
 * export const adapter = defineAdapter({
 *   schemes: ['mydb'],
 *   database: (url) => ({
 *     dialect: { matches: (text, pattern) => sql`regexp_like(${text}, ${formatPattern(pattern)})` },
 *     connect: () => mydb.connect(url), // { query(text, parameters), close() }
 *   }),
 * });
 */
export function defineAdapter(definition: AdapterDefinition): Adapter {
  const { schemes, extensions, legacy } = definition;
  return {
    ...{ schemes, extensions, readsPythonLayouts: legacy !== undefined },
    lacks: () => [
      ...(definition.search ? [] : ['search' as const]),
      // Defining a database connects to nothing, so any target will do.
      ...(definition.database(`${schemes[0]}://localhost/eparse`, 'read').select ? [] : ['select' as const]),
    ],
    open: async (target, options = {}) =>
      openStore(createEngine(definition, target, options.readOnly ? 'read' : 'create'), options),
    migrate: async (target, options = {}) =>
      migrate(createEngine(definition, target, options.dryRun ? 'read' : 'write'), options),
    ...(definition.openQueue && { openQueue: definition.openQueue.bind(definition) }),
  };
}
