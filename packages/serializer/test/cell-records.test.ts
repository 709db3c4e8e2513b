import { resolve } from 'node:path';
import { readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import { cellRecords, fileNameOf } from '../src/internal';

const ROWS = [
  ['Part', 'Stock', null],
  ['Bolt', 40, 'N/A'],
  ['Nut', 1.5, { error: '#REF!' }],
];

async function recordsOf(options) {
  const bytes = await xlsxOf({ Data: ROWS }, ({ worksheets }) => worksheets[0].mergeCells('B1:C1'));
  const { tables } = await readTables(bytes, { fileName: 'in/stock.xlsx', range: 'A1:C3', ...options });
  return Object.fromEntries([...cellRecords(tables[0])].map((record) => [record.excel_RC, record]));
}

test('a record carries its cell, its labels and its file', async () => {
  const records = await recordsOf({ headerRows: 1, headerColumns: 1 });
  expect(records.B2).toEqual({
    ...{ row: 1, column: 1, value: '40', type: "<class 'int'>", number: 40, excel_RC: 'B2' },
    ...{ role: 'data', title: null, unit: null, hidden: false },
    ...{ c_header: 'Stock', c_path: 'Stock', r_header: 'Bolt', r_path: 'Bolt' },
    ...{ name: 'Part', sheet: 'Data', f_name: 'stock.xlsx', f_path: resolve('in/stock.xlsx') },
  });
  expect(records.C1).toMatchObject({ value: 'Stock', c_header: 'Stock', r_header: '' });
  expect(records.C2).toMatchObject({ value: 'N/A', number: null });
  expect(records.C3).toMatchObject({ value: '#REF!', type: "<class 'str'>" });
});

test('under the corner rule merges do not repeat, and errors and missing values are nan', async () => {
  const records = await recordsOf({ detector: 'corners' });
  for (const address of ['C1', 'C2', 'C3'])
    expect(records[address]).toMatchObject({ value: 'nan', type: "<class 'float'>", c_header: 'nan' });
  expect(records.B1.r_header).toBe('Part');
});

test("a URL's file name is the end of its path", () => {
  expect(fileNameOf('https://example.org/files/q%201.xlsx?version=2')).toBe('q 1.xlsx');
});
