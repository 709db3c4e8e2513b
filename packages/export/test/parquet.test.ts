import { existsSync, readFileSync } from 'node:fs';
import { readTables } from '@eparse/core';
import { cellRecords } from '@eparse/serializer';
import { fixturePath } from '@eparse/testing';
import { error, EVERY_KIND, holdsForAll, hostileTables, tableOf } from '../../serializer/test/tables';
import { openOutput, writeTables } from '../src';
import { newPath, readParquet } from './readers';

const path = newPath('out.parquet');

async function withRecords(records, fields) {
  const writer = await openOutput(path);
  await writer.writeRecords(records, fields);
  await writer.finish();
  return readParquet(path);
}

test('columns are typed', async () => {
  await writeTables(path, [tableOf(EVERY_KIND)]);
  expect(await readParquet(path)).toEqual({
    names: EVERY_KIND[0],
    types: ['VARCHAR', 'DOUBLE', 'BOOLEAN', 'DATE', 'TIMESTAMP', 'TIME', 'VARCHAR', 'VARCHAR'],
    rows: [
      ['Bolt', 40, true, '2024-03-01', '2024-03-01 09:30:00.25', '09:30:00', '36:30:00', '7'],
      ['Nut, "M4"', -0.125, false, null, '1999-12-31 00:00:00', null, '00:00:01', 'seven'],
      [null, 6.8e-5, null, '1969-07-20', null, '00:00:00.001', null, '#N/A'],
    ],
  });
});

test('an error among numbers is null, with a warning', async () => {
  const { warnings } = await writeTables(path, [tableOf([['Rate', 'None'], [1.5], [error('#DIV/0!')]])]);
  expect((await readParquet(path)).rows).toEqual([
    [1.5, null],
    [null, null],
  ]);
  expect(warnings).toEqual([{ code: 'errors-as-null', message: expect.stringContaining('"Rate" has an error') }]);
});

test('any text is kept', () =>
  holdsForAll(
    hostileTables(),
    async (table) => {
      await writeTables(path, [table]);
      const typed = (value, column) => {
        const { type } = table.columns[column];
        // Spaces among numbers are a blank.
        if (type === 'number' && value?.trim?.() === '') return null;
        return value !== null && type === 'mixed' ? String(value) : value;
      };
      // As bytes, since DuckDB's client drops a byte-order mark at the start of a string.
      const hex = (value) => (typeof value === 'string' ? Buffer.from(value).toString('hex').toUpperCase() : value);
      const columns = table.columns.map(({ type }, column) => (type === 'number' ? `c${column}` : `hex(c${column})`));
      const { rows } = await readParquet(path, `select ${columns} from read_parquet($1) t(c0, c1, c2)`);
      expect(rows).toEqual(table.rows.map((row) => row.map(typed).map(hex)));
    },
    40,
  ));

test('cell records keep their types, also where the first numbers come late', async () => {
  const tables = [tableOf([['Word'], ...Array(600).fill(['a'])]), tableOf(EVERY_KIND)];
  await writeTables(path, tables, { serialize: true });
  const { names, types, rows } = await readParquet(path);
  const records = tables.flatMap((table) => [...cellRecords(table)]);
  expect([names, ...rows]).toEqual([Object.keys(records[0]), ...records.map(Object.values)]);
  expect([types[0], types[2], types[names.indexOf('number')]]).toEqual(['BIGINT', 'VARCHAR', 'DOUBLE']);
});

test('groups, and no groups', async () => {
  expect(await withRecords([{ sheet: 'One', 'Total Rows': 3 }])).toMatchObject({
    types: ['VARCHAR', 'BIGINT'],
    rows: [['One', 3]],
  });
  expect(await withRecords([], ['sheet', 'Total Rows'])).toEqual({
    names: ['sheet', 'Total Rows'],
    types: ['VARCHAR', 'BIGINT'],
    rows: [],
  });
});

test('many rows go into several row groups', async () => {
  await withRecords(Array.from({ length: 130_000 }, (_, id) => ({ id, name: `part ${id % 7}` })));
  const totals = "select count(*), sum(id)::bigint, count(*) filter (name = 'part ' || id % 7) from read_parquet($1)";
  expect((await readParquet(path, totals)).rows).toEqual([[130_000, 65_000 * 129_999, 130_000]]);
  expect((await readParquet(path, 'select max(row_group_id) from parquet_metadata($1)')).rows).toEqual([[1]]);
});

test('a field that changes its type late is an error', async () => {
  await expect(withRecords([...Array(600).fill({ a: 1 }), { a: 'x' }])).rejects.toThrow('"a" changes its type at "x"');
});

test('no table gives no file, and two give an error', async () => {
  const other = newPath('out.parquet');
  expect((await writeTables(other, [])).warnings).toMatchObject([{ code: 'nothing-written' }]);
  await expect(writeTables(other, [tableOf(EVERY_KIND), tableOf(EVERY_KIND)])).rejects.toThrow(
    'Parquet holds one table',
  );
  expect(existsSync(other)).toBe(false);
});

test('a file without rows has a footer that Arrow reads', async () => {
  const path = newPath('empty.parquet');
  await writeTables(path, (await readTables(fixturePath('output/header-only.csv'), { headerRows: 1 })).tables);
  expect(await readParquet(path)).toMatchObject({ names: ['Part', 'Count'], rows: [] });
  // DuckDB reads it either way. Arrow needs the empty list of row groups to say that it is one of structs, 0x0c.
  expect(readFileSync(path).toString('hex')).toContain('1600190c');
});

test('the facts of several tables stack, and are typed even if the first have no value or period', async () => {
  const read = async (text) => (await readTables(Buffer.from(text))).tables[0];
  const withheld = Array.from({ length: 600 }, (_, index) => `Site ${index},..\n`).join('');
  const tables = [
    await read(`Site,Cases\n${withheld}Coast,5\n`),
    await read('Area,2024 (thousands)\nNorth,95.3 *\nSouth,4.7\n'),
  ];
  await writeTables(path, tables, { facts: true });
  const query = 'select max(period_end), sum(value * scale), count(flag) from read_parquet($1)';
  expect(await readParquet(path, query)).toMatchObject({
    types: ['DATE', 'DOUBLE', 'BIGINT'],
    rows: [['2024-12-31', 100_005, 601]],
  });
});
