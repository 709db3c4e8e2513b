import { readFormat } from '../../src/meaning/units/format-unit';
import { draw, tablesOf } from '../draw';

const columnUnits = (table) => table.columns.map((_, column) => table.cellUnit(table.headerRows, column));

test('a header gives its column a unit', () => {
  const [table] = tablesOf(draw`
    Part | Weight (kg) | Growth % | Cases per 1,000 people | Count | Name(s)
    Bolt | 4.5         | 12       | 3.1                    | 40    | 2`);
  expect(columnUnits(table)).toEqual([null, 'kg', '%', 'per 1,000 people', null, null]);
});

test.each([
  ['unité : affaire', 'affaire'],
  ['(in thousands of dollars)', 'thousands of dollars'],
  ['In thousands.', 'thousands'],
  ['单位：万元', '万元'],
  ['Counted by hand', null],
])('the note %s gives the table the unit %s, and no value is scaled', (note, unit) => {
  const [table] = tablesOf(draw([`\n**Cases**\n${note}\nCourt | 2023 | 2024\nNorth | 412 | 380\nSouth | 175 | 291`]));
  expect([table.unit, table.cellUnit(1, 1), table.rows[0][1]]).toEqual([unit, unit, 412]);
});

test('a note that names a column gives only that one its unit', () => {
  const [table] = tablesOf(draw`
    Depot | Revenue | Orders
    North | 412     | 38
    South | 175     | 29

    Revenue is in euros, before tax.`);
  expect(columnUnits(table)).toEqual([null, 'euros', null]);
});

test('each sentence of a note can name a column', () => {
  const [table] = tablesOf(draw`
    Depot | Revenue | Orders | Weight
    North | 412     | 38     | 71
    South | 175     | 29     | 55

    Source: till rolls. Revenue is in euros; weight is in tonnes.`);
  expect(columnUnits(table)).toEqual([null, 'euros', null, 'tonnes']);
});

test('a ratio is not in thousands', () => {
  const [table] = tablesOf(draw`
    **Pupils**
    [In thousands]
    Area  | Pupils | Pupil/teacher ratio
    North | 412    | 18.2
    South | 175    | 21.9`);
  expect(columnUnits(table)).toEqual([null, 'thousands', 'ratio']);
});

test('a label gives its unit to its row, and to the rows indented under it', () => {
  const [table] = tablesOf(draw`
    Measure          | 2023 | 2024
    Absence (%)      | 4.1  | 4.4
    > Nurses         | 5.2  | 5.9
    Distance (km)    | 412  | 380
    Visits           | 175  | 291`);
  expect([1, 2, 3, 4].map((row) => table.cellUnit(row, 1))).toEqual(['%', '%', 'km', null]);
});

test('a column of units gives each row its own', () => {
  const [table] = tablesOf(draw`
    Product | Unit   | 2023 | 2024
    Wheat   | tonnes | 412  | 380
    Milk    | litres | 175  | 291`);
  expect([table.cellUnit(1, 2), table.cellUnit(2, 3)]).toEqual(['tonnes', 'litres']);
});

test.each([
  ['0.0%', '%'],
  ['[$€-407] #,##0', '€'],
  ['0.0 "kg"', 'kg'],
  ['#,##0,"k"', null],
  ['#,##0_€', null],
  ['0" apples"', null],
])('the format %s shows the unit %s', (format, unit) => {
  expect(readFormat(format)?.unit ?? null).toBe(unit);
});

test('a header row that is named for units has them, and the rows under it do not', () => {
  const [table] = tablesOf(draw`
               | Wool   | Meat
    Unit       | Number | Carcasses
    Frequency  | Month  | Month
    Series     | W1     | M1
    2025-01-01 | 4      | 12
    2025-02-01 | 7      | 15`);
  expect(table.columns.map(({ unit }) => unit)).toEqual([null, null, 'Carcasses']);
});

test.each(['Firms with capital of 100 million yen or more', 'Entreprises de 2 millions d’euros ou plus'])(
  'an amount in a note is no scale: %s',
  (note) => {
    const [table] = tablesOf(draw([`\n**Firms**\n${note}\n\nRegion | 2023 | 2024\nEast | 120 | 130\nWest | 45 | 51`]));
    expect(table.unit).toBeNull();
  },
);
