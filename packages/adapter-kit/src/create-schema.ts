import {
  createFactsView,
  quoteName,
  recordsViewQuery,
  recordVersion,
  runScript,
  schema,
  SCHEMA_VERSION,
  type Session,
  type SqlType,
} from '@eparse/store/sql';
import { sql } from 'drizzle-orm';
import { getTableConfig, type IndexedColumn, type PgColumn, type PgTable } from 'drizzle-orm/pg-core';
import type { DialectDefinition } from './definition';

function defineColumn(column: PgColumn, { types, generatedKey }: DialectDefinition): string {
  const name = quoteName(column.name);
  if (column.generatedIdentity) return `${name} ${generatedKey ?? 'bigint generated always as identity primary key'}`;
  const type = column.getSQLType() as SqlType;
  return `${name} ${types?.[type] ?? type}${column.notNull ? ' not null' : ''}${column.primary ? ' primary key' : ''}`;
}

function defineTable(table: PgTable, dialect: DialectDefinition): string {
  const { name, columns, primaryKeys, indexes } = getTableConfig(table);
  const parts = [
    ...columns.map((column) => defineColumn(column, dialect)),
    ...primaryKeys.map((key) => `primary key (${key.columns.map((column) => quoteName(column.name)).join(', ')})`),
  ];
  const indexStatements = indexes.map(({ config }) => {
    const [column] = config.columns as [IndexedColumn];
    const method = column.type === 'PgText' && dialect.textIndexMethod ? ` using ${dialect.textIndexMethod}` : '';
    return `create index ${config.name} on ${name}${method} (${quoteName(column.name!)});`;
  });
  return [`create table ${name} (${parts.join(', ')});`, ...indexStatements].join('\n');
}

/** Makes the current schema from its Drizzle definition, with the counter that `ClientConnection` takes ids from. */
export async function createSchema(session: Session, dialect: DialectDefinition): Promise<void> {
  for (const table of Object.values(schema)) await runScript(session, defineTable(table, dialect));
  await runScript(session, `create table eparse_ids ("last" ${dialect.types?.bigint ?? 'bigint'} not null);`);
  await runScript(session, 'insert into eparse_ids values (0);');
  await session.connection.run(sql.raw(`create view excelparse as ${recordsViewQuery(session.dialect)}`));
  await createFactsView(session);
  await recordVersion(session, SCHEMA_VERSION);
}
