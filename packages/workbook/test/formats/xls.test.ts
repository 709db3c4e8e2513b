import iconv from 'iconv-lite';
import { readWorkbook } from '../../src';
import { firstSheetOf } from '../xlsx/handmade';
import { compoundOf, f64, failureOf, join, record, streamOf, u16, u32, written } from './writers';

const EOF = record(0x0a);
const label = (column, bytes) => record(0x204, u16(0, column, 0, bytes.length), bytes);
/** One bare sheet, as export scripts write it. */
const bareSheet = (...records) => join(record(0x809, u16(0, 0x10, 0, 0)), ...records, EOF);

/** A BIFF 8 workbook of one sheet, whose offset is misstated as 0. */
const workbookOf = (globals, cells) =>
  compoundOf({
    Workbook: join(
      record(0x809, u16(0x600, 5), Buffer.alloc(12)),
      record(0x85, u32(0), [0, 0, 4, 0], 'Data'),
      ...globals,
      EOF,
      record(0x809, u16(0x600, 0x10), Buffer.alloc(12)),
      ...cells,
      EOF,
    ),
  });

test.each([
  [1251, 'cp1251', 'Выручка'],
  [932, 'shiftjis', '売上高'],
  [936, 'gbk', '联'],
  [10000, 'macintosh', 'Café'],
  [1252, 'cp1252', '€ “net”'],
  [1252, 'utf8', 'Größe'],
  [0, 'utf8', 'Größe'],
  [0, 'cp1251', 'Выручка от продаж за год'],
])('an xls that states the code page %d and holds %s is read', async (codePage, encoding, text) => {
  const bytes = bareSheet(record(0x42, u16(codePage)), label(0, iconv.encode(text, encoding)));
  expect(await firstSheetOf(bytes)).toEqual([[text]]);
});

test('the encoding option overrides a code page that is stated wrongly', async () => {
  const bytes = bareSheet(record(0x42, u16(1252)), label(0, iconv.encode('Да', 'cp1251')));
  expect(await firstSheetOf(bytes, { encoding: 'windows-1251' })).toEqual([['Да']]);
  expect(await failureOf(bytes, { encoding: 'klingon' })).toMatchObject({ code: 'bad-option' });
});

test('a shared string may change its width where it continues, and a wrong count does not matter', async () => {
  const strings = [
    record(0xfc, u32(1, 1), u16(4), [8], u16(1), 'ab'),
    record(0x3c, [1], Buffer.from('漢字', 'utf16le'), u16(0)),
    record(0x3c, u16(0), u16(3), [0], 'end'),
  ];
  const cells = [0, 1].map((index) => record(0xfd, u16(0, index, 0), u32(index)));
  expect(await firstSheetOf(workbookOf(strings, cells))).toEqual([['ab漢字', 'end']]);
});

test('packed numbers are read in all four forms', async () => {
  const packed = [(-7 << 2) | 2, (1234 << 2) | 3, 0x3ff80000, 0x3ff80001].map((rk) => join(u16(0), u32(rk)));
  expect(await firstSheetOf(workbookOf([], [record(0xbd, u16(0, 0), ...packed, u16(3))]))).toEqual([
    [-7, 12.34, 1.5, 0.015],
  ]);
});

test("the numbers that an embedded chart keeps are not the sheet's", async () => {
  const number = (value) => record(0x203, u16(0, 0, 0), f64(value));
  const chart = [record(0x809, u16(0x600, 0x20), Buffer.alloc(12)), number(2), EOF];
  expect(await firstSheetOf(workbookOf([], [number(1), ...chart]))).toEqual([[1]]);
});

test('a formula whose text is missing was never calculated', async () => {
  const formula = record(0x06, u16(0, 0, 0), u16(0, 0, 0, 0xffff), Buffer.alloc(8));
  expect((await readWorkbook(workbookOf([], [formula]))).warnings).toMatchObject([{ code: 'uncalculated-formulas' }]);
});

test('a declared table is kept', async () => {
  const area = u16(4, 5, 1, 2);
  const table = record(
    0x872,
    u16(0x872, 1),
    area,
    u16(5),
    [0],
    u32(0),
    u16(1),
    u32(0),
    u16(0),
    area,
    u32(0, 1, 1),
    Buffer.alloc(52),
    u16(5),
    [0],
    'Parts',
  );
  expect((await readWorkbook(workbookOf([], [table]))).sheets[0].declaredTables).toEqual([
    { name: 'Parts', area: { top: 4, left: 1, bottom: 5, right: 2 }, headerRows: 1 },
  ]);
});

test('broken names cost one warning, not the cells', async () => {
  const name = record(0x18, u16(0));
  const bytes = workbookOf([name, name], [record(0x203, u16(0, 0, 0), f64(5))]);
  expect(await firstSheetOf(bytes)).toEqual([[5]]);
  expect((await readWorkbook(bytes)).warnings).toMatchObject([{ code: 'damaged-record' }]);
});

test('a stream that stops inside a sheet is truncated, not a shorter table', async () => {
  const stream = streamOf(written('biff8', { Data: [[1], [2], [3]] }), 'Workbook');
  expect(await failureOf(compoundOf({ Workbook: stream.subarray(0, -4) }))).toMatchObject({ code: 'truncated' });
});

test('sectors that form a loop are damage', async () => {
  const bytes = written('biff8', { Data: [[1]] });
  const [table, directory] = [bytes.readUInt32LE(76), bytes.readUInt32LE(48)];
  bytes.writeUInt32LE(directory, 512 * (table + 1) + 4 * directory);
  expect(await failureOf(bytes)).toMatchObject({ code: 'damaged', message: expect.stringContaining('loop') });
});

test('a file of over 7 MB, whose table of sectors outgrows the header, is read', async () => {
  const padding = Array(1000).fill(record(0xeb, Buffer.alloc(8000)));
  expect(await firstSheetOf(workbookOf(padding, [record(0x203, u16(0, 0, 0), f64(5))]))).toEqual([[5]]);
});
