import { xlsxOf } from '@eparse/testing';
import { applyRule, ColumnHistory, compareColumns, readTables, rulesForFile, Table } from '../../src/internal';
import { draw } from '../draw';

const tablesBy = (sheet, rule, options) => applyRule(sheet, rule, options).tables.map((data) => new Table(data));
const rangesBy = (sheet, ...tables) => tablesBy(sheet, { tables }).map(({ range }) => range);
const codes = ({ doubts }) => doubts.map(({ code }) => code);

const orders = draw`
  Orders of March |       |        |
                  |       |        |
  Order           | Part  | Amount |
  A-1             | Bolt  | 40     | 7
  A-2             | Nut   | 15     |
  A-3             | Screw | 9      |
  Source: the order book, as it stood on the last day of the month.
  |
  |
  |                 Reason  | Cases
  |                 Damaged | 3
  |                 Late    | 1`;

describe('ranges', () => {
  test('an open range ends where the table does, without its notes', () => {
    const [table] = tablesBy(orders, { tables: [{ name: 'Orders', range: 'A3:C' }] });
    expect(table).toMatchObject({
      name: 'Orders',
      range: 'A3:C6',
      title: 'Orders of March',
      confidence: 1,
      doubts: [],
    });
  });

  test('a closed range that cuts off rows says so, unless they are another table', () => {
    const [table] = tablesBy(orders, { tables: [{ range: 'A3:C4' }] });
    expect(table.doubts).toEqual([
      {
        code: 'numbers-left-out',
        message: expect.stringMatching(/A5:C6.*A3:C\./),
        range: 'A5:C6',
        otherReading: { range: 'A3:C6' },
      },
    ]);
    expect(tablesBy(orders, { tables: [{ range: 'A3:C4' }, { range: 'A5:C6' }] }).flatMap(codes)).toEqual([]);
  });

  test('no tables is what an empty list gives', () => expect(rangesBy(orders)).toEqual([]));
});

describe('anchors', () => {
  test('an anchor finds its table, as wide as its header', () => {
    expect(rangesBy(orders, { anchor: 'reason' }, { anchor: 'Order' })).toEqual(['B10:C12', 'A3:C6']);
  });

  test('a range moves to its anchor', () => {
    expect(rangesBy(orders, { anchor: 'Part', range: 'A1:B' }, { anchor: 'Reason', range: 'E2:F' })).toEqual([
      'A3:B6',
      'B10:C12',
    ]);
  });

  test('a header may start beside a blank corner, or in its second row', () => {
    const sheet = draw`
      |       | 2024  | <
      | Depot | Units | Value
      | North | 5     | 70
      | South | 8     | 95`;
    expect(rangesBy(sheet, { anchor: 'Depot' })).toEqual(['B1:D4']);
    expect(rangesBy(sheet, { anchor: 2024, headerRows: 2 })).toEqual(['B1:D4']);
  });

  test('tables with one anchor take its cells in order', () => {
    const sheet = draw`
      Part | Count | | Part  | Price
      Bolt | 4     | | Nut   | 0.5
      Pin  | 9     | | Screw | 0.25`;
    expect(rangesBy(sheet, { anchor: 'Part' }, { anchor: 'Part' })).toEqual(['A1:B3', 'D1:E3']);
  });

  test('one that is not found is reported', () => {
    const { tables, warnings } = applyRule(orders, { tables: [{ anchor: 'Invoice' }] });
    expect([tables, warnings]).toEqual([
      [],
      [{ code: 'anchor-not-found', message: expect.stringContaining('"Invoice"') }],
    ]);
  });
});

describe('corrections', () => {
  const sideways = draw`
    Depots |       |       |
           |       |       |
    Depot  | North | South | West
    Units  | 5     | 8     | 2
    Open   | yes   | no    | yes`;

  test.each([
    [{ tables: [{ range: 'A3:D', transpose: true }] }, {}],
    [{ transpose: true }, {}],
    [undefined, { transpose: true }],
  ])('a table on its side is turned, and keeps its addresses: %j %j', (rule, options) => {
    const [table] = tablesBy(sideways, rule, options);
    expect(table).toMatchObject({ range: 'A3:D5', title: 'Depots' });
    expect(table.toObjects()[1]).toEqual({ Depot: 'South', Units: 8, Open: 'no' });
    expect(table.address(2, 1)).toBe('C4');
  });

  test('columns are renamed before they are expected', () => {
    const rule = { range: 'A3:C', rename: { amount: 'Quantity' } };
    const [table] = tablesBy(orders, { tables: [{ ...rule, expect: ['Order', 'Quantity'] }] });
    expect([table.columns[2].name, table.doubts]).toEqual(['Quantity', []]);
    const [lacking] = tablesBy(orders, { tables: [{ ...rule, expect: ['Price'] }] });
    expect(lacking.doubts).toEqual([{ code: 'columns-changed', message: expect.stringContaining('expects "Price"') }]);
  });

  test.each([{ tables: [{ range: 'A3:C', roles: { 'a-3': 'total' } }] }, { roles: { 'A-3': 'total' } }])(
    'a row gets its role by its label: %j',
    (rule) => expect(tablesBy(orders, rule)[0].rowRoles).toEqual(['data', 'data', 'total']),
  );
});

