import { draw, tablesOf } from '../draw';

const labelColumnsOf = (sheet, options = {}) => tablesOf(sheet, options)[0].headerColumns;

test('all labels count, but the fewest that tell the rows apart give the header', () => {
  const sheet = draw`
    Part | Bin | Count
    Bolt | A1  | 40
    Nut  | A1  | 75`;
  const [table] = tablesOf(sheet);
  expect([table.headerColumns, table.rowPath(0), table.rowHeader(0)]).toEqual([2, ['Bolt', 'A1'], 'Bolt']);
  expect(tablesOf(sheet, { headerColumns: 2 })[0].rowHeader(0)).toBe('A1');
  expect(labelColumnsOf(sheet, { headerColumns: 1 })).toBe(1);
});

test('a label that repeats needs the next column', () => {
  const sheet = draw`
    Shop  | Month | Units
    North | May   | 4
    North | June  | 7
    South | May   | 5`;
  expect(labelColumnsOf(sheet)).toBe(2);
});

test('a code takes its name with it', () => {
  const sheet = draw`
    Code | Account | Sum
    4000 | Sales   | 90.5
    4001 | Fees    | 12
    4002 | Rent    | 30`;
  expect(labelColumnsOf(sheet)).toBe(2);
});

test('measurements label nothing', () => {
  const sheet = draw`
    Mass | Volume
    10   | 3
    11   | 4
    21   | 9`;
  expect(labelColumnsOf(sheet)).toBe(0);
});

test('the labels follow from the header rows that the user gives', () => {
  const sheet = draw`
    No | Load
    0  | 0
    7  | 20.5
    8  | 21.5
    9  | 19`;
  expect(labelColumnsOf(sheet)).toBe(0);
  expect(tablesOf(sheet, { headerRows: 2 })).toMatchObject([{ headerRows: 2, headerColumns: 1 }]);
});

test('footnote numbers and dashes between the labels do not end them', () => {
  const [table] = tablesOf(draw`
    Country | Note | Group     | Status    | 2023 | 2024
    Chile   | 1, 2 | All women |           | 54.6 | 54.8
            |      | -         | Partnered | 58.1 | 57.7
            |      | -         | Single    | 41.3 | 43.9
    Peru    | 3    | All women |           | 61.6 | 62.8
            |      | -         | Partnered | 63.2 | 64.7
            |      | -         | Single    | 49.5 | 50.1`);
  expect(table.headerColumns).toBe(4);
  expect(table.rowPath(5).at(-1)).toBe('Single');
});
