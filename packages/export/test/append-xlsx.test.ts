import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import * as SheetJS from '@e965/xlsx';
import { readTables } from '@eparse/core';
import { fixturePath, xlsxOf } from '@eparse/testing';
import { findCell, readWorkbook, valueOf } from '@eparse/workbook';
import { Workbook } from 'exceljs';
import JSZip from 'jszip';
import { date, EVERY_KIND, holdsForAll, hostileTables, tableOf } from '../../serializer/test/tables';
import { writeTables } from '../src';
import { newPath, readBook, readSheets } from './readers';

const OLD = [
  ['Part', 'Count'],
  ['Bolt', 40],
];
const more = tableOf(
  [
    ['COUNT', 'Made', 'part'],
    [7, date('2024-03-01'), 'Nut'],
  ],
  { name: 'March' },
);
const GROWN = [
  ['Part', 'Count', 'Made'],
  ['Bolt', 40, null],
  ['Nut', 7, '2024-03-01'],
];

function fileOf(bytes) {
  const path = newPath('out.xlsx');
  writeFileSync(path, bytes);
  return path;
}
const append = (path, ...tables) => writeTables(path, tables, { append: true });
const partOf = async (bytes, name) => (await JSZip.loadAsync(bytes)).file(name).async('string');

async function edited(edit) {
  const zip = await JSZip.loadAsync(await xlsxOf({ Data: OLD }));
  await edit(zip);
  return zip.generateAsync({ type: 'nodebuffer' });
}

test('rows go under the columns of their names, and a new column at the end', async () => {
  const path = newPath('out.xlsx');
  await append(path, tableOf(OLD));
  const { warnings } = await append(path, more);
  expect(readSheets(path)).toEqual({ Stock: GROWN });
  expect(warnings).toEqual([{ code: 'headers-differ', message: expect.stringContaining('gains "Made"') }]);
});

test('each table finds its sheet, by name or by header, or gets a new one', async () => {
  const path = fileOf(
    await xlsxOf({ North: OLD, South: OLD, Staff: [['Staff list'], [], ['Name', 'Age'], ['Ann', 30]] }),
  );
  const towns = tableOf([['Town'], ['Oslo']], { name: 'Staff' });
  const tables = [
    tableOf(OLD, { name: 'north' }),
    tableOf([
      ['age', 'name'],
      [41, 'Bo'],
    ]),
    towns,
    towns,
  ];
  expect((await append(path, ...tables)).warnings).toMatchObject([{ code: 'sheet-added' }]);
  expect(readSheets(path)).toEqual({
    North: [...OLD, OLD[1]],
    South: OLD,
    Staff: [
      ['Staff list', null],
      [null, null],
      ['Name', 'Age'],
      ['Ann', 30],
      ['Bo', 41],
    ],
    'Staff (2)': [['Town'], ['Oslo'], ['Oslo']],
  });
  expect((await new Workbook().xlsx.readFile(path)).worksheets[3].views).toMatchObject([
    { state: 'frozen', ySplit: 1 },
  ]);
});

test('every kind of cell keeps its type, and styles do not pile up', async () => {
  const path = fileOf(await xlsxOf({ Data: [EVERY_KIND[0]] }));
  const table = tableOf(EVERY_KIND);
  await append(path, table);
  const styles = await partOf(readFileSync(path), 'xl/styles.xml');
  await append(path, table);
  expect(await partOf(readFileSync(path), 'xl/styles.xml')).toBe(styles);
  expect((await readTables(path, { detector: 'sheet' })).tables[0].rows).toEqual([...table.rows, ...table.rows]);
});

test('any text is kept', () => {
  const path = newPath('out.xlsx');
  return holdsForAll(
    hostileTables(),
    async (table) => {
      await writeTables(path, [table]);
      await append(path, table);
      expect((await readTables(path, { detector: 'sheet' })).tables.map(({ rows }) => rows)).toEqual([
        [...table.rows, ...table.rows],
      ]);
    },
    25,
  );
});

