import { xlsxOf } from '@eparse/testing';
import { readTables } from '../../src';
import { draw, tablesOf } from '../draw';

const csv = async (text, options = {}) =>
  (await readTables(Buffer.from(text), { fileName: 'sales.csv', ...options })).tables[0];

const SALES = `Sales (£ thousand)
,,
Region,2023,2024p
North 1/,412,380
South,175,..
West,64,95.3 *
Total,651,475.3
`;

test('a fact is a number with all that it means', async () => {
  expect((await csv(SALES)).facts()[1]).toEqual({
    ...{ row_label: 'North', column_label: '', period: '2024', period_start: '2024-01-01', period_end: '2024-12-31' },
    ...{ value: 380, flag: 'p', unit: '£', scale: 1000, role: 'data' },
    ...{ title: 'Sales (£ thousand)', table: 'Sales (£ thousand)', file: 'sales.csv', sheet: 'Sheet1' },
    ...{ cell: 'C4', hidden: false },
  });
});

test("a placeholder is a fact, and a cell's own flag comes before its period's", async () => {
  const facts = (await csv(SALES)).facts().filter(({ cell }) => cell === 'C5' || cell === 'C6');
  expect(facts.map(({ value, flag }) => [value, flag])).toEqual([
    [null, '..'],
    [95.3, '*'],
  ]);
});

test('dataOnly leaves the totals out, unless they are kept', async () => {
  const count = async (options) => (await csv(SALES, options)).facts().filter(({ role }) => role === 'total').length;
  expect([await count({}), await count({ dataOnly: true }), await count({ dataOnly: true, keepTotals: true })]).toEqual(
    [2, 0, 2],
  );
});

test('a number in a field is a fact, but not a year or a code', () => {
  const [table] = tablesOf(draw`
    **Loan**
    Principal (€) | 60000
    Year          | 2025
    Contract no.  | 1042

    Part     | Interest | Repaid
    Building | 2700     | 10967.5
    Machines | 2206.5   | 11461`).slice(-1);
  expect(table.facts().filter(({ role }) => role === 'field')).toMatchObject([
    { row_label: 'Principal', value: 60000, unit: '€', period: '2025', cell: 'B2' },
  ]);
});

test('a fact is hidden if its row or its column is', () => {
  const sheet = draw`
    Depot | Stock | Sales
    North | 412   | 380
    South | 175   | 291`;
  const [table] = tablesOf({ ...sheet, hiddenRows: [{ first: 2, last: 2 }], hiddenColumns: [{ first: 1, last: 1 }] });
  expect(table.facts().map(({ hidden }) => hidden)).toEqual([true, false, true, true]);
});

test('a raised digit leaves a label if a note explains it', () => {
  const [table] = tablesOf(
    draw`
    Gas     | 2022 | 20231␣
    Coast1  | 412  | 380
    CO2     | 175  | 291
    Zone 1  | 64   | 23

    1 Provisional.
    2 Revised.`,
    { headerRows: 1 },
  );
  expect(new Set(table.facts().map(({ row_label }) => row_label))).toEqual(new Set(['Coast', 'CO2', 'Zone 1']));
  expect(table.facts()[1].period).toBe('2023');
});

describe('rules', () => {
  const STOCK = 'Week of 4 March 2024\nStock 2023\n\nTown,Value,Share\nSt. George,412,4.5%\nElmby,175,12.0%\n';
  const first = async (rule) => (await csv(STOCK, { rules: [rule] })).facts().slice(0, 2);

  test.each([
    ['kg', ['kg', 1], ['kg', 1]],
    ['€ million', ['€', 1e6], ['€', 1e3]],
  ])('replace the unit with %s also where a format divides', async (unit, ...measures) => {
    const rows = [['Output, $ million'], ['Item', 'A', 'B'], ['Bolt', 1.5, 2000], ['Nut', 5, 7000]];
    const file = await xlsxOf({ Output: rows }, (book) => (book.worksheets[0].getColumn('C').numFmt = '#,##0,'));
    const { tables } = await readTables(file, { rules: [{ unit }] });
    expect(
      tables[0]
        .facts()
        .slice(0, 2)
        .map((fact) => [fact.unit, fact.scale]),
    ).toEqual(measures);
  });

  test('give a unit, a period and other labels', async () => {
    expect(
      await first({ unit: '€ thousand', period: '2024-Q2', aliases: { 'st. george': 'Saint George' } }),
    ).toMatchObject([
      { row_label: 'Saint George', period: '2024-Q2', unit: '€', scale: 1000 },
      { unit: '%', scale: 1 },
    ]);
  });

  test('take the period from a cell', async () => {
    expect((await first({ tables: [{ range: 'A4:C', period: 'A1' }] }))[0].period).toBe('2024-03-04');
  });

  test('are refused if their period is none', async () => {
    await expect(first({ period: 'A4' })).rejects.toThrow('is in Sheet1!A4, which holds "Town"');
    await expect(first({ period: 'soon' })).rejects.toThrow('is "soon"');
  });
});
