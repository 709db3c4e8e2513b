import { readTables } from '@eparse/core';
import { xlsxOf } from '@eparse/testing';
import { editWorkbook } from '../src';
import { cellsOf, edited, editedParts, found, partsOf, readBook } from './workbooks';

const formula = (formula, result) => ({ formula, result });
const ORDERS = [
  ['Part', 'Count', 'Value', 'So far', 'Share'],
  ['Bolt', 1, formula('B2*2', 2), formula('SUM(B$2:B2)', 1), formula('B2/SUM(B$2:B$3)', 0.25)],
  ['Nut', 3, formula('B3*2', 6), formula('SUM(B$2:B3)', 4), formula('B3/SUM(B$2:B$3)', 0.75)],
  ['Total', formula('SUM(B2:B3)', 4), formula('SUM(C2:C3)', 8)],
];
const NEW = [
  { part: 'Pin', COUNT: 5 },
  { Part: 'Peg', Count: 7, Value: 0 },
];

describe('rows added to a table that was found', () => {
  test('go above its total, after the row before, and inside the ranges over its data', async () => {
    const book = xlsxOf(
      { Data: [...ORDERS, [], ['Source: stock list']], Other: [[formula('MAX(Data!B2:B3)+Data!B3+Data!B4', 1)]] },
      ({ worksheets: [sheet] }) => {
        sheet.getCell('B3').numFmt = '0.00';
        sheet.getCell('B3').dataValidation = { type: 'whole', formulae: [0, 9] };
      },
    );
    const bytes = await edited(book, (book) => book.addRows('Data!A1', NEW));
    expect(await cellsOf(bytes)).toMatchObject({
      ...{ D3: '=SUM(B$2:B3)', E3: '=B3/SUM(B$2:B$5)' },
      ...{ A4: 'Pin', B4: 5, C4: '=B4*2', D4: '=SUM(B$2:B4)', E4: '=B4/SUM(B$2:B$5)', A5: 'Peg', C5: 0 },
      ...{ A6: 'Total', B6: '=SUM(B2:B5)', C6: '=SUM(C2:C5)', A8: 'Source: stock list' },
    });
    expect(await cellsOf(bytes, 'Other')).toEqual({ A1: '=MAX(Data!B2:B5)+Data!B3+Data!B6' });
    expect((await readBook(bytes)).worksheets[0].getCell('B5')).toMatchObject({
      numFmt: '0.00',
      dataValidation: { type: 'whole' },
    });
  });

  test.each([2, 3, 4])('go to row %i if asked', async (atRow) => {
    const bytes = await xlsxOf({ Data: ORDERS });
    const [table] = (await readTables(bytes)).tables;
    const cells = await cellsOf(edited(bytes, (book) => book.addRows(table, NEW, { atRow })));
    expect(cells).toMatchObject({ [`A${atRow}`]: 'Pin', [`C${atRow}`]: `=B${atRow}*2`, B6: '=SUM(B2:B5)' });
  });

  test('leave what stands beside it, and move what stands below it whole', async () => {
    const rows = [
      ['Part', 'Count', null, null, null, 'Unit', 'Pieces'],
      ['Bolt', 1, null, null, null, 'box', 50],
      ['Nut', 3, null, null, null, 'bag', 20],
      ['Total', formula('SUM(B2:B3)', 4), null, null, null, 'tin', 10],
      [null, null, null, null, null, 'jar', 5],
      [],
      [],
      ['Town', 'Staff', 'Vans'],
      ['Oslo', 4, 2],
    ];
    const cells = await cellsOf(edited(xlsxOf({ Data: rows }), (book) => book.addRows('Part', [NEW[0]])));
    expect(cells).toMatchObject({ A4: 'Pin', B5: '=SUM(B2:B4)', F4: 'tin', F5: 'jar', A9: 'Town', C9: 'Vans', C10: 2 });
  });

  test('go to the range that is given, whatever detection finds', async () => {
    const rows = [
      ['Part', 'Count', 'Unit'],
      ['Bolt', 1, 'box'],
      [null, null, 'bag'],
    ];
    const cells = await cellsOf(edited(xlsxOf({ Data: rows }), (book) => book.addRows('Data!A1:B2', [NEW[0]])));
    expect(cells).toMatchObject({ A3: 'Pin', B3: 5, C3: 'bag' });
  });

  test.each([
    ['B2+B3', ['incomplete-total']],
    ['SUM(B2:B3)', []],
  ])('under the total =%s give the warnings %j', async (total, codes) => {
    const rows = [
      ['Part', 'Count'],
      ['Bolt', 1],
      ['Nut', 3],
      ['Total', formula(total, 4)],
    ];
    const book = await (await editWorkbook(await xlsxOf({ Data: rows }))).addRows('Part', [NEW[0]]);
    expect(book.warnings.map(({ code }) => code)).toEqual(codes);
  });

  test('give a warning where the total is typed', async () => {
    const book = await editWorkbook(
      await xlsxOf({
        Data: [
          ['Part', 'Count'],
          ['Bolt', 1],
          ['Nut', 3],
          ['Total', 4],
        ],
      }),
    );
    await book.addRows('Part', [NEW[0]]);
    expect([await cellsOf(book.toBytes()), book.warnings]).toMatchObject([
      { A4: 'Pin', B5: 4 },
      [{ code: 'typed-total' }],
    ]);
  });

  test.each([
    ['no column "Colour"', ['Part', [{ Colour: 'red' }]]],
    ['no table "Staff"', ['Staff', NEW]],
    ['from 2 to 4', ['Part', NEW, { atRow: 1 }]],
    ['a list of objects', ['Part', [['Pin', 5]]]],
  ])('are refused: %s', async (reason, args) => {
    await expect(edited(xlsxOf({ Data: ORDERS }), (book) => book.addRows(...args))).rejects.toThrow(reason);
  });
});