test('formulas, formats, comments, rules and other sheets stay', async () => {
  const old = await xlsxOf({ Data: OLD, Sums: [[{ formula: 'SUM(Data!B:B)', result: 40 }]] }, (book) => {
    const [sheet] = book.worksheets;
    sheet.getCell('A2').note = 'Steel';
    sheet.getCell('B2').dataValidation = { type: 'whole', operator: 'greaterThan', formulae: [0] };
    sheet.getCell('B3').numFmt = sheet.getCell('B9').numFmt = '0.00';
    sheet.getCell('E3').value = { formula: 'B3*2', result: 14 };
    sheet.autoFilter = 'A1:B2';
  });
  const path = fileOf(old);
  await append(path, more);
  const [sheet] = (await new Workbook().xlsx.readFile(path)).worksheets;
  expect(sheet.getRow(3).values.slice(1)).toEqual([
    'Nut',
    7,
    new Date('2024-03-01'),
    undefined,
    { formula: 'B3*2', result: 14 },
  ]);
  expect([sheet.getCell('A2').note, sheet.getCell('B2').dataValidation.type, sheet.autoFilter]).toEqual([
    'Steel',
    'whole',
    'A1:B3',
  ]);
  expect([sheet.getCell('B3').numFmt, sheet.getCell('B9').numFmt]).toEqual(['0.00', '0.00']);
  const sums = 'xl/worksheets/sheet2.xml';
  expect(await partOf(readFileSync(path), sums)).toContain('<f>SUM(Data!B:B)</f><v>47</v>');
  expect(await partOf(readFileSync(path), 'xl/workbook.xml')).toContain('fullCalcOnLoad="1"');
});

const withTable = (totalsRow) =>
  xlsxOf({ Data: [] }, (book) =>
    book.worksheets[0].addTable({
      name: 'Parts',
      ref: 'A1',
      totalsRow,
      columns: OLD[0].map((name) => ({ name })),
      rows: [OLD[1]],
    }),
  );

test('a declared table grows over the new rows and columns', async () => {
  const path = fileOf(await withTable(false));
  await append(path, more);
  expect((await partOf(readFileSync(path), 'xl/tables/table1.xml')).match(/ref="[^"]*"/g)).toEqual([
    'ref="A1:C3"',
    'ref="A1:C3"',
  ]);
});

test('a workbook from another writer, in the 1904 calendar', async () => {
  const book = SheetJS.utils.book_new(SheetJS.utils.aoa_to_sheet(OLD), 'Data');
  book.Workbook = { WBProps: { date1904: true } };
  const path = fileOf(SheetJS.write(book, { type: 'buffer', bookType: 'xlsx' }));
  await append(path, more);
  expect(readSheets(path)).toEqual({ Data: GROWN });
  expect(readBook(path).Sheets.Data.C3.v).toBe(45_352 - 1462);
});

const NEW_ROWS = fixturePath('output/new-rows.csv');

async function appendedTo(name) {
  const path = fileOf(readFileSync(fixturePath('output', name)));
  await append(path, ...(await readTables(NEW_ROWS)).tables);
  return readTables(path);
}

test('of two tables side by side, only the one that fits grows', async () => {
  expect((await appendedTo('tables-side-by-side.xlsx')).tables).toMatchObject([
    { name: 'Codes', range: 'A1:B3' },
    { name: 'Stock', range: 'D1:F5' },
  ]);
});

test('rows go right under their table, though a longer list stands beside it', async () => {
  expect((await appendedTo('table-beside-list.xlsx')).tables).toMatchObject([
    {
      range: 'A1:C5',
      rows: [
        ['Bolt', 'A1', 1],
        ['Nut', 'A2', 2],
        ['Washer', 'B1', 10],
        ['Pin', 'B2', 20],
      ],
    },
    { range: 'E1:E7' },
  ]);
});

test('a sum is saved with the new rows in it', async () => {
  const path = fileOf(readFileSync(fixturePath('output/table-with-sum.xlsx')));
  await append(path, ...(await readTables(NEW_ROWS)).tables);
  const { grid } = (await readWorkbook(readFileSync(path))).sheets[0];
  expect(valueOf(grid, findCell(grid, 1, 4))).toBe(33);
});

test.each([
  ['a declared table', () => withTable(true)],
  ['a plain one', () => xlsxOf({ Data: [...OLD, ['Total', { formula: 'SUM(B2)', result: 40 }]] })],
])('rows go above the total row of %s', async (_, make) => {
  const path = fileOf(await make());
  await append(path, more);
  expect(readSheets(path).Data.map(([part]) => part)).toEqual(['Part', 'Bolt', 'Nut', 'Total']);
});

test('a total that is appended above another gives a warning', async () => {
  const month = [...OLD, ['Nut', 2], ['Total', { formula: 'SUM(B2:B3)', result: 42 }]];
  const path = fileOf(await xlsxOf({ Data: month }));
  const { warnings } = await append(path, ...(await readTables(readFileSync(path))).tables);
  expect(warnings).toMatchObject([{ code: 'total-appended' }]);
});

test('months that each end in a typed total follow one another, blank rows and all', async () => {
  const month = [...OLD, [null, null], [null, null], ['Nut', 2], ['Total', 42]];
  const path = newPath('out.xlsx');
  for (let count = 0; count < 3; count++) await append(path, tableOf(month));
  expect(readSheets(path).Stock).toEqual([...month, ...month.slice(1), ...month.slice(1)]);
});

