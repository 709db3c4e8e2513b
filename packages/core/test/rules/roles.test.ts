import { applyRule, shapeTable, Table } from '../../src/internal';
import { draw } from '../draw';

const tableBy = (sheet, rule) => new Table(applyRule(sheet, rule).tables[0]);
const rowsWith = (table, role) => table.rowRoles.flatMap((own, row) => (own === role ? table.address(row + 1, 0) : []));

const regions = draw`
  Region | Men | Women | Both
  North  |     |       |
  Cities | 14  | 31    | 52
  Other  | 27  | 18    | 61
  South  |     |       |
  Cities | 35  | 12    | 93
  Other  | 11  | 46    | 74
         | 59  | 23    | 85`;

describe.each([
  ['a given table', (corrections) => ({ tables: [{ range: 'A1:D8', ...corrections }] })],
  ['a detected table', (corrections) => corrections],
])('in %s', (_, ruleOf) => {
  test.each([
    [{ other: 'detail' }, ['A4', 'A7']],
    [{ 'North / Other': 'detail' }, ['A4']],
    [{ 'south/other': 'detail' }, ['A7']],
    [{ 'row 8': 'detail' }, ['A8']],
    [{ 'Row 4': 'data', Other: 'detail' }, ['A7']],
    [{ 'row 1': 'detail', 'row 99': 'detail' }, []],
  ])('the roles %j mark %j', (roles, marked) => {
    expect(rowsWith(tableBy(regions, ruleOf({ roles })), 'detail')).toEqual(marked);
  });

  test.each([{ both: 'total' }, { D: 'total' }, { All: 'total' }])('the column roles %j hold', (columnRoles) => {
    const table = tableBy(regions, ruleOf({ columnRoles, rename: { Both: 'All' } }));
    expect(table.columns.map(({ role }) => role)).toEqual(['label', 'data', 'data', 'total']);
    expect(shapeTable(table, { tidy: true }).rows.flat()).not.toContain(52);
  });
});

test('a path may hold a section that the same rule makes', () => {
  const sheet = draw`
    Item  | Count
    North | 2024
    Other | 5
    South | 2025
    Other | 9`;
  const roles = { North: 'section', South: 'section', 'South / Other': 'detail' };
  expect(tableBy(sheet, { roles }).rowRoles).toEqual(['section', 'data', 'section', 'detail']);
});

test('a label that reads like a place is still a label', () => {
  const sheet = draw`
    Seats | Sold
    Row 3 | 17
    Row 4 | 12
    Row 5 | 40`;
  expect(rowsWith(tableBy(sheet, { roles: { 'Row 3': 'total' } }), 'total')).toEqual(['A2']);
});

test("in a table on its side, a row goes by the sheet's column, and a column by the sheet's row", () => {
  const entry = { range: 'A1:D4', transpose: true, roles: { 'column D': 'total' }, columnRoles: { 'row 4': 'total' } };
  const table = tableBy(regions, { tables: [entry] });
  expect([table.rowRoles, table.columns.at(-1).role]).toEqual([['data', 'data', 'total'], 'total']);
});

test('an accepted doubt goes, and the others stay', () => {
  const doubts = (accept) =>
    tableBy(regions, { tables: [{ range: 'A1:D3', expect: ['Children'], accept }] }).doubts.map(({ code }) => code);
  expect(doubts(undefined)).toEqual(['numbers-left-out', 'columns-changed']);
  expect(doubts(['numbers-left-out'])).toEqual(['columns-changed']);
});

describe('label columns', () => {
  const orders = draw`
    Qty | Item   | Code | Price
    14  | Bolts  | 731  | 2.5
    3   | Nuts   | 208  | 1.25
    27  | Screws | 455  | 4.75`;
  const pathWith = (entry) => tableBy(orders, { tables: [{ range: 'A1:D4', ...entry }] }).rowPath(0);

  test("a column's role decides whether it is a step of the paths", () => {
    expect(pathWith({ headerColumns: 1, columnRoles: { Qty: 'data', Item: 'label', Code: 'label' } })).toEqual([
      'Bolts',
      '731',
    ]);
  });

  test('a rule that repeats the count that was found keeps the later ones', () => {
    const found = tableBy(orders, { tables: [{ range: 'A1:D4' }] });
    expect([found.headerColumns, found.rowPath(0)]).toEqual([0, expect.arrayContaining(['Bolts'])]);
    expect(pathWith({ headerColumns: 0 })).toEqual(found.rowPath(0));
  });
});
