import { findCell, parseArea, readWorkbook, valueOf } from '@eparse/workbook';
import { editWorkbook } from '../src';
import { edited, editedParts, handmade, sheetData } from './workbooks';

const saved = (formula, result) => `<f>${formula}</f><v>${result}</v>`;

/** The results that the file holds, which the reader alone does not calculate. */
async function resultsAfter(book, edit, addresses, sheet = 0) {
  const { grid } = (await readWorkbook(await edited(book, edit))).sheets[sheet];
  return addresses.map(parseArea).map(({ top, left }) => valueOf(grid, findCell(grid, top, left)));
}

const SALES = {
  ...{ A1: 10, B1: saved('A1*2', 20), C1: saved('MYSTERY(A1)', 7), D1: saved('C1+1', 8) },
  ...{ A2: 20, B2: saved('A2*2', 40), C2: saved('MYSTERY(A2)', 9), D2: saved('C2+1', 10) },
  ...{ A3: saved('SUM(A1:A2)', 30), B3: saved('SUM(B1:B2)', 60), C3: saved('TODAY()', 45000), D3: saved('ROW()', 3) },
};
const sales = () => handmade({ Data: sheetData(SALES), Summary: sheetData({ A1: saved('Data!B3/2', 30) }) });

test('what depends on a change has its new result or none, and all else keeps its own', async () => {
  const edit = (book) => book.set('Data!A1', 1000);
  expect(await resultsAfter(sales(), edit, ['B1', 'A3', 'B3', 'C1', 'D1'])).toEqual([2000, 1020, 2040, null, null]);
  expect(await resultsAfter(sales(), edit, ['C2', 'D2', 'C3'])).toEqual([9, 10, 45000]);
  expect(await resultsAfter(sales(), edit, ['A1'], 1)).toEqual([1020]);
});

test.each([
  ['inserting', (book) => book.insertRows('Data!2'), ['C3', 'B4', 'C4', 'D4'], [9, 60, 45000, 4]],
  ['deleting', (book) => book.deleteRows('Data!1'), ['C1', 'A2', 'B2', 'D2'], [9, 20, 40, 2]],
  ['deleting an input', (book) => book.deleteColumns('Data!A'), ['A1', 'A3', 'B1'], ['#REF!', '#REF!', null]],
  ['moving', (book) => book.move('Data!A2', 'F9'), ['B2', 'C2', 'A3'], [40, 9, 10]],
  ['merging', (book) => book.merge('Data!A1:A2'), ['B2', 'C2', 'A3'], [0, null, 10]],
  ['a new formula', (book) => book.set('Data!E1', { formula: '" <"&D2' }), ['E1'], [' <10']],
])('%s', async (_, edit, addresses, results) => {
  expect(await resultsAfter(sales(), edit, addresses)).toEqual(results);
});

test('a change reaches through names, texts, short ranges, cycles and ranges of sheets', async () => {
  const cells = {
    ...{ A1: 1, B1: 1, C1: saved('Rate*2', 10), D1: saved('INDIRECT("B2")', 5), E1: saved('SUMIF(A1:A2,1,B1)', 6) },
    ...{ A2: 1, B2: 5, C2: saved('D2+B2', 5), D2: saved('C2/2', 2), E2: saved('SUM(Data:Last!B2)', 5) },
  };
  const workbook = '<definedNames><definedName name="Rate">Data!$B$2</definedName></definedNames>';
  const book = handmade({ Data: sheetData(cells), Last: '<sheetData/>' }, { workbook });
  const results = await resultsAfter(book, (book) => book.set('Data!B2', 7), ['C1', 'D1', 'E1', 'C2', 'D2', 'E2']);
  expect(results).toEqual([14, 7, 8, null, null, null]);
  expect(await resultsAfter(book, (book) => book.defineName('Rate', 'Data!$A$1'), ['C1'])).toEqual([2]);
});

test('a dynamic array grows and shrinks with its result, unless a cell is in its way', async () => {
  const unique = '<f t="array" ref="B1:B2">_xlfn.UNIQUE(A1:A3)</f><v>1</v>';
  const cells = { A1: 1, B1: unique, C1: saved('SUM(B1:B9)', 3), A2: 2, B2: 2, A3: 2 };
  const book = () => handmade({ Data: sheetData(cells).replace('r="B1"', 'r="B1" cm="1"') });
  const after = (edit) => resultsAfter(book(), edit, ['B1', 'B2', 'B3', 'C1']);
  expect(await after((book) => book.set('A3', 4))).toEqual([1, 2, 4, 7]);
  expect((await editedParts(book(), (book) => book.set('A3', 4)))['xl/sheet1.xml']).toContain('ref="B1:B3"');
  expect(await after((book) => book.set('A1', 2))).toEqual([2, null, null, 2]);
  expect(await after((book) => book.set('A3', 4).set('B3', 9))).toEqual([null, null, 9, null]);
});

test('an editor that saves twice is right both times, and warns of what it left blank', async () => {
  const book = await editWorkbook(await sales());
  const total = async () => resultsAfter(book.toBytes(), () => {}, ['B3']);
  book.set('Data!A1', 1);
  expect(await total()).toEqual([42]);
  expect(book.warnings).toMatchObject([{ code: 'uncalculated-formulas', message: expect.stringContaining('MYSTERY') }]);
  book.set('Data!A1', 10);
  expect(await total()).toEqual([60]);
});
