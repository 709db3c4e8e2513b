import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTables } from '@eparse/core';
import { temporaryFolder, xlsxOf } from '@eparse/testing';
import { encrypt } from 'officecrypto-tool';
import { editWorkbook } from '../src';
import { cellsOf, edited, editedParts, handmade, NAMESPACES, partsOf, readBook, sheetData } from './workbooks';

test('values keep their types, and text is never a formula', async () => {
  const values = { A1: '=1+1', A2: -1.5, A3: true, A4: new Date('2024-03-01'), A5: ' <a> & _x0041_' };
  const bytes = await edited(xlsxOf({ Data: [[1, 2]] }), (book) => {
    for (const [cell, value] of Object.entries({ ...values, B1: null })) book.set(cell, value);
  });
  expect((await readTables(bytes, { detector: 'sheet', headerRows: 0 })).tables[0].rows).toEqual([
    ['=1+1'],
    [-1.5],
    [true],
    ['2024-03-01'],
    [values.A5],
  ]);
  expect((await readBook(bytes)).worksheets[0].getCell('A1').formula).toBeUndefined();
});

test('a cell keeps its style, and new rows and columns take that of their neighbours', async () => {
  const styled = xlsxOf({ Data: [[1], [2]] }, ({ worksheets: [sheet] }) => {
    sheet.getCell('A1').numFmt = '0.0%';
    sheet.getRow(1).height = 30;
  });
  const [sheet] = (await readBook(edited(styled, (book) => book.set('A1', 5).insertRows('2').insertColumns('B'))))
    .worksheets;
  expect(['A1', 'A2', 'B1', 'A3'].map((cell) => sheet.getCell(cell).numFmt)).toEqual([
    '0.0%',
    '0.0%',
    '0.0%',
    undefined,
  ]);
  expect(sheet.getRow(2).height).toBe(30);
});

test('merging keeps the first value and says so', async () => {
  const book = await editWorkbook(await xlsxOf({ Data: [[null, 'a', 'b'], [1]] }));
  const bytes = await book.merge('A1:C1').merge('A2:B2').unmerge('B2').toBytes();
  expect([await cellsOf(bytes), (await readBook(bytes)).worksheets[0].model.merges]).toEqual([
    { A1: 'a', A2: 1 },
    ['A1:C1'],
  ]);
  expect(book.warnings).toMatchObject([{ code: 'merge-drops-values' }]);
});

test('an edit saves the new result, and asks the next program to calculate', async () => {
  const bytes = await xlsxOf({
    Data: [
      ['a', 'b'],
      [1, { formula: 'A2*2', result: 2 }],
    ],
  });
  expect((await readTables(bytes)).warnings).toEqual([]);
  const after = await edited(bytes, (book) => book.set('A2', 5));
  expect((await readTables(after)).warnings).toEqual([]);
  expect((await partsOf(after))['xl/worksheets/sheet1.xml']).toContain('<f>A2*2</f><v>10</v>');
  expect((await partsOf(after))['xl/workbook.xml']).toContain('fullCalcOnLoad="1"');
});

test.each([
  ['prefixes', (xml) => xml.replace(/<(\/?)/g, '<$1x:').replace('xmlns=', 'xmlns:x=')],
  ['no addresses', (xml) => xml.replace(/ r="\w+"/g, '')],
  ['other quotes and line breaks', (xml) => xml.replaceAll('"', "'").replace(/<(row|c) /g, '\n <$1\n')],
  ['sections', (xml) => xml.replace('a</t>', '<![CDATA[a]]></t>').replace('<row', '<!-- </sheetData> --><row')],
  ['UTF-16', (xml) => Buffer.from(`\ufeff<?xml version="1.0" encoding="UTF-16"?>${xml}`, 'utf16le')],
])('a sheet spelled with %s', async (_, respell) => {
  const xml = `<worksheet ${NAMESPACES}>${sheetData({ A1: 'a', B1: 1, A2: 'é', B2: '=B1' })}</worksheet>`;
  const bytes = await edited(handmade({ Data: '' }, { parts: { 'xl/sheet1.xml': respell(xml) } }), (book) =>
    book.insertRows('1').insertColumns('B').set('B2', 'new'),
  );
  const [table] = (await readTables(bytes, { detector: 'sheet', headerRows: 0 })).tables;
  expect(table).toMatchObject({
    range: 'A2:C3',
    rows: [
      ['a', 'new', 1],
      ['é', null, 1],
    ],
  });
  expect((await partsOf(bytes))['xl/sheet1.xml']).toContain('f>C2</');
});

