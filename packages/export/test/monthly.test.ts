import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTables } from '@eparse/core';
import { temporaryFolder, xlsxOf } from '@eparse/testing';
import { writeTables } from '../src';
import { readCsv, readParquet, readSheets } from './readers';

const folder = temporaryFolder();
const NAMES = ['Depot', 'Day', 'Units sold', 'Returns', 'Discount', 'source_file', 'source_sheet', 'source_range'];
const SPELLINGS = [
  (name) => name,
  (name) => name.toUpperCase(),
  (name) => ` ${name.replace(' ', '  ')}`,
  (name) => name.replace(' ', '\n'),
];
const tables = [];
const expected = [];

// The headers drift in case, spacing and order. Returns end in September, and discounts begin in July.
beforeAll(async () => {
  for (let month = 0; month < 12; month++) {
    const day = `2024-${String(month + 1).padStart(2, '0')}-15`;
    const rows = ['North', 'South', 'West'].map((depot, row) => [
      depot,
      day,
      100 * month + row,
      month < 9 ? row : null,
      month < 6 ? null : row / 4,
    ]);
    const used = [0, 1, 2, 3, 4].filter((column) => rows[0][column] !== null);
    const order = [...used.slice(month % 3), ...used.slice(0, month % 3)];
    const header = order.map((column) => SPELLINGS[month % 4](NAMES[column]));
    const body = rows.map((row) => order.map((column) => (column === 1 ? new Date(day) : row[column])));
    const file = join(folder, `${day}.xlsx`);
    writeFileSync(
      file,
      await xlsxOf({ Sales: [[`Sales, month ${month + 1}`], [], header, ...body, [], ['Source: till rolls.']] }),
    );
    tables.push(...(await readTables(file)).tables);
    expected.push(...rows.map((row) => [...row, file, 'Sales', `A3:${'ABCDE'[order.length - 1]}6`]));
  }
});

const fromCsv = (path) =>
  readCsv(path, { cast: (text) => (text === '' ? null : /^[\d.]+$/.test(text) ? Number(text) : text) });

test.each([
  ['csv', fromCsv],
  ['xlsx', (path) => readSheets(path).Combined],
  ['parquet', (path) => readParquet(path).then(({ names, rows }) => [names, ...rows])],
])('twelve monthly workbooks combine into one right table, as %s', async (format, read) => {
  const path = join(folder, `year.${format}`);
  const { warnings } = await writeTables(path, tables, { combine: true });
  expect(await read(path)).toEqual([NAMES, ...expected]);
  const messages = warnings.map(({ message }) => message).join('\n');
  expect(messages).toMatch(
    /"Units sold" also takes "UNITS SOLD"[^]*"Returns" is in 9 of 12[^]*"Discount" is in only 6 of 12/,
  );
});

test.each([
  ['csv', fromCsv],
  ['xlsx', (path) => Object.values(readSheets(path)).flat()],
])('appended one by one to %s, they give the same rows', async (format, read) => {
  const path = join(folder, `log.${format}`);
  for (const table of tables) await writeTables(path, [table], { append: true });
  expect(read(path)).toEqual([NAMES, ...expected].map((row) => row.slice(0, 5)));
});