test('a new column pushes aside what stands next to the table', async () => {
  const path = fileOf(readFileSync(fixturePath('output/tables-side-by-side.xlsx')));
  const [codes] = (await readTables(path)).tables;
  await append(
    path,
    tableOf([
      [...codes.columns.map(({ name }) => name), 'Note'],
      ['X', 'y', 'z'],
    ]),
  );
  expect((await readTables(path)).tables).toMatchObject([
    { name: 'Codes', range: 'A1:C4' },
    { name: 'Stock', range: 'E1:G3' },
  ]);
});

test('macros and parts that we do not know stay, and an xlsm is never written anew', async () => {
  const parts = { 'xl/vbaProject.bin': 'macros', 'xl/media/image1.png': 'picture', 'xl/novel.xml': '<x/>' };
  const path = newPath('out.xlsm');
  writeFileSync(path, await edited((zip) => Object.entries(parts).forEach(([name, text]) => zip.file(name, text))));
  await append(path, more);
  await expect(writeTables(path, [more])).rejects.toThrow('would lose its macros');
  expect(readSheets(path)).toEqual({ Data: GROWN });
  for (const [name, text] of Object.entries(parts)) expect(await partOf(readFileSync(path), name)).toBe(text);
});

test.each([
  ['holds a digital signature', () => edited((zip) => zip.file('_xmlsignatures/sig1.xml', '<x/>'))],
  ['not an xlsx workbook', () => Buffer.from('Part,Count\n')],
])('refuses, untouched, where it says: %s', async (reason, make) => {
  const old = await make();
  const path = fileOf(old);
  await expect(append(path, more)).rejects.toMatchObject({
    code: 'write-failed',
    file: path,
    reason: expect.stringContaining(reason),
  });
  expect([readFileSync(path).equals(old), readdirSync(dirname(path))]).toEqual([true, ['out.xlsx']]);
});

test("a declared table's column cannot get a name that is too long for Excel", async () => {
  const wide = tableOf([
    [...OLD[0], 'x'.repeat(256)],
    ['Nut', 1, 2],
  ]);
  await expect(append(fileOf(await withTable(false)), wide)).rejects.toThrow('a name of 255 characters');
});

test('rows go into a form that is still empty', async () => {
  const path = fileOf(await xlsxOf({ Data: [OLD[0], [], [], ['Total', { formula: 'SUM(B2:B3)', result: 0 }]] }));
  await append(path, tableOf([...OLD, ['Nut', 2], ['Pin', 5]]));
  expect(readSheets(path).Data).toEqual([...OLD, ['Nut', 2], ['Pin', 5], ['Total', 47]]);
});

test.each(['xlsx', 'csv', 'jsonl'])('a source that an %s ledger names is not added again', async (format) => {
  const path = newPath(`ledger.${format}`);
  const read = async (fileName, id) =>
    (await readTables(Buffer.from(`Order,Note,Amount\n${id}-1,"a,\nb",52\n${id}-2,c,138\n`), { fileName })).tables[0];
  const [january, again, february] = [
    await read('jan.csv', 'J'),
    await read('./jan.csv', 'J'),
    await read('feb.csv', 'F'),
  ];
  await writeTables(path, [january], { append: true, combine: true });
  const { warnings } = await writeTables(path, [again, february], { append: true, combine: true });
  expect(warnings).toMatchObject([{ code: 'already-appended', message: expect.stringContaining('jan.csv') }]);
  await append(path, february);
  const text = format === 'xlsx' ? JSON.stringify(readSheets(path)) : readFileSync(path, 'utf8');
  expect(text.match(/[JF]-\d/g)).toEqual(['J-1', 'J-2', 'F-1', 'F-2']);
});

test('an empty invoice is filled above its whole foot, and a formula is not called blank', async () => {
  const line = (label, formula) => [label, null, { formula, result: 0 }];
  const foot = [line('Subtotal', 'SUM(C2:C4)'), line('VAT', 'C5*0.25'), line('Total', 'C5+C6')];
  for (const first of [[], line(null, 'B2*2')]) {
    const path = fileOf(await xlsxOf({ Data: [[...OLD[0], 'Value'], first, [], [], ...foot] }));
    const { warnings } = await append(path, tableOf(OLD));
    expect(readSheets(path).Data.map(([part]) => part)).toEqual([
      'Part',
      'Bolt',
      null,
      null,
      'Subtotal',
      'VAT',
      'Total',
    ]);
    expect(warnings).toHaveLength(first.length === 0 ? 1 : 0);
  }
});
