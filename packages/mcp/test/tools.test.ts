import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTables } from '@eparse/core';
import { openPostgres } from '@eparse/db-postgres';
import { openSqlite } from '@eparse/db-sqlite';
import { fixturePath, startPostgres, temporaryFolder } from '@eparse/testing';
import { forEachCell, formatAddress, readWorkbook, valueOf } from '@eparse/workbook';
import { connect } from './connect';

const DEPOTS = fixturePath('samples/depots.xlsx');
const ORDERS = fixturePath('samples/monthly/2025-01.xlsx');
const folder = temporaryFolder();

let postgres;
beforeAll(async () => (postgres = await startPostgres()));
afterAll(() => postgres.stop());

describe.each([
  ['SQLite', openSqlite, async () => join(folder, 'cells.db')],
  ['PostgreSQL', openPostgres, () => postgres.createDatabase()],
])('%s', (_, open, createDatabase) => {
  let store, client, call;
  beforeAll(async () => {
    const target = await createDatabase();
    const writer = await open(target);
    const { tables, looseText } = await readTables(DEPOTS);
    await writer.save(DEPOTS, tables, { looseText });
    await writer.save(ORDERS, (await readTables(ORDERS)).tables, { into: 'orders', dataOnly: true });
    await writer.recordFailure(join(folder, 'locked.xlsx'), { code: 'password-needed', reason: 'it is encrypted' });
    await writer.close();
    store = await open(target, { readOnly: true });
    ({ client, call } = await connect(store));
  });
  afterAll(() => client.close().then(() => store.close()));

  test('the tools say that they only read, and how to sum', async () => {
    const { tools } = await client.listTools();
    expect(tools.map(({ name, annotations }) => [name, annotations.readOnlyHint])).toEqual(
      ['search', 'list_tables', 'read_table', 'read_range', 'series', 'sql'].map((name) => [name, true]),
    );
    const [example] = /select file.*?group by [\d, ]+/.exec(tools[5].description);
    const { rows } = await call('sql', { query: example });
    expect(rows).toContainEqual([DEPOTS, 'Sales', 'Sales by depot', 'Units', null, 410, 'B5', 3]);
  });

  test('a hit can be cited, and leads to its table', async () => {
    const [hit] = (await call('search', { query: 'revenue south 2025' })).hits;
    expect(hit).toMatchObject({ value: 2872.25, row: 'South', column: '2025 / Revenue', title: 'Sales by depot' });
    expect(hit).toMatchObject({ file: DEPOTS, sheet: 'Sales', cell: 'E6' });
    expect(await call('read_table', { id: hit.id })).toMatchObject({ file: DEPOTS, range: 'A3:E8' });
  });

  test('search finds loose text, keeps to a file, and names the words that nothing has', async () => {
    expect((await call('search', { query: 'audited' })).hits).toMatchObject([{ cell: 'H1', match: 'text' }]);
    expect((await call('search', { query: 'south', file: 'MONTHLY' })).hits).toEqual([]);
    const { hits, advice } = await call('search', { query: 'damaged refunded zebra' });
    expect(hits[0]).toMatchObject({ cell: 'C14', missing: ['zebra'] });
    expect(advice).toMatch(/Nothing has all the words/);
  });

  test('list_tables describes the database, and pages through its tables', async () => {
    const first = await call('list_tables', { limit: 2 });
    expect(first.database).toMatchObject({
      files: 2,
      tables: 3,
      failedFiles: [expect.stringContaining('locked.xlsx: it is encrypted')],
      sqlTables: [{ name: 'orders', columns: expect.arrayContaining(['Amount [number]']) }],
    });
    expect(first.tables[1]).toMatchObject({
      title: 'Returns in 2025',
      range: 'A13:C16',
      rowCount: 3,
      columns: ['Reason [label]', 'Cases', 'Refunded'],
    });
    expect(first.more).toContain('offset 2');
    expect(await call('list_tables', { offset: 2 })).toEqual({ tables: [expect.objectContaining({ file: ORDERS })] });
    expect((await call('list_tables', { file: 'depots' })).tables).toHaveLength(2);
    expect((await call('read_table', { id: first.tables[1].id })).range).toBe('A13:C16');
  });

  test('read_table gives each form with the places of its values', async () => {
    const place = { file: 'depots.xlsx', sheet: 'Sales', cell: 'b6' };
    const found = await call('read_table', { ...place, offset: 2 });
    expect(found.columns.map(({ at }) => at)).toEqual(['A', 'B', 'C', 'D', 'E']);
    expect(found.rows).toEqual([
      { at: 7, values: ['West', 200, 6100, 180, 5550] },
      { at: 8, role: 'total', values: ['Total', 410, 11715.5, 440, 12442.25] },
    ]);
    expect((await call('read_table', { ...place, form: 'data' })).rows.map(({ at }) => at)).toEqual([5, 6, 7]);
    const tidy = await call('read_table', { ...place, form: 'tidy', limit: 1 });
    expect(tidy).toMatchObject({ rowCount: 12, rows: [['North', '2024', 'Units', 120, null, null, 'B5']] });
  });

  test.each([
    [{}, 'no table was named'],
    [{ file: 'depots.xlsx' }, 'several tables fit'],
    [{ file: fixturePath('samples/loan.xlsx') }, 'no such table'],
  ])('read_table refuses %j', (input, message) => expect(call('read_table', input)).rejects.toThrow(message));

  test('read_range gives every filled cell of the sheet, inside tables or not', async () => {
    const [{ grid }] = (await readWorkbook(readFileSync(DEPOTS))).sheets;
    const expected = {};
    forEachCell(grid, grid.bounds, (cell, row, column) => (expected[formatAddress(row, column)] = valueOf(grid, cell)));
    const { rows } = await call('read_range', { file: 'depots.xlsx', sheet: 'sales' });
    const given = rows.flatMap(({ at, cells }) =>
      Object.entries(cells).map(([letters, value]) => [letters + at, value]),
    );
    expect(Object.fromEntries(given)).toEqual(expected);
    expect((await call('read_range', { file: DEPOTS, range: "'Sales'!D6:H6" })).rows).toEqual([
      { at: 6, cells: { D: expected.D6, E: 2872.25 } },
    ]);
  });

  test.each([
    [{ file: fixturePath('samples/loan.xlsx') }, 'no such file'],
    [{ file: `${DEPOTS}/../loan.xlsx` }, 'no such file'],
    [{ file: DEPOTS, sheet: 'Other' }, 'Choose from: Sales'],
    [{ file: DEPOTS, sheet: 'Sales', range: 'top' }, 'no range'],
  ])('read_range refuses %j', (input, message) => expect(call('read_range', input)).rejects.toThrow(message));

  test('sql reads the typed tables, up to a number of rows', async () => {
    const answer = await call('sql', { query: 'select "Part" from orders order by 1', limit: 1 });
    expect(answer).toMatchObject({ columns: ['Part'], rows: [['Bolt']], more: expect.stringContaining('OFFSET') });
    expect(answer.advice).toContain('excel_RC');
  });

  test('sql changes nothing', async () => {
    const copy = join(folder, 'copy.db');
    for (const query of ['delete from orders', 'select 1; drop table orders', `vacuum into '${copy}'`])
      await expect(call('sql', { query })).rejects.toThrow();
    expect((await call('sql', { query: 'select count(*) from orders' })).rows[0][0]).toBeGreaterThan(0);
    expect(existsSync(copy)).toBe(false);
  });

  test('sql that never ends is stopped, and the server goes on', async () => {
    const query = 'with recursive up(n) as (select 1 union all select n + 1 from up) select count(*) from up';
    const impatient = await connect(store, { sqlTimeoutSeconds: 0.5 });
    await expect(impatient.call('sql', { query })).rejects.toThrow('was stopped');
    expect((await call('sql', { query: 'select 1' })).rows).toEqual([[1]]);
  });
});