describe('a declared table', () => {
  const stock = (totalsRow = true) =>
    xlsxOf(
      { Data: [], Other: [[formula('SUM(Stock[Count])+ROWS(Stock[[Bin]:[Count]])+ROWS(Stock)', 1)]] },
      ({ worksheets: [sheet] }) =>
        sheet.addTable({
          name: 'Stock',
          ref: 'A1',
          totalsRow,
          columns: [{ name: 'Part' }, { name: 'Bin' }, { name: 'Count', totalsRowFunction: 'sum' }],
          rows: [
            ['Bolt', 'A', 1],
            ['Nut', 'B', 3],
          ],
        }),
    );
  async function describeAfter(edit, totalsRow) {
    const bytes = await edited(stock(totalsRow), edit);
    const table = (await partsOf(bytes))['xl/tables/table1.xml'] ?? '';
    return [
      found(table, / ref="([^"]*)"/g).join(),
      found(table, /<tableColumn [^>]*name="([^"]*)"/g).join(),
      (await cellsOf(bytes, 'Other')).A1,
    ];
  }
  const SUMS = '=SUM(Stock[Count])+ROWS(Stock[[Bin]:[Count]])+ROWS(Stock)';

  test.each([
    ['gains rows above its total', (book) => book.addRows('Stock', [NEW[0]]), ['A1:C5,A1:C4', 'Part,Bin,Count', SUMS]],
    ['gains a column', (book) => book.insertColumns('Data!B'), ['A1:D4,A1:D3', 'Part,Column1,Bin,Count', SUMS]],
    ['moves', (book) => book.move('Data!A1:C4', 'B2'), ['B2:D5,B2:D4', 'Part,Bin,Count', SUMS]],
    ['loses its total row', (book) => book.deleteRows('Data!4'), ['A1:C3,A1:C3', 'Part,Bin,Count', SUMS]],
    [
      'loses a column',
      (book) => book.deleteColumns('Data!C'),
      ['A1:B4,A1:B3', 'Part,Bin', '=SUM(#REF!)+ROWS(Stock[Bin])+ROWS(Stock)'],
    ],
    [
      'renames a column',
      (book) => book.set('Data!C1', 'In stock'),
      ['A1:C4,A1:C3', 'Part,Bin,In stock', SUMS.replaceAll('Count', 'In stock')],
    ],
    ['goes', (book) => book.deleteRows('Data!1:4'), ['', '', '=SUM(#REF!)+ROWS(#REF!)+ROWS(#REF!)']],
  ])('%s', async (_, edit, expected) => {
    expect(await describeAfter(edit)).toEqual(expected);
  });

  test('is emptied and filled again', async () => {
    const bytes = await edited(stock(false), (book) =>
      book.deleteRows('Data!2:3').addRows('Stock', [NEW[0], NEW[0], NEW[0]]),
    );
    expect((await readTables(bytes, { sheets: ['Data'] })).tables).toMatchObject([
      { range: 'A1:C4', rows: Array(3).fill(['Pin', null, 5]) },
    ]);
  });

  test.each([
    [(book) => book.set('Data!C2:C3', { formula: 'B2*3' }), ['B2*3']],
    [
      (book) => book.set('Data!C3', { formula: 'B3*3' }).set('Data!C2', { formula: 'B2*3' }).insertRows('Data!1'),
      ['B3*3'],
    ],
    [(book) => book.set('Data!C2', 5), ['B2*2+Other!$A$1']],
    [(book) => book.insertRows('Other!1').insertColumns('Data!A'), ['C2*2+Other!$A$2']],
    [(book) => book.set('Data!C2:C3', 5), []],
  ])("keeps its column's formula true: case %#", async (edit, expected) => {
    const calculated = edited(stock(), (book) => book.set('Data!C2:C3', { formula: 'B2*2+Other!$A$1' }));
    const table = (await editedParts(calculated, edit))['xl/tables/table1.xml'];
    expect(found(table, /<calculatedColumnFormula>([^<]*)/g)).toEqual(expected);
  });

  test('names a new column in its header cell', async () => {
    expect(await cellsOf(edited(stock(), (book) => book.insertColumns('Data!B')))).toMatchObject({
      B1: 'Column1',
      C1: 'Bin',
    });
  });

  test.each([
    ['would lose its header row', (book) => book.deleteRows('Data!1')],
    ['would have no row of data left', (book) => book.deleteRows('Data!2:3')],
    ['a text of its own', (book) => book.set('Data!A1', 'bin')],
    ['break up the table', (book) => book.move('Data!A1:A4', 'F1')],
    ['cannot hold the merged cells', (book) => book.merge('Data!G1:H1').move('Data!G1:H1', 'A2')],
    ['allows no merges', (book) => book.merge('Data!A2:B2')],
  ])('refuses where it says: %s', (reason, edit) => expect(editedParts(stock(), edit)).rejects.toThrow(reason));
});
