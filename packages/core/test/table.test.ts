import { draw, merged, tablesOf } from './draw';

const tableOf = (sheet, options) => tablesOf(sheet, { detector: 'sheet', ...options })[0];

test('merged headers and labels repeat, and a merged value stands once', () => {
  const sheet = draw`
    Kind  | 2024  |
          | Units | Cost
    Fruit | 5     |
          | 6     | 7`;
  const table = tableOf(merged(sheet, 'A1:A2', 'B1:C1', 'A3:A4', 'B3:C3'), { headerRows: 2, headerColumns: 1 });
  expect(table.toObjects()).toEqual([
    { Kind: 'Fruit', '2024 / Units': 5, '2024 / Cost': null },
    { Kind: 'Fruit', '2024 / Units': 6, '2024 / Cost': 7 },
  ]);
  expect(table.rowPath(1)).toEqual(['Fruit']);
});

test('column names are unique, and types ignore blanks', () => {
  const sheet = draw`
    Load | Load | Load (2) |   | Gap
    1    | a    | 1        | 2 |
         | b    | few      | 3 |`;
  const columns = tableOf(sheet).columns.map(({ name, type }) => `${name}: ${type}`);
  expect(columns).toEqual(['Load: number', 'Load (3): text', 'Load (2): mixed', 'D: number', 'Gap: empty']);
});

test('a table keeps its rows when it is spread or made JSON', () => {
  const table = tableOf(draw`
    __proto__ | Count
    Bolt      | 40`);
  expect({ ...table }).toEqual(JSON.parse(JSON.stringify(table)));
  expect({ ...table }.rows).toEqual([['Bolt', 40]]);
  expect(Object.keys(table.toObjects()[0])).toEqual(['__proto__', 'Count']);
});
