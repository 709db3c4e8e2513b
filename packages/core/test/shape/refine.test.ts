import { xlsxOf } from '@eparse/testing';
import { extractTables, readTables, resultOf } from '../../src';

const STOCK = [
  ['Part', 'Bin', 'Count', 'Price, net'],
  ['Bolt', 'A1', 40, 0.5],
  ['Nut', 'B2', 'n/a', 0.25],
  ['Washer', 'C3', -999, 0.1],
];
const read = async (sheets, options, decorate?) => readTables(await xlsxOf(sheets, decorate), options);
const tableOf = async (rows, options, decorate?) =>
  (await read({ Data: rows }, { detector: 'sheet', ...options }, decorate)).tables[0];
const namesOf = (table) => table.columns.map(({ name }) => name);
const typesOf = (table) => table.columns.map(({ type }) => type);
const merging =
  (...ranges) =>
  (workbook) =>
    ranges.forEach((range) => workbook.worksheets[0].mergeCells(range));

describe('columns', () => {
  test.each([
    [['Count', 'Part'], 'Count|Part'],
    [[' count '], 'Count'],
    [['D', 'a'], 'Price, net|Part'],
    [['B:C'], 'Bin|Count'],
    [['C:Z'], 'Count|Price, net'],
    [['A, C:D'], 'Part|Count|Price, net'],
    [['Price, net'], 'Price, net'],
    [['Part,Bin', 'A'], 'Part|Bin'],
    [[], 'Part|Bin|Count|Price, net'],
  ])('%j keeps %s', async (columns, names) => {
    expect(namesOf(await tableOf(STOCK, { columns })).join('|')).toBe(names);
  });

  test('a name wins over a letter, and a range is always letters', async () => {
    const rows = [
      ['B', 'A'],
      [1, 2],
    ];
    expect((await tableOf(rows, { columns: ['A'] })).rows).toEqual([[2]]);
    expect((await tableOf(rows, { columns: ['A:A'] })).rows).toEqual([[1]]);
  });

  test('cells keep their addresses and rows their labels', async () => {
    const rows = [[], ...STOCK.map((row) => [null, ...row])];
    const table = await tableOf(rows, { columns: ['E', 'Count'], headerColumns: 1, rowLimit: 1 });
    expect(table).toMatchObject({ range: 'D2:E3', headerColumns: 0, rows: [[0.5, 40]] });
    expect([table.address(1, 0), table.address(1, 1)]).toEqual(['E3', 'D3']);
    expect(table.rowPath(0)).toEqual(['Bolt']);
  });

  test("letters are the sheet's, also where hidden columns are left out", async () => {
    const table = await tableOf(STOCK, { columns: ['B:C'], skipHidden: true }, (workbook) => {
      workbook.worksheets[0].getColumn(2).hidden = true;
    });
    expect([namesOf(table), table.address(1, 0)]).toEqual([['Count'], 'C2']);
  });

  test('merged headers and labels outlast the column that holds them', async () => {
    const rows = [
      ['Kind', 2024, null, 2025, null],
      [null, 'Units', 'Cost', 'Units', 'Cost'],
      ['Fruit', 1, 2, 3, 4],
      [null, 5, 6, 7, 8],
    ];
    const choose = (columns) =>
      tableOf(rows, { columns, headerRows: 2, headerColumns: 1 }, merging('A1:A2', 'B1:C1', 'D1:E1', 'A3:A4'));
    const costs = await choose(['Cost', 'Kind']);
    expect(costs.toObjects()[1]).toEqual({ '2024 / Cost': 6, '2025 / Cost': 8, Kind: 'Fruit' });
    expect(costs.reader().read(0).values()).toEqual([2024, 2025, 'Kind']);
    expect(namesOf(await choose(['2025/units']))).toEqual(['2025 / Units']);
    expect((await choose(['2025'])).data.merges).toEqual([{ top: 0, left: 0, bottom: 0, right: 1 }]);
  });

  test('a wrong name gets the list of right ones', async () => {
    await expect(tableOf(STOCK, { columns: ['Part', 'Qty'], fileName: 'stock.xlsx' })).rejects.toMatchObject({
      code: 'no-such-column',
      message:
        'stock.xlsx: there is no column "Qty". Choose from: "Part" (A), "Bin" (B), "Count" (C), "Price, net" (D).',
    });
  });

  test('tables that lack a column are named in a warning', async () => {
    const sheets = { Stock: STOCK, Parts: [['Part'], ['Bolt']], Staff: [['Name'], ['Kim']] };
    const { tables, warnings } = await read(sheets, { detector: 'sheet', columns: ['Part', 'Bin'] });
    expect(tables.map(namesOf)).toEqual([['Part', 'Bin'], ['Part']]);
    expect(warnings.map(({ message }) => message)).toEqual([
      'tables with none of the chosen columns were left out: Staff!A1:A2.',
      'some tables lack a chosen column: Parts!A1:A2 has no "Bin".',
    ]);
  });
});

