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

test.each([
  ['===== | ====== | ====', 2],
  ['#adm1 | #reached | #value+usd', 2],
  ['1 | 2 | 3', 2],
  ['А | 1 | 2', 2],
  ['Kiel | 2 | 3', 1],
])('under a declared header, %s makes it %d rows high', (line, headerRows) => {
  const listed = draw([`\nTown | Orders | Sum\n${line}\nHusum | 118 | 55.03\nHeide | 31 | 3154.83\nPlön | 657 | 12.5`]);
  expect(found(declaring(listed, 'A1:C5'))).toEqual([`A1:C5/${headerRows}`]);
});