test('a sheet of many blocks', async () => {
  const rows = Array.from({ length: 6000 }, (_, row) => [row, `é${row}`]);
  const bytes = await edited(xlsxOf({ Data: rows }), (book) => {
    book.deleteRows('1000:4999').insertRows('2').move('A1500:B2001', 'A2100');
    for (let row = 1500; row < 2100; row++) book.set(`B${row}`, 'set');
  });
  const expected = [
    rows[0],
    [null, null],
    ...rows.slice(1, 999),
    ...rows.slice(4999, 5498),
    ...Array(600).fill([null, 'set']),
    ...rows.slice(5498),
  ];
  expect((await readTables(bytes, { detector: 'sheet', headerRows: 0 })).tables[0].rows).toEqual(expected);
});

describe('refusals', () => {
  const cells = { A1: '<f t="array" ref="A1:A3">1</f>', XFD9: 1, A1048576: 1 };
  const book = () => handmade({ Data: `${sheetData(cells)}<mergeCells><mergeCell ref="C1:D1"/></mergeCells>` });

  test.each([
    ['the array formula in A1:A3', (book) => book.insertRows('2')],
    ['the array formula in A1:A3', (book) => book.deleteRows('3:4')],
    ['the array formula in A1:A3', (book) => book.set('A2', 1)],
    ['the array formula in A1:A3', (book) => book.move('F1', 'A1')],
    ['push A1048576 on "Data" off the sheet', (book) => book.insertRows('5')],
    ['push XFD9 on "Data" off the sheet', (book) => book.insertColumns('F')],
    ['off the sheet', (book) => book.move('F1:G1', 'XFD1')],
    ['the merged cells C1:D1', (book) => book.move('C1', 'F1')],
    ['the merged cells C1:D1', (book) => book.set('D1', 1)],
    ['no worksheet "Nope"', (book) => book.insertRows('Nope!5')],
    ['no worksheet "nope"', (book) => book.set('F1', { formula: 'nope!A1' })],
    ['does not name whole rows', (book) => book.insertRows('C:D')],
    ['is not a range', (book) => book.deleteRows('0')],
    ['is off the sheet', (book) => book.set('XFE1', 1)],
    ['is not a formula', (book) => book.set('F1', { formula: 'SUM(1' })],
    ['cannot hold NaN', (book) => book.set('F1', NaN)],
    ['cannot be a name', (book) => book.defineName('A1', '1')],
    ['has no name "Rate"', (book) => book.removeName('Rate')],
  ])('%s, and nothing changes', async (reason, edit) => {
    const parts = await editedParts(book(), (book) => expect(() => edit(book)).toThrow(reason));
    expect(parts).toEqual(await partsOf(book()));
  });

  test.each([
    ['digital signature', () => handmade({ Data: '' }, { parts: { '_xmlsignatures/sig1.xml': '<a/>' } })],
    ['its format is csv', () => Buffer.from('a,b\n1,2\n')],
    ['is encrypted', () => xlsxOf({ Data: [[1]] }).then((bytes) => encrypt(bytes, { password: 'secret' }))],
    ['damaged', () => handmade({ Data: '<sheetData><row r="2"/><row r="1"/></sheetData>' })],
  ])('a file: %s', async (reason, make) => {
    await expect(editWorkbook(await make(), { fileName: 'in.xlsx' })).rejects.toMatchObject({
      file: 'in.xlsx',
      reason: expect.stringContaining(reason),
    });
  });
});

test('the source changes only in place, and not if another program has changed it', async () => {
  const folder = temporaryFolder();
  const [source, original] = [join(folder, 'a.xlsx'), await xlsxOf({ Data: [[1]] })];
  writeFileSync(source, original);
  const book = (await editWorkbook(source)).set('A1', 2);
  await expect(book.save(source)).rejects.toThrow('it is an input');
  await expect(book.save(join(folder, 'b.xlsm'))).rejects.toThrow('End the name in .xlsx');
  await book.save(join(folder, 'b.xlsx'));
  expect(readFileSync(source)).toEqual(original);
  await book.saveInPlace();
  await book.set('A1', 3).saveInPlace();
  expect(await cellsOf(readFileSync(source))).toEqual({ A1: 3 });
  writeFileSync(source, 'theirs');
  await expect(book.saveInPlace()).rejects.toThrow('another program changed the file');
  expect(readdirSync(folder)).toEqual(['a.xlsx', 'b.xlsx']);
});
