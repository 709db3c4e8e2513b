import { xlsxOf } from '@eparse/testing';
import { readTables, shapeTable, Table } from '../../src';
import { draw, tablesOf } from '../draw';

const [accounts] = tablesOf(draw`
  Item       | 2023 | 2024 | Total
  **Fruit**  |      |      |
  > Apples   | 10   | 21   | 31
  > Pears    | 32   | ..   | 32
  **Nuts**   |      |      |
  > Almonds  | 54   | 65   | 119
  > Hazels   | 17   | 48   | 65
  **Total**  | 113  | 134  | 247`);

const names = (table) => table.columns.map(({ name }) => name);

test('data only has the data rows, sections as a column, and placeholders as null', () => {
  const table = shapeTable(accounts, { dataOnly: true });
  expect(table.toObjects()).toEqual([
    { Item: 'Apples', row_1: 'Fruit', 2023: 10, 2024: 21, Total: 31 },
    { Item: 'Pears', row_1: 'Fruit', 2023: 32, 2024: null, Total: 32 },
    { Item: 'Almonds', row_1: 'Nuts', 2023: 54, 2024: 65, Total: 119 },
    { Item: 'Hazels', row_1: 'Nuts', 2023: 17, 2024: 48, Total: 65 },
  ]);
  expect(table.columns.map(({ type }) => type)).toEqual(['text', 'text', 'number', 'number', 'number']);
  expect([table.address(3, 2), table.rowPath(2)]).toEqual(['B6', ['Nuts', 'Almonds']]);
});

test('tidy has a row for each value that is data', () => {
  const table = shapeTable(accounts, { tidy: true });
  expect(names(table)).toEqual(['Item', 'row_1', 'column_1', 'value', 'flag', 'unit', 'cell']);
  expect(table.rows).toHaveLength(8);
  expect(table.rows.slice(2, 4)).toEqual([
    ['Pears', 'Fruit', '2023', 32, null, null, 'B4'],
    ['Pears', 'Fruit', '2024', null, '..', null, 'C4'],
  ]);
  expect(table.toObjects().reduce((sum, { value }) => sum + value, 0)).toBe(247);
});

test('totals can stay, with their role', () => {
  const rolesIn = (options) =>
    shapeTable(accounts, { ...options, keepTotals: true })
      .toObjects()
      .map(({ role }) => role);
  expect(rolesIn({ dataOnly: true })).toEqual(['data', 'data', 'data', 'data', 'total']);
  expect(rolesIn({ tidy: true }).slice(-6)).toEqual(['data', 'data', 'cross-total', 'total', 'total', 'total']);
  expect(() => shapeTable(accounts, { keepTotals: true })).toThrow(/needs/);
});

test('labels are filled down and keep their type, and a blank column goes', () => {
  const sheet = draw`
    Year | Depot |  | Units | Weight
    2023 | North |  | 5     | 1.5
         | South |  | 7     | 2.5
    2024 | North |  | 11    | 4.5
         | South |  | 2     | 0.25`;
  const [table] = tablesOf(sheet, { detector: ({ grid }) => [{ area: grid.bounds, headerRows: 1, headerColumns: 2 }] });
  expect(shapeTable(table, { dataOnly: true }).rows).toEqual([
    [2023, 'North', 5, 1.5],
    [2023, 'South', 7, 2.5],
    [2024, 'North', 11, 4.5],
    [2024, 'South', 2, 0.25],
  ]);
});

test('text that is no placeholder stays, and so do letters among letters', () => {
  const sheet = draw`
    Name | Score   | Grade | Remark
    Ash  | 5       | A     | -
    Elm  | n/a     | B     | late
    Oak  | pending | 7     | n/a
    Fir  | 9       | C     | sent`;
  const [table] = tablesOf(sheet, { detector: 'sheet', headerColumns: 1 });
  expect(shapeTable(table, { dataOnly: true }).rows).toEqual([
    ['Ash', 5, 'A', '-'],
    ['Elm', null, 'B', 'late'],
    ['Oak', 'pending', 7, 'n/a'],
    ['Fir', 9, 'C', 'sent'],
  ]);
});

test("a sheet's column gives way to a name that the shape adds", () => {
  const sheet = draw`
    unit  | Beds
    North | 5
    South | 7`;
  const [table] = tablesOf(sheet, { headerColumns: 1 });
  expect(names(shapeTable(table, { tidy: true }))).toEqual(['unit (2)', 'column_1', 'value', 'flag', 'unit', 'cell']);
});

test.each([{ tidy: true }, { dataOnly: true }])('rows read the same in any order, and as plain data: %j', (options) => {
  const table = shapeTable(accounts, options);
  const reader = table.reader();
  const backwards = table.rows.map((_, index) => reader.read(table.height - 1 - index).values());
  expect(backwards.reverse()).toEqual(table.rows);
  expect(new Table({ ...table.data }).rows).toEqual(table.rows);
});

describe('formatted', () => {
  const csv = new TextEncoder().encode('Town,Share,Price\nAsh,7.5%,"$1,200.50"\nElm,n/a,$3.00\nOak,12.0%,$41.25\n');

  test('a text file shows its fields as they were written', async () => {
    const { tables } = await readTables(csv, { formatted: true, dataOnly: true });
    expect(tables[0].rows).toEqual([
      ['Ash', '7.5%', '$1,200.50'],
      ['Elm', null, '$3.00'],
      ['Oak', '12.0%', '$41.25'],
    ]);
  });

  test('a workbook shows its values, headers and labels in their number formats', async () => {
    const rows = [
      ['Postcode', new Date('2024-01-01'), new Date('2024-02-01')],
      [2035, 0.075, 0.5],
      [1810, 0.25, 0.125],
    ];
    const bytes = await xlsxOf({ Data: rows }, ({ worksheets: [sheet] }) => {
      sheet.getColumn(1).numFmt = '00000';
      sheet.getColumn(2).numFmt = sheet.getColumn(3).numFmt = '0.0%';
      sheet.getRow(1).numFmt = 'mmm-yy';
    });
    const [table] = (await readTables(bytes, { formatted: true, headerRows: 1, headerColumns: 1 })).tables;
    expect(table.toObjects()[0]).toEqual({ Postcode: '02035', 'Jan-24': '7.5%', 'Feb-24': '50.0%' });
    expect(table.rowPath(1)).toEqual(['01810']);
  });
});

test('a table with only its header keeps its names', async () => {
  const { tables } = await readTables(Buffer.from('Part,Bin,Count\n'), { dataOnly: true });
  expect(tables.map(({ columns, rows }) => [columns.map(({ name }) => name), rows])).toEqual([
    [['Part', 'Bin', 'Count'], []],
  ]);
});