describe('rowLimit', () => {
  test.each([
    [0, 'A1:D1', 'empty'],
    [1, 'A1:D2', 'number'],
    [9, 'A1:D4', 'number'],
  ])('%i gives %s, with types that follow', async (rowLimit, range, type) => {
    const table = await tableOf(STOCK, { rowLimit });
    expect([table.range, table.rows, typesOf(table)[2]]).toEqual([range, STOCK.slice(1, rowLimit + 1), type]);
  });

  test('what is cut off does not become loose text', async () => {
    expect((await read({ STOCK }, { rowLimit: 1, columns: ['A'] })).looseText).toEqual([]);
  });
});

describe('missing, true and false values', () => {
  test('texts, numbers and errors become blank, but headers do not', async () => {
    const rows = [...STOCK, ['Pin', ' n/a ', { error: '#N/A' }, 1]];
    const table = await tableOf(rows, { missingValues: ['n/a', '-999', '#N/A', 'Bin'] });
    expect(table.toObjects().map(({ Count }) => Count)).toEqual([40, null, null, null]);
    expect(table.toObjects().map(({ Bin }) => Bin)).toEqual(['A1', 'B2', 'C3', null]);
    expect(typesOf(table)[2]).toBe('number');
  });

  test('a number means true only in a column that holds no other numbers', async () => {
    const rows = [
      ['Paid', 'Sent', 'Count'],
      ['yes', 1, 1],
      ['no', 0, 7],
    ];
    const table = await tableOf(rows, { trueValues: ['yes', '1'], falseValues: ['no', '0'] });
    expect(table.rows).toEqual([
      [true, true, 1],
      [false, false, 7],
    ]);
    expect(typesOf(table)).toEqual(['boolean', 'boolean', 'number']);
  });

  test('a merged label that a range cuts through still repeats', async () => {
    const rows = [
      ['Fruit', 1],
      [null, 'n/a'],
    ];
    const options = { range: 'A2:B2', headerRows: 0, headerColumns: 1, missingValues: ['n/a'] };
    expect((await tableOf(rows, options, merging('A1:A2'))).rows).toEqual([['Fruit', null]]);
  });
});

describe('convertText', () => {
  const TEXTS = [
    ['2024', 'Day', 'Postcode', 'Name', 'Paid'],
    ['1.234', '01/02/2025', '50667', 'Emma', 'TRUE'],
    [7, '..', '01067', '1984', 'FALSE'],
    ['2,5', '13/02/2025', '10115', 'Dune', true],
    ['3', null, null, 'Ulysses', null],
  ];

  test('is off by default', async () => {
    expect((await tableOf(TEXTS, {})).rows).toEqual(TEXTS.slice(1));
  });

  test('judges each column by all of its values', async () => {
    const table = await tableOf(TEXTS, { convertText: true, missingValues: ['..'], rowLimit: 2 });
    expect(table.rows).toEqual([
      [1234, '2025-02-01', '50667', 'Emma', true],
      [7, null, '01067', '1984', false],
    ]);
    expect(typesOf(table)).toEqual(['number', 'date', 'text', 'text', 'boolean']);
    expect(table.reader().read(0).value(0)).toBe('2024');
  });

  test('keeps what reads two ways, and warns once for the file', async () => {
    const rows = [
      ['Name', 'Day'],
      ['Kim', '01/02/2025'],
    ];
    const options = { detector: 'sheet', convertText: true, columns: ['Day'] };
    const doubted = await read({ One: rows, Two: rows }, options);
    expect(doubted.tables[0].rows).toEqual([['01/02/2025']]);
    expect(doubted.warnings).toEqual([
      { code: 'ambiguous-dates', message: expect.stringMatching(/One!B2.*Two!B2.*`dateOrder`/) },
    ]);
    const told = await read({ One: rows }, { ...options, dateOrder: 'mdy' });
    expect([told.tables[0].rows, told.warnings]).toEqual([[['2025-01-02']], []]);
  });
});

test('a refined table can cross threads', async () => {
  const options = { columns: ['Count'], missingValues: ['n/a'], headerColumns: 1 };
  const [table] = resultOf(structuredClone(await extractTables(await xlsxOf({ STOCK }), options))).tables;
  expect([table.rows, table.rowPath(1)]).toEqual([[[40], [null], [-999]], ['Nut']]);
});

test.each([
  [{ rowLimit: -1 }, '`rowLimit`'],
  [{ columns: 'A' }, '`columns` must be a list'],
  [{ missingValues: [-999] }, '`missingValues`'],
  [{ trueValues: ['x'], falseValues: ['x'] }, '"x" is in both'],
  [{ keepText: true, convertText: true }, 'are opposites'],
  [{ dateOrder: 'dym' }, '`dateOrder`'],
])('%j is refused', async (options, message) => {
  await expect(tableOf(STOCK, options)).rejects.toMatchObject({
    code: 'bad-option',
    message: expect.stringContaining(message),
  });
});
