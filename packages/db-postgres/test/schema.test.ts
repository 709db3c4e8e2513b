import { openStore } from '@eparse/migrations';
import { startPostgres } from '@eparse/testing';
import { getTableColumns, getTableName, sql } from 'drizzle-orm';
import { openPostgres } from '../src';
import { engineOf } from '../src/engine';
import { schema } from '../src/schema';
import { runSql } from './client';

const SEARCHES = [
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
  await store.close();
});
afterAll(() => server.stop());

test("Drizzle's tables are the database's", async () => {
  for (const table of Object.values(schema)) {
    const actual = `select attname as name, replace(atttypid::regtype::text, ' without time zone', '') as type, attnotnull as required
      from pg_attribute where attrelid = '${getTableName(table)}'::regclass and attnum > 0 order by attnum`;
    expect(await runSql(url, actual)).toEqual(
      Object.values(getTableColumns(table)).map((column) => ({
        name: column.name,
        type: column.getSQLType(),
        required: column.notNull,
      })),
    );
  }
});

describe.each(['without statistics', 'with statistics'])('%s', (state) => {
  beforeAll(() => state === 'with statistics' && runSql(url, 'analyze'));

  test.each(SEARCHES)('a search for one %s uses an index for each step', async (field, value, index) => {
    const engine = engineOf(url);
    const connect = async () => {
      const connection = await engine.connect();
      async function* stream(query) {
        yield await connection.run(sql`explain declare plan cursor for ${query}`);
      }
      return Object.assign(connection, { stream });
    };
    const store = await openStore({ ...engine, connect });
    let plan = '';
    for await (const line of store.query({ [field]: value })) plan += `${line['QUERY PLAN']}\n`;
    await store.close();
    expect(plan).toContain(index);
    expect(plan.match(/Index Cond/g)).toHaveLength(plan.match(/ Scan /g).length);
  });

  test.each(SEARCHES)('a search of the view for one %s uses its index', async (field, value, index) => {
    expect(JSON.stringify(await runSql(url, `explain select * from excelparse where ${field} = '${value}'`))).toContain(
      index,
    );
  });
});
