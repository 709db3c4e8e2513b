import { readFileSync, writeFileSync } from 'node:fs';
import { readTables } from '@eparse/core';
import { cellRecords } from '@eparse/serializer';
import { xlsxOf } from '@eparse/testing';
import { Workbook } from 'exceljs';
import fc from 'fast-check';
import {
  date,
  EVERY_KIND,
  holdsForAll,
  hostileTables,
  hostileText,
  namesOf,
  tableOf,
} from '../../serializer/test/tables';
import { isOwnWorkbook, openOutput, writeTables } from '../src/internal';
import { newPath, readBook, readSheets } from './readers';

const path = newPath('out.xlsx');
const stock = tableOf(EVERY_KIND);
const readBack = async () => (await readTables(readFileSync(path), { detector: 'sheet' })).tables;

test('cells are typed', async () => {
  await writeTables(path, [stock]);
  expect(readSheets(path).Stock).toEqual([
    EVERY_KIND[0],
    ['Bolt', 40, true, '2024-03-01', '2024-03-01 09:30:00.250', '09:30:00', '36:30:00', 7],
    ['Nut, "M4"', -0.125, false, null, '1999-12-31', null, '0:00:01', 'seven'],
    [null, 6.8e-5, null, '1969-07-20', null, '00:00:00.001', null, '#N/A'],
  ]);
  const { D2, F2, G2, H4 } = readBook(path).Sheets.Stock;
  expect([D2, F2, G2, H4].map(({ t }) => t)).toEqual(['n', 'n', 'n', 'e']);
  expect((await readBack())[0]).toMatchObject({ columns: stock.columns, rows: stock.rows });
});

test('the header is bold and frozen, and a formula is text', async () => {
  await writeTables(path, [tableOf([['Note'], ['=1+1']])]);
  const [sheet] = (await new Workbook().xlsx.readFile(path)).worksheets;
  expect(sheet.views).toMatchObject([{ state: 'frozen', ySplit: 1 }]);
  expect([sheet.getCell('A1').font.bold, sheet.getCell('A2').value]).toEqual([true, '=1+1']);
});

test('each table gets a sheet with a safe name of its own', async () => {
  const long = 'Sales by depot and by month, in euros';
  const names = ['Sales', 'SALES', "'Q1/Q2: [net]?'", long, long, 'history', '*', `${'x'.repeat(30)}😀`];
  await writeTables(
    path,
    names.map((name) => tableOf([['a'], [1]], { name })),
  );
  expect(readBook(path).SheetNames).toEqual([
    ...['Sales', 'SALES (2)', 'Q1 Q2 net', 'Sales by depot and by month, in', 'Sales by depot and by month (2)'],
    ...['history (2)', 'Table', 'x'.repeat(30)],
  ]);
});

test('any name gives a sheet that Excel allows', () =>
  holdsForAll(
    fc.array(hostileText(), { minLength: 10, maxLength: 20 }),
    async (names) => {
      await writeTables(
        path,
        names.map((name) => tableOf([['a'], [1]], { name })),
      );
      const sheets = (await readBack()).map(({ sheet }) => sheet.toLowerCase());
      expect(new Set(sheets).size).toBe(names.length);
      for (const sheet of sheets) expect(sheet).toMatch(/^(?!')[^[\]:*?/\\\p{Cc}]{1,31}(?<!')$/u);
    },
    10,
  ));

test('any text is kept', () =>
  holdsForAll(
    hostileTables(),
    async (table) => {
      await writeTables(path, [table]);
      expect((await readBack())[0].rows).toEqual(table.rows);
      // SheetJS turns every CR LF into LF.
      const unix = (rows) => rows.map((row) => row.map((cell) => cell?.replaceAll?.('\r\n', '\n') ?? cell));
      expect(unix(Object.values(readSheets(path))[0])).toEqual(unix([namesOf(table), ...table.rows]));
    },
    60,
  ));

test('cell records share one sheet', async () => {
  await writeTables(path, [stock, stock], { serialize: true });
  const records = [...cellRecords(stock), ...cellRecords(stock)];
  expect(readSheets(path)).toEqual({ Records: [Object.keys(records[0]), ...records.map(Object.values)] });
});

test("what is beyond Excel's dates and text is told of", async () => {
  const days = ['1899-12-31', '1900-01-01', '1900-02-28', '1900-03-01'];
  const { warnings } = await writeTables(path, [
    tableOf([['a'], ...days.map((day) => [date(day)]), ['x'.repeat(40_000)]]),
  ]);
  const { A2, A3, A4, A5, A6 } = readBook(path).Sheets.Stock;
  expect([A2.v, A3.v, A4.v, A5.v, A6.v.length]).toEqual(['1899-12-31', 1, 59, 61, 32_767]);
  expect(warnings.map(({ code }) => code)).toEqual(['early-dates', 'text-cut']);
});

test('too many columns are an error', async () => {
  await expect(writeTables(path, [tableOf([[...Array(16_385).keys()]])])).rejects.toThrow(
    '16385 columns, and Excel holds 16384',
  );
});

test("rows past Excel's limit continue on a further sheet, and so do appended ones", async () => {
  async function write(from, to, options) {
    const writer = await openOutput(path, options);
    await writer.writeRecords(Array.from({ length: to - from }, (_, index) => ({ n: from + index })));
    return writer.finish();
  }
  expect((await write(1, 1_048_578)).warnings).toEqual([
    {
      code: 'sheet-continued',
      message: `"Records" passes Excel's 1048576 rows, and continues on the sheet "Records (2)".`,
    },
  ]);
  await write(1_048_578, 1_048_579, { append: true });
  const [first, second] = await readBack();
  expect([first.range, first.reader().read(1_048_575).values()]).toEqual(['A1:A1048576', [1_048_575]]);
  expect([second.sheet, namesOf(second), second.rows.flat()]).toEqual([
    'Records (2)',
    ['n'],
    [1_048_576, 1_048_577, 1_048_578],
  ]);
});

test.each([
  [
    [true, false],
    [true, false],
  ],
  [[true], [true, false]],
])('a hidden sheet stays hidden, and one sheet is visible: %j', async (given, written) => {
  await writeTables(
    path,
    given.map((hidden) => tableOf([['a'], [1]], { hidden })),
  );
  await writeTables(path, [tableOf([['b'], [2]], { hidden: true, name: 'Later' }), stock], { append: true });
  expect(
    readBook(path)
      .Workbook.Sheets.map(({ Hidden }) => Hidden === 1)
      .slice(0, 3),
  ).toEqual([...written, true]);
});

test('no table still gives a workbook', async () => {
  const empty = newPath('empty.xlsx');
  await writeTables(empty, []);
  expect(readBook(empty).SheetNames).toEqual(['Sheet1']);
});

test('our own workbooks are told from others', async () => {
  const other = newPath('other.xlsx');
  writeFileSync(other, await xlsxOf({ One: [['a']] }));
  await writeTables(path, [stock]);
  expect(await Promise.all([path, other, `${other}.missing`].map(isOwnWorkbook))).toEqual([true, false, false]);
});
