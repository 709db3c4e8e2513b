import fc from 'fast-check';
import { combineTables } from '../src';
import { date, holdsForAll, namesOf, tableOf } from './tables';

const SOURCE = ['source_file', 'source_sheet', 'source_range'];

test('columns match whatever their case, spacing and order, and partial ones are kept', () => {
  const { table, warnings } = combineTables([
    tableOf(
      [
        ['Unit price', 'Day'],
        [1, date('2024-01-31')],
      ],
      { file: 'jan.xlsx' },
    ),
    tableOf(
      [
        ['DAY', 'Note', 'unit\u00a0 Price'],
        [date('2024-02-29'), 'late', 'ask'],
      ],
      { file: 'feb.xlsx' },
    ),
  ]);
  expect(namesOf(table)).toEqual(['Unit price', 'Day', 'Note', ...SOURCE]);
  expect(table.columns.slice(0, 3).map(({ type }) => type)).toEqual(['mixed', 'date', 'text']);
  expect(table.rows).toEqual([
    [1, '2024-01-31', null, 'jan.xlsx', 'Data', 'A1:B2'],
    ['ask', '2024-02-29', 'late', 'feb.xlsx', 'Data', 'A1:C2'],
  ]);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('the column "Unit price" also takes "unit'),
    'the column "Day" also takes "DAY".',
    'the column "Note" is in only 1 of 2 tables (feb.xlsx Data!A1:C2), and blank for the rest.',
  ]);
});

test('equal headers give no warning, even for the same table twice', () => {
  const table = tableOf([
    ['a', 'b'],
    [1, 2],
  ]);
  expect(combineTables([table, table]).warnings).toEqual([]);
});

test('columns of one table that differ only in case stay apart', () => {
  const { table } = combineTables([
    tableOf([
      ['mW', 'MW'],
      [1, 2],
    ]),
    tableOf([
      ['MW', 'mW'],
      [4, 3],
    ]),
  ]);
  expect(table.rows.map((row) => row.slice(0, 2))).toEqual([
    [1, 2],
    [3, 4],
  ]);
});

test('a column of the data keeps its name against a source column', () => {
  const { table } = combineTables([tableOf([['Source_File'], ['mine']], { file: 'a.xlsx' })]);
  expect(table.toObjects()[0]).toMatchObject({ Source_File: 'mine', 'source_file (2)': 'a.xlsx' });
});

test('no cell is lost or moved to another name', () => {
  const headers = fc.uniqueArray(fc.constantFrom('a', 'A', 'b', 'a b', 'AB', 'a (2)', 'source_file'), {
    minLength: 1,
    maxLength: 5,
  });
  return holdsForAll(fc.array(headers, { minLength: 1, maxLength: 4 }), (lists) => {
    const tables = lists.map((header) => tableOf([header, header.map((_, index) => index)]));
    const { table } = combineTables(tables);
    const toKey = (name) => name.toLowerCase().replaceAll(' ', '');
    expect(new Set(namesOf(table)).size).toBe(table.width);
    tables.forEach((source, row) =>
      namesOf(source).forEach((name, value) =>
        expect(toKey(namesOf(table)[table.rows[row].indexOf(value)]).startsWith(toKey(name))).toBe(true),
      ),
    );
  });
});

test('fields become typed columns on request', () => {
  const month = (fields) => tableOf([['Part'], ['Bolt']], { fields });
  const tables = [month({ Month: '2025-01-01', Part: 'all' }), month({ month: '2025-02-01', Account: 1042 })];
  const { table } = combineTables(tables, { withFields: true });
  expect(table.columns.slice(0, 4).map(({ name, type }) => `${name}: ${type}`)).toEqual([
    'Part: text',
    'Month: date',
    'Part (2): text',
    'Account: number',
  ]);
  expect(table.rows[1].slice(0, 4)).toEqual(['Bolt', '2025-02-01', null, 1042]);
  expect(combineTables(tables).table.width).toBe(4);
});
