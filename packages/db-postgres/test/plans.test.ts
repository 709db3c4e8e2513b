import { defineAdapter } from '@eparse/adapter-kit';
import { readTables } from '@eparse/core';
import { startPostgres } from '@eparse/testing';
import { sql } from 'drizzle-orm';
import { openPostgres } from '../src';
import { definition } from '../src/definition';
import { runSql } from './client';

const SEARCHES = [
  ['id', '7', 'eparse_rows_pkey'],
  ['c_header', 'Measure 7', 'eparse_columns_header'],
  ['r_header', 'Place 7', 'eparse_rows_header'],
  ['name', 'Report 7', 'eparse_tables_name'],
  ['f_name', '7.csv', 'eparse_files_name'],
];

let server, url;
beforeAll(async () => {
  server = await startPostgres();
  url = await server.createDatabase();
  const store = await openPostgres(url);
  // Enough files for an index to be worth its while.
  await store.addRecords(
    Array.from({ length: 1000 }, (_, number) => ({
      ...{ row: 0, column: 0, value: 'x', type: "<class 'str'>", number: null, excel_RC: 'A1', sheet: 'Data' },
      ...{ c_header: `Measure ${number}`, c_path: '', r_header: `Place ${number}`, r_path: '' },
      ...{ name: `Report ${number}`, f_name: `${number}.csv`, f_path: null },
    })),
  );
  const lines = Array.from(
    { length: 1000 },
    (_, row) => `Town ${Math.floor(row / 40)},${1980 + (row % 40)},${(row * 7919) % 1009}.5`,
  );
  const { tables } = await readTables(Buffer.from(['Town,Year,Sales', ...lines].join('\n')));
  await store.save('/towns.csv', tables);
  await store.close();
});
afterAll(() => server.stop());

/** The plan of the store's own query for a filter. */
async function explain(filter) {
  const database = (target, mode) => {
    const plain = definition.database(target, mode);
    async function connect() {
      const connection = await plain.connect();
      async function* stream(query) {
        yield await connection.run(sql`explain declare plan cursor for ${query}`);
      }
      return Object.assign(connection, { stream });
    }
    return { ...plain, connect };
  };
  const store = await defineAdapter({ ...definition, database }).open(url);
  let plan = '';
  for await (const line of store.query(filter)) plan += `${line['QUERY PLAN']}\n`;
  await store.close();
  return plan;
}

describe.each(['without statistics', 'with statistics'])('%s', (state) => {
  beforeAll(() => state === 'with statistics' && runSql(url, 'analyze'));

  test.each(SEARCHES)('a search for one %s uses an index for each step', async (field, value, index) => {
    const plan = await explain({ [field]: value });
    expect(plan).toContain(index);
    expect(plan.match(/Index Cond/g)).toHaveLength(plan.match(/ Scan /g).length);
  });

  test.each(SEARCHES)('a search of the view for one %s uses its index', async (field, value, index) => {
    expect(JSON.stringify(await runSql(url, `explain select * from excelparse where ${field} = '${value}'`))).toContain(
      index,
    );
  });
});

test.each([
  ['row_label', 'eparse_rows_label'],
  ['column_label', 'eparse_columns_label'],
  ['period', 'eparse_rows_period'],
])('a filter on the %s of facts can use its index', async (field, index) => {
  const plan = await runSql(
    `${url}?options=-c%20enable_seqscan%3Doff`,
    `explain select * from facts where ${field} = 'x'`,
  );
  expect(JSON.stringify(plan)).toContain(index);
});

test('no plan for the facts pairs the rows of a table with its fact groups by a hash', async () => {
  for (const where of ['true', "period = '2024'"]) {
    const plan = JSON.stringify(await runSql(url, `explain select sum(value * scale) from facts where ${where}`));
    expect(plan).toContain('eparse_fact_groups');
    expect(plan).not.toMatch(/Hash Cond: [^"]*eparse_fact_groups\w*\.table_id/);
  }
});
