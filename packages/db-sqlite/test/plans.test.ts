import { readTables } from '@eparse/core';
import { sqliteFacts } from '@eparse/store/drizzle';
import Client from 'better-sqlite3';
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

const planOfFacts = async (where) =>
  (await runSql(path, `explain query plan select * from facts where ${where}`)).map(({ detail }) => detail);

test.each([
  ['period', 'eparse_fact_groups_period'],
  ['file', 'eparse_tables_file_label'],
  ['row_label', 'eparse_rows_label'],
  ['column_label', 'eparse_columns_label'],
])('a filter on the %s of facts starts from its index, and scans no table of cells', async (field, index) => {
  const steps = await planOfFacts(`${field} = '2024'`);
  expect(steps.find((step) => step.startsWith('SEARCH'))).toContain(index);
  expect(steps.filter((step) => /^SCAN (?!CONSTANT)/.test(step))).toEqual(
    field === 'file' ? [] : ['SCAN eparse_field_facts'],
  );
});

test('a sum by label reads no fact groups but those that lead to lists', async () => {
  const plan = await runSql(path, "explain query plan select sum(value) from facts where row_label = 'x'");
  expect(plan.filter(({ detail }) => /^SEARCH (eparse_fact_groups|leader)/.test(detail))).toHaveLength(1);
});

test('all facts are read in the order of their rows, not of an index', async () => {
  expect(await planOfFacts('true')).toContain('SCAN eparse_rows');
});

test("a filter on a list's facts reads each of its rows once at most", async () => {
  const lines = Array.from({ length: 6000 }, (_, row) => `${2001 + (row % 20)}-03-1${row % 7},${row % 97},${row % 89}`);
  const { tables } = await readTables(Buffer.from(['Date,In,Out (kg)', ...lines].join('\n')), {
    fileName: '/list.csv',
  });
  const list = newPath();
  const store = await openSqlite(list);
  await store.save('/list.csv', tables);
  await store.close();
  // The same view, with a function that counts the rows which are read.
  const client = new Client(list);
  let reads = 0;
  client.function('counted', (value) => (reads++, value));
  const view = client.prepare("select sql from sqlite_schema where name = 'facts'").pluck().get();
  client.exec(`drop view facts; ${view.replace('cross join "eparse_rows" on', '$& counted("eparse_rows"."id") and')}`);
  for (const where of ["period = '2004-03-13'", "row_label = 'x'", "column_label = 'In'"]) {
    reads = 0;
    client.prepare(`select count(*) from facts where ${where}`).get();
    expect([where, reads > 0 && reads <= lines.length]).toEqual([where, true]);
  }
  client.close();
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
