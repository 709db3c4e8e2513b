import fc from 'fast-check';
import { sheetOf, tablesOf } from '../draw';
import { createRandom, seeds } from './random';

const RUNS = 200;
const check = (property) => fc.assert(property, { seed: 13, numRuns: RUNS, endOnFailure: true });

const NUMBER_KINDS = [
  ({ between }) => between(0, 9),
  ({ between }) => between(1, 500),
  ({ between }) => 50 * between(1, 20),
  ({ between }) => between(100, 99999) / 100,
  ({ between }) => between(-5000, 5000),
  ({ next }) => Math.round(10 ** (1 + 5 * next())),
];
const HEADERS = ['Units', 'Price', 'Stock', 'Score', 'Visits'];

/** Records with one or two labels and some numbers. In some lists, cells are missing. */
function composeList(random) {
  const kinds = Array.from({ length: random.between(1, 5) }, () => NUMBER_KINDS[random.between(0, 5)]);
  const towns = random.next() < 0.5 ? Array.from({ length: 4 }, random.word) : undefined;
  const missing = [0, 0, 0.2][random.between(0, 2)];
  const records = Array.from({ length: random.between(3, 60) }, () => {
    const facts = [...(towns ? [towns[random.between(0, 3)]] : []), ...kinds.map((kind) => String(kind(random)))];
    return [random.word(), ...facts.map((fact) => (random.next() < missing ? '' : fact))];
  });
  return [['Name', ...(towns ? ['Town'] : []), ...HEADERS.slice(0, kinds.length)], ...records];
}

const readWhole = (rows) => {
  const sheet = sheetOf(rows);
  const area = { top: 0, left: 0, bottom: rows.length - 1, right: rows[0].length - 1 };
  return tablesOf(sheet, { detector: () => [{ area, headerRows: 1 }] })[0];
};

test('a plain list keeps every row and column as data, with its own labels and no doubt', () => {
  check(
    fc.property(seeds, (seed) => {
      const rows = composeList(createRandom(seed));
      const table = readWhole(rows);
      expect(table.rowRoles.filter((role) => role !== 'data')).toEqual([]);
      expect(table.columns.filter(({ role }) => role === 'total')).toEqual([]);
      expect(table.doubts).toEqual([]);
      table.rows.forEach((row, index) => expect(row.map(String)).toEqual(expect.arrayContaining(table.rowPath(index))));
    }),
  );
});

/** Groups within groups, each with a total that no word or formatting marks. Returns the rows and the leaves' sums. */
function composeGroup(random, depth, layout) {
  const draw = (values) => [random.word(), ...values.map(String)];
  if (depth === 0) {
    const values = Array.from({ length: layout.width }, () => random.between(100, 99999));
    return { rows: [draw(values)], sums: values };
  }
  const parts = Array.from({ length: random.between(2, 5) }, () => composeGroup(random, depth - 1, layout));
  const sums = parts[0].sums.map((_, column) => parts.reduce((sum, part) => sum + part.sums[column], 0));
  const rows = parts.flatMap((part) => part.rows);
  return { rows: layout.totalsLead ? [draw(sums), ...rows] : [...rows, draw(sums)], sums };
}

test('the data rows of nested totals add up to the grand total', () => {
  check(
    fc.property(seeds, fc.boolean(), (seed, totalsLead) => {
      const random = createRandom(seed);
      const width = random.between(2, 5);
      const { rows, sums } = composeGroup(random, random.between(1, 3), { width, totalsLead });
      const table = readWhole([['Name', ...HEADERS.slice(0, width)], ...rows]);
      const data = table.rows.filter((_, index) => table.rowRoles[index] === 'data');
      expect(sums.map((_, column) => data.reduce((sum, row) => sum + row[column + 1], 0))).toEqual(sums);
      expect(table.doubts).toEqual([]);
    }),
  );
});

test('a staircase costs its cells, not its area', () => {
  const steps = 3000;
  const rows = Array.from({ length: steps }, (_, step) =>
    Object.assign([], { [step]: String(step + 7), [step + 1]: '3' }),
  );
  const sheet = sheetOf(rows);
  const before = process.memoryUsage().arrayBuffers;
  const [table] = tablesOf(sheet, { detector: () => [{ area: sheet.grid.bounds, headerRows: 0 }] });
  expect(table.height * table.width).toBeGreaterThan(9e6);
  expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(5e6);
});
