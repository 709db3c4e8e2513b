import { xlsxOf } from '@eparse/testing';
import fc from 'fast-check';
import { editWorkbook } from '../src';
import { RowBlock } from '../src/sheet/row-block';
import { XmlElement } from '../src/xml/element';
import { cellsOf, edited, handmade, readBook, sheetData } from './workbooks';

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** How often a method runs while a workbook is edited and saved. */
async function countCalls(owner, method, bytes, edit) {
  const spy = jest.spyOn(owner.prototype, method);
  await edited(bytes, edit);
  const { length } = spy.mock.calls;
  spy.mockRestore();
  return length;
}

const ledger = xlsxOf({
  Data: [
    ['Item', 'Qty', 'Amount'],
    ...times(3000, (row) => [
      `item ${row}`,
      (row * 7) % 31,
      { formula: `B${row + 2}*2`, result: ((row * 7) % 31) * 2 },
    ]),
  ],
});

test.each([
  ['deletes', (book, step) => book.deleteRows(`${2900 - 20 * step}`)],
  ['inserts with a value', (book, step) => book.insertRows(`${20 * step + 5}`).set(`A${20 * step + 5}`, 'new')],
  ['column inserts', (book) => book.insertColumns('B')],
  ['moves', (book, step) => book.move(`A${step + 2}`, `E${step + 2}`)],
  ['merges', (book, step) => book.merge(`A${step + 2}:B${step + 2}`)],
  ['added rows', (book) => book.addRows('Item', [{ Item: 'new', Qty: 1 }])],
])('each of many %s parses a few blocks of rows, and not all', async (_, edit) => {
  const count = (edits) =>
    countCalls(RowBlock, 'parse', ledger, async (book) => {
      for (let step = 0; step < edits; step++) await edit(book, step);
    });
  const one = await count(1);
  expect(one).toBeGreaterThan(40);
  expect((await count(41)) - one).toBeLessThan(40 * 8);
});

test('an insert on each sheet costs no visit to all the others', async () => {
  const count = (sheets) => {
    const book = handmade(
      Object.fromEntries(times(sheets, (sheet) => [`S_${sheet}`, sheetData({ A1: 1, A2: '=S_0!A1' })])),
    );
    return countCalls(XmlElement, 'descendants', book, (book) =>
      times(sheets, (sheet) => book.insertRows(`S_${sheet}!1`)),
    );
  };
  expect(await count(40)).toBeLessThan(2.1 * (await count(20)));
});

test('edits that are caught up with at once give what they give one by one', () => {
  const book = xlsxOf({ Data: times(12, (row) => [row, `t${row}`]), Other: [[1]] }, ({ worksheets: [data, other] }) => {
    data.fillFormula(
      'C2:C12',
      'SUM(A$1:A2)+A1+Other!$A$1',
      times(11, () => 1),
    );
    other.fillFormula(
      'B1:B9',
      'Data!A1+SUM(Data!A3:B6)',
      times(9, () => 1),
    );
    data.mergeCells('E9:F10');
    data.getCell('B4').note = 'note';
  });
  const [sheet, row] = [fc.constantFrom('Data', 'Data', 'Other'), fc.integer({ min: 1, max: 8 })];
  const edit = fc.oneof(
    fc
      .tuple(fc.constantFrom('insertRows', 'deleteRows'), sheet, row)
      .map(([how, sheet, row]) => [how, `${sheet}!${row}`]),
    fc.tuple(fc.constantFrom('insertColumns', 'deleteColumns'), sheet).map(([how, sheet]) => [how, `${sheet}!B`]),
    fc.tuple(sheet, row).map(([sheet, row]) => ['set', `${sheet}!A${row}`, { formula: `Data!B${row + 1}` }]),
    fc.tuple(sheet, row).map(([sheet, row]) => ['move', `${sheet}!A${row}`, `A${row + 2}`]),
  );
  const describe = async (bytes) => [
    await cellsOf(bytes),
    await cellsOf(bytes, 'Other'),
    (await readBook(bytes)).worksheets[0].model.merges,
  ];
  return fc.assert(
    fc.asyncProperty(fc.array(edit, { minLength: 4, maxLength: 6 }), async (edits) => {
      const together = await editWorkbook(await book);
      let apart = book;
      for (const [how, ...args] of edits) {
        together[how](...args);
        apart = await edited(apart, (book) => book[how](...args));
      }
      expect(await describe(await together.toBytes())).toEqual(await describe(apart));
    }),
    { seed: 1, numRuns: 15 },
  );
});
