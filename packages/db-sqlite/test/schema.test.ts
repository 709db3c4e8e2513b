import { copyFileSync } from 'node:fs';
import { openStore } from '@eparse/migrations';
import { fixturePath } from '@eparse/testing';
import { getTableColumns, getTableName, sql } from 'drizzle-orm';
import { migrateSqlite, openSqlite } from '../src';
import { engineOf } from '../src/engine';
import { schema } from '../src/schema';
import { newPath, runSql } from './client';

const INDEXES = {
  c_header: 'eparse_columns_header',
  r_header: 'eparse_rows_header',
  name: 'eparse_tables_name',
  f_name: 'eparse_files_name',
};

const [created, released] = [newPath(), newPath()];
beforeAll(async () => {
  await (await openSqlite(created)).close();
  copyFileSync(fixturePath('databases/schema-1.0.db'), released);
});

test('a database of schema 1.0 opens, and gives its records and its tables', async () => {
  expect(await migrateSqlite(released)).toEqual([]);
  const store = await openSqlite(released);
  const found = [];
  for await (const record of store.query({ c_path: '2024 / Units', row: 2 })) found.push(record);
  for await (const table of store.tables({}, { limit: 1 })) found.push(table.toJSON());
  found.push(await store.status());
  await store.close();
  expect(JSON.parse(JSON.stringify(found))).toMatchSnapshot();
});

test('a new database has the schema that was released', async () => {
  const definitions = 'select name, sql from sqlite_schema order by name';
  expect(await runSql(created, definitions)).toEqual(await runSql(released, definitions));
});

test("Drizzle's tables are the database's", async () => {
  for (const table of Object.values(schema)) {
    const actual = `select name, lower(type) as type, "notnull" or pk as required from pragma_table_info('${getTableName(table)}')`;
    expect(await runSql(created, actual)).toEqual(
      Object.values(getTableColumns(table)).map((column) => ({
        name: column.name,
        type: column.getSQLType(),
        required: Number(column.notNull),
      })),
    );
  }
});

describe.each(Object.entries(INDEXES))('a search for one %s', (field, index) => {
  function expectIndex(plan) {
    const steps = plan.map(({ detail }) => detail);
    expect(steps).toContainEqual(expect.stringContaining(index));
    expect(steps.filter((step) => step.startsWith('SCAN'))).toEqual([]);
  }

  test('uses an index', async () => {
    const engine = engineOf(created, 'read');
    const connect = async () => {
      const connection = await engine.connect();
      const stream = connection.stream.bind(connection);
      return Object.assign(connection, { stream: (query) => stream(sql`explain query plan ${query}`) });
    };
    const store = await openStore({ ...engine, connect });
    const plan = [];
    for await (const step of store.query({ [field]: 'x' })) plan.push(step);
    await store.close();
    expectIndex(plan);
  });

  test('uses it through the view too', async () => {
    expectIndex(await runSql(created, `explain query plan select * from excelparse where ${field} = 'x'`));
  });
});
