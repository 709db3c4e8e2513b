import { readTables } from '@eparse/core';
import { fixturePath, xlsxOf } from '@eparse/testing';
import { tableDigest } from '../src';

const firstTable = async (source, options = {}) => (await readTables(source, options)).tables[0];

test("under the corner rule it is Python eparse's: names and types once each, in order, with nan for a blank", async () => {
  const rows = [
    ['ID', 2024, 2024, new Date(Date.UTC(2024, 2, 1))],
    ['a', 1.5, true, 'x'],
    ['a', null, 3, 'y'],
    ['N/A', 4, 5, 'z'],
    [7, 4, 5, 'z'],
  ];
  expect(tableDigest(await firstTable(await xlsxOf({ Data: rows }), { nacount: 1 }))).toBe(
    'ID is a table with 4 column(s) having names like ID, 2024, 2024-03-01 00:00:00' +
      ' and 5 row(s) having names like ID, a, nan, 7 and contains 20 cells of' +
      " <class 'str'>, <class 'int'>, <class 'datetime.datetime'>, <class 'float'>, <class 'bool'> type(s)",
  );
});

test('names are whole paths', async () => {
  expect(tableDigest(await firstTable(fixturePath('cases/layouts/merged-group-headers.xlsx')))).toContain(
    'names like Depot, 2024 / Units, 2024 / Revenue, 2025 / Units, 2025 / Revenue and 5 row(s) having names like North,',
  );
});

test('a table without headers or labels lists no names', async () => {
  const table = await firstTable(Buffer.from('1,2\n3,4\n'), { detector: 'sheet', headerRows: 0 });
  expect(tableDigest(table)).toBe(
    "Sheet1!A1:B2 is a table with 2 column(s) and 2 row(s) and contains 4 cells of <class 'int'> type(s)",
  );
});

test('maxNames caps each list, and counts the rest', async () => {
  const table = await firstTable(Buffer.from('a,b,c\nd,1,2\ne,3,4\nf,5,6\n'), { detector: 'corners' });
  expect(tableDigest(table, { maxNames: 2 })).toContain(
    'like a, b, … (1 more) and 4 row(s) having names like a, d, … (2 more)',
  );
});
