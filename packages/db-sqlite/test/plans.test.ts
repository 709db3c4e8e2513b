import { readTables } from '@eparse/core';
import { sqliteFacts } from '@eparse/store/drizzle';
import { eq, sql } from 'drizzle-orm';
import { drizzle } from 'drizzle-orm/better-sqlite3';
import { openSqlite } from '../src';
import { newPath, openChanged, runSql } from './client';

const INDEXES = {
  id: 'INTEGER PRIMARY KEY (rowid=?)',
  c_header: 'eparse_columns_header',
  r_header: 'eparse_rows_header',
  name: 'eparse_tables_name',
  f_name: 'eparse_files_name',
};

const path = newPath();
beforeAll(async () => (await openSqlite(path)).close());

test('every column of the view has a type', async () => {
  const columns = await runSql(path, "select name, type from pragma_table_info('excelparse')");
  expect([columns.length, columns.filter(({ type }) => !/^(INT|INTEGER|TEXT|REAL|NUM)$/.test(type))]).toEqual([20, []]);
});

describe.each(Object.entries(INDEXES))('a search for one %s', (field, index) => {
  function expectIndex(plan) {
    const steps = plan.map(({ detail }) => detail);
    expect(steps).toContainEqual(expect.stringContaining(index));
    expect(steps.filter((step) => step.startsWith('SCAN'))).toEqual([]);
  }

  test('uses an index', async () => {
    const store = await openChanged(path, (connection) => {
      const stream = connection.stream.bind(connection);
      return Object.assign(connection, { stream: (query) => stream(sql`explain query plan ${query}`) });
    });
    const plan = [];
    for await (const step of store.query({ [field]: 7 })) plan.push(step);
    await store.close();
    expectIndex(plan);
  });

  test('uses it through the view too', async () => {
    expectIndex(await runSql(path, `explain query plan select * from excelparse where ${field} = 7`));
  });
});

test('a filter on the period of facts uses its index, and scans no table of cells', async () => {
  const steps = (await runSql(path, "explain query plan select * from facts where period = '2024'")).map(
    ({ detail }) => detail,
  );
  expect(steps).toContainEqual(expect.stringContaining('eparse_fact_groups_period'));
  expect(steps.filter((step) => step.startsWith('SCAN'))).toEqual(['SCAN eparse_field_facts']);
});

test("Drizzle's definition of the view gives typed facts", async () => {
  const { tables } = await readTables(Buffer.from('Town,2023,2024\nOakby,41,43\nElmby,77,70\n'), {
    fileName: '/a.csv',
  });
  const store = await openSqlite(path);
  await store.save('/a.csv', tables);
  await store.close();
  const db = drizzle(path);
  const found = db.select().from(sqliteFacts).where(eq(sqliteFacts.period, '2024')).orderBy(sqliteFacts.cell).all();
  db.$client.close();
  expect(found).toEqual(tables[0].facts().filter(({ period }) => period === '2024'));
});
