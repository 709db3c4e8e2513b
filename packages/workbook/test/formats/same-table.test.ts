import fc from 'fast-check';
import { readWorkbook } from '../../src';
import { firstSheetOf, valuesOf } from '../xlsx/handmade';
import { written } from './writers';

const WORKBOOKS = { xlsx: 'xlsx', xlsb: 'xlsb', biff8: 'xls', biff5: 'xls', ods: 'ods', fods: 'fods', xlml: 'xml' };
const ALL = { ...WORKBOOKS, biff4: 'xls', biff3: 'xls', biff2: 'xls', csv: 'csv', txt: 'csv', html: 'html' };

test.each(Object.entries(ALL))('one table gives the same cells as %s', async (bookType, format) => {
  const rows = [
    ['Part', 'Count', 'Price', 'In stock'],
    ['Nut & <cap>', 40, 0.25, true],
    ['Washer, "flat"', null, -1234.5, false],
    ['Bolt', 7, 1000000, true],
  ];
  const workbook = await readWorkbook(written(bookType, { Data: rows }));
  expect(workbook).toMatchObject({ format, warnings: [] });
  expect(valuesOf(workbook.sheets[0].grid)).toEqual(rows);
});

test.each(['xlsx', 'xlsb', 'biff8', 'biff5', 'xlml'])(
  '%s gives dates, times, durations and errors',
  async (bookType) => {
    const shown = (v, z) => ({ t: 'n', v, z });
    const row = [
      shown(45351, 'yyyy-mm-dd'),
      shown(45351.75, 'd/m/yy h:mm'),
      shown(0.375, 'h:mm'),
      shown(1.5, '[h]:mm:ss'),
      shown(45351, '0.0 "days"'),
      { t: 'e', v: 0x07 },
    ];
    expect(await firstSheetOf(written(bookType, { Data: [row] }))).toEqual([
      ['2024-02-29', '2024-02-29T18:00:00', '09:00:00', '36:00:00', 45351, '#DIV/0!'],
    ]);
  },
);

test.each(['xlsb', 'biff8', 'xlml'])('%s has the 1904 calendar', async (bookType) => {
  const bytes = written(bookType, { Data: [[{ t: 'n', v: 366, z: 'yyyy-mm-dd' }]] }, (workbook) => {
    workbook.Workbook = { WBProps: { date1904: true } };
  });
  expect(await firstSheetOf(bytes)).toEqual([['1905-01-01']]);
});

test.each(Object.keys(WORKBOOKS))('sheets of %s are listed and chosen', async (bookType) => {
  const bytes = written(bookType, { First: [[1]], Second: [[2]], Third: [[3]] });
  const { sheets, sheetList } = await readWorkbook(bytes, { sheets: [' third', 1] });
  expect(sheetList.map(({ name }) => name)).toEqual(['First', 'Second', 'Third']);
  expect(sheets.map(({ index, grid }) => [index, valuesOf(grid)])).toEqual([
    [1, [[2]]],
    [2, [[3]]],
  ]);
  expect((await readWorkbook(bytes, { sheets: [] })).sheets).toEqual([]);
  await expect(readWorkbook(bytes, { sheets: ['Fourth'] })).rejects.toMatchObject({ code: 'no-such-sheet' });
});

test.each(['xlsb', 'biff8', 'ods', 'xlml'])(
  'any table that SheetJS writes as %s reads back the same',
  async (bookType) => {
    const text = fc.stringMatching(/^[\w<&>'é漢😀]{1,9}( [a-z]{1,9})?$/u).filter((word) => !word.includes('_x'));
    const number = fc.oneof(
      fc.integer(),
      fc.nat().map((whole) => whole / 100),
      fc.double({ min: 1e-99, max: 1e99, noNaN: true }),
    );
    const row = fc.array(fc.oneof(text, number, fc.boolean(), fc.constant(null)), { minLength: 3, maxLength: 3 });
    const property = fc.asyncProperty(fc.array(row, { maxLength: 6 }), async (rows) => {
      const whole = [...rows, [1, 1, 1]];
      expect(await firstSheetOf(written(bookType, { Data: whole }))).toEqual(whole);
    });
    await fc.assert(property, { seed: 1, numRuns: 40 });
  },
);

test.each(['xlsb', 'biff8'])(
  'a large %s, whose records cross chunks and continue, reads back whole',
  async (bookType) => {
    const rows = Array.from({ length: 1500 }, (_, row) => [row, `${row % 2 ? '漢' : 'é'}${row} `.repeat(80)]);
    expect(JSON.stringify(await firstSheetOf(written(bookType, { Data: rows })))).toBe(JSON.stringify(rows));
  },
);
