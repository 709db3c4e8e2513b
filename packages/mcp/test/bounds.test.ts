import { join } from 'node:path';
import { readTables } from '@eparse/core';
import { openSqlite } from '@eparse/db-sqlite';
import { temporaryFolder, xlsxOf } from '@eparse/testing';
import { connect } from './connect';

const range = (length) => Array.from({ length }, (_, index) => index);

async function storeWith(rows, options = {}) {
  const store = await openSqlite(join(temporaryFolder(), 'cells.db'));
  const csv = Buffer.from(rows.map((row) => `${row.join(',')}\n`).join(''));
  const { tables } = await readTables(csv, { fileName: 'a.csv', detector: 'sheet', headerRows: 1, ...options });
  await store.save('a.csv', tables);
  return store;
}

test('pages of long texts stay small, and together hold every row once', async () => {
  const store = await storeWith([['Part', 'Remark'], ...range(120).map((row) => [`p${row}`, 'word '.repeat(400)])]);
  const { call } = await connect(store);
  const places = [];
  for (let offset = 0; offset !== undefined;) {
    const page = await call('read_table', { file: 'a.csv', limit: 500, offset });
    expect(JSON.stringify(page).length).toBeLessThan(14_000);
    expect(page.rows[0].values[1]).toMatch(/… \(\d+ more characters\)$/);
    places.push(...page.rows.map(({ at }) => at));
    offset = page.more && Number(/offset (\d+)/.exec(page.more)[1]);
  }
  expect(places).toEqual(range(120).map((row) => row + 2));
  const rows = [];
  for (let cells = 'A:B'; cells;) {
    const page = await call('read_range', { file: 'a.csv', range: cells });
    expect(JSON.stringify(page).length).toBeLessThan(14_000);
    rows.push(...page.rows.map(({ at }) => at - 1));
    cells = page.more && /range (\S+)\./.exec(page.more)[1];
  }
  expect(rows).toEqual(range(121));
  expect(JSON.stringify(await call('sql', { query: 'select * from excelparse' })).length).toBeLessThan(14_000);
  await store.close();
});

test('a wide table comes in parts that each have its labels', async () => {
  const rows = [
    ['Part', ...range(40).map((column) => `Week ${column}`)],
    ['Bolt', ...range(40)],
  ];
  const store = await storeWith(rows, { headerColumns: 1 });
  const { call } = await connect(store);
  expect((await call('read_table', { file: 'a.csv' })).moreColumns).toContain('column_offset 30');
  const rest = await call('read_table', { file: 'a.csv', column_offset: 30 });
  expect(rest.rows[0].values).toEqual(['Bolt', ...range(40).slice(30)]);
  expect(rest.columns[1]).toMatchObject({ at: 'AF', name: 'Week 30' });
  expect(rest.moreColumns).toBeUndefined();
  expect((await call('read_range', { file: 'a.csv' })).moreColumns).toContain('range AE1:AO2');
  await store.close();
});

test("a transposed table cites the sheet's own cells", async () => {
  const rows = [
    ['Part', 'Bolt', 'Nut'],
    ['Count', 4, 9],
  ];
  const store = await storeWith(rows, { transpose: true });
  const page = await (await connect(store)).call('read_table', { file: 'a.csv' });
  expect(page.columns[1]).toMatchObject({ at: 2, name: 'Count' });
  expect(page.rows[1]).toMatchObject({ at: 'C', values: ['Nut', 9] });
  await store.close();
});

test('a doubt names the range to read, and no step that only a person can take', async () => {
  const store = await openSqlite(':memory:');
  const rows = [
    ['Part', 'Count'],
    ['Bolt', 4],
    ['Nut', 5],
    ['Pin', { formula: 'RAND()' }],
    ['Cap', 7],
  ];
  await store.save('a.xlsx', (await readTables(await xlsxOf({ Stock: rows }))).tables);
  const { doubts } = await (await connect(store)).call('read_table', { file: 'a.xlsx' });
  expect(doubts).toEqual([expect.stringMatching(/^uncalculated: [^.]*B4[^.]*\. Call read_range with A1:B8 .*not 0/)]);
  await store.close();
});

test('a tool waits for the crawl, and tells its progress', async () => {
  const store = await storeWith([
    ['Part', 'Count'],
    ['Bolt', 4],
  ]);
  let finish;
  const { call } = await connect(new Promise((resolve) => (finish = resolve)), {
    progress: () => ({ done: 3, total: 8 }),
  });
  const reports = [];
  const onprogress = (report) => reports.push(report) && finish(store);
  expect((await call('list_tables', {}, { onprogress })).tables).toHaveLength(1);
  expect(reports).toEqual([{ progress: 3, total: 8, message: '3 of 8 files are read' }]);
  await store.close();
});
