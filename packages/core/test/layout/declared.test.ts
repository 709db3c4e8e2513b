import { parseArea } from '@eparse/workbook';
import { draw, tablesOf } from '../draw';
import { found } from './found';

const declaring = (sheet, ...ranges) => ({
  ...sheet,
  declaredTables: ranges.map((range, index) => ({ name: `Table${index + 1}`, area: parseArea(range), headerRows: 1 })),
});

const sheet = draw`
  Stock
  Part | Count | Shift | Staff
  Bolt | 40    | Early | 4
  Nut  | 75    | Late  | 3`;

test('a declared table keeps its range and name, and the cells beside it are still searched', () => {
  expect(tablesOf(declaring(sheet, 'A2:B4'))).toMatchObject([
    { range: 'A2:B4', name: 'Table1', title: 'Stock' },
    { range: 'C2:D4', name: 'Shift' },
  ]);
});

test('of two that overlap the first stays, and a single cell is none', () => {
  expect(tablesOf(declaring(sheet, 'A1', 'A2:D4', 'B2:C3'))).toMatchObject([{ range: 'A2:D4', name: 'Table2' }]);
});

test('a table that is declared without a header takes the one typed above it', () => {
  const sheet = draw`
    Country | Meat | Grain
    Chile   | 12   | 40
    Peru    | 7    | 31`;
  const declaredTables = [{ name: 'Exports', area: { top: 1, left: 0, bottom: 2, right: 2 }, headerRows: 0 }];
  expect(found({ ...sheet, declaredTables })).toEqual(['A1:C3/1']);
});