describe('which rule decides', () => {
  const stock = [
    ['Part', 'Count'],
    ['Bolt', -999],
    ['Nut', 7],
  ];
  const read = async (rules, options) => {
    const bytes = await xlsxOf({ 'Stock (new)': stock, Workings: stock, 2024: stock });
    return (await readTables(bytes, { fileName: '/drive/in/a.xlsx', rules, ...options })).tables;
  };
  const sheetsOf = async (...args) => (await read(...args)).map(({ sheet }) => sheet);

  test('the first that fits a sheet', async () => {
    const tables = await read([
      { files: 'other/*', skip: true },
      { files: 'in/*.XLSX', sheet: '* (new)', options: { missingValues: [-999] } },
      { sheet: 'workings', skip: true },
      { tables: [{ range: 'A1:A' }] },
    ]);
    expect(tables.map(({ sheet, rows }) => [sheet, rows[0]])).toEqual([
      ['2024', ['Bolt']],
      ['Stock (new)', ['Bolt', null]],
    ]);
  });

  test('the other options win over it', async () => {
    expect(await sheetsOf([{ skip: true }])).toEqual([]);
    expect(await sheetsOf([{ sheet: 2024, skip: true }], { sheets: ['2024'] })).toEqual(['2024']);
    const rules = [{ tables: [{ range: 'A1:A', headerRows: 1 }], options: { rowLimit: 2 } }];
    const [table] = await read(rules, { range: 'A1:B3', headerRows: 0, rowLimit: 1 });
    expect(table.rows).toEqual([['Part', 'Count']]);
  });

  test("a text file is read with its rule's options", async () => {
    const csv = new TextEncoder().encode('Day,Count\n01/02/2024,5\n03/04/2024,6\n');
    const { tables } = await readTables(csv, { rules: [{ sheet: '*', options: { dateOrder: 'dmy' } }] });
    expect(tables[0].rows[0]).toEqual(['2024-02-01', 5]);
  });

  test('a glob starts at the folder of its rules', () => {
    const fits = (files, path) => rulesForFile([{ files }], path).length === 1;
    expect([fits('*.csv', 'a.csv'), fits('*.csv', 'in/a.csv'), fits('**/*.{csv,tsv}', 'in/.a.tsv')]).toEqual([
      true,
      false,
      true,
    ]);
    expect([fits('Report (*) +1.xlsx', 'Report (2) +1.xlsx'), fits('./in/*', 'in\\a')]).toEqual([true, true]);
  });
});

describe('drift', () => {
  const columns = (types) => Object.entries(types).map(([name, type]) => ({ name, type }));

  test('names the columns that have gone, come or changed their type', () => {
    const before = columns({ Order: 'text', Amount: 'number', Due: 'date', Note: 'empty' });
    expect(
      compareColumns(before, columns({ note: 'text', Due: 'date', 'Amount ': 'number', ORDER: 'text' })),
    ).toBeUndefined();
    expect(compareColumns(before, columns({ Order: 'text', Sum: 'number', Due: 'text', Note: 'text' })).message).toBe(
      'the columns have changed: "Amount" is gone; "Sum" is new; "Due" was date, and is text.',
    );
  });

  test('is noticed between the files of one rule', () => {
    const history = new ColumnHistory();
    const month = (sheet) => codes(history.check(tablesBy(sheet, { tables: [{ anchor: 'Order' }] })[0]));
    const renamed = draw`
      Order | Part | Sum
      B-1   | Bolt | 4
      B-2   | Nut  | 6`;
    expect([month(orders), month(orders), month(renamed)]).toEqual([[], [], ['columns-changed']]);
  });
});
