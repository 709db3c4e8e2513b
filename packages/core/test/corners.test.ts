import { CellKind, pythonValue } from '../src/internal';
import { draw, tablesOf } from './draw';

const rangesOf = (sheet, options) =>
  tablesOf(sheet, { detector: 'corners', ...options }).map(({ name, range }) => `${name} ${range}`);

test('a corner needs two filled neighbours, or three when dense', () => {
  const sheet = draw`
    ID | Name
    1  |
    2  | Bolt`;
  expect(rangesOf(sheet)).toEqual(['ID A1:B3']);
  expect(rangesOf(sheet, { dense: true })).toEqual([]);
});

test('an empty corner starts the table one row higher', () => {
  const sheet = draw`
         | Mon | Tue
    Noon | 1   | 2
    Eve  | 3   | 4`;
  expect(rangesOf(sheet)).toEqual(['Mon B1:C3', 'Noon A1:C3']);
});

test('missing values are blanks, which nacount bridges', () => {
  const sheet = draw`
    ID  | Count
    1   | 5
    N/A | 6
    3   | 7`;
  expect(rangesOf(sheet)).toEqual(['ID A1:B2']);
  expect(rangesOf(sheet, { nacount: 1 })).toEqual(['ID A1:B4']);
});

test('excludeNested drops a corner inside a larger table', () => {
  const sheet = draw`
    ID | A | B | C
    1  |   |   |
    2  |   | x | y
    3  |   | z | w`;
  expect(rangesOf(sheet)).toEqual(['ID A1:D4', 'x C3:D4']);
  expect(rangesOf(sheet, { excludeNested: true })).toEqual(['ID A1:D4']);
});

test.each([
  [CellKind.Number, 5, '5'],
  [CellKind.Number, 0.000068, '6.8e-05'],
  [CellKind.Number, 0.0001, '0.0001'],
  [CellKind.Number, 1e21, '1000000000000000000000'],
  [CellKind.Number, 2 ** 60, '1152921504606846976'],
  [CellKind.Boolean, 1, 'True'],
  [CellKind.Date, Date.UTC(2024, 2, 1), '2024-03-01 00:00:00'],
  [CellKind.Time, 29_901_214, '08:18:21.214000'],
  [CellKind.Duration, 131_400_000, '1 day, 12:30:00'],
  [CellKind.Duration, 300_000, '0:05:00'],
  [CellKind.Duration, -3_600_000, '-1 day, 23:00:00'],
  [CellKind.Blank, 0, 'nan'],
])('Python prints kind %d, %d as %s', (kind, number, text) => {
  expect(pythonValue(kind, number, '')).toBe(text);
});
