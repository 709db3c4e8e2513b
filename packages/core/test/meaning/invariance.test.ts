// A table means the same however it is saved or ordered. These properties need no labelled data.
import fc from 'fast-check';
import { FORMATS, readAs, spellRoles } from './formats';
import { createRandom, seeds } from './random';

const HEADERS = ['Units', 'Stock', 'Score', 'Visits'];
const check = (property) => fc.assert(fc.asyncProperty(seeds, property), { seed: 22, numRuns: 15, endOnFailure: true });
const shuffle = (items, random) =>
  items
    .map((item) => [random.next(), item])
    .sort(([a], [b]) => a - b)
    .map(([, item]) => item);
const addUp = (rows) => rows[0].map((_, column) => rows.reduce((sum, row) => sum + row[column], 0));

/** Groups of records with their subtotals, named or not, before or after them, and a total. The last column may be one too. */
function composeReport(seed) {
  const random = createRandom(seed);
  const width = random.between(2, 4);
  const [isNamed, leads, hasTotalColumn] = [0, 1, 2].map(() => random.next() < 0.5);
  const groups = Array.from({ length: random.between(2, 4) }, () => {
    const records = Array.from({ length: random.between(2, 5) }, () => {
      const values = Array.from({ length: width }, () => random.between(100, 99999));
      return {
        label: random.word(),
        role: 'd',
        values: hasTotalColumn ? [...values, values.reduce((a, b) => a + b)] : values,
      };
    });
    const label = `${isNamed ? 'Total ' : ''}${random.word()}`;
    return {
      records,
      subtotal: { label, role: 'T', values: addUp(records.map(({ values }) => values)), parts: records },
    };
  });
  const subtotals = groups.map(({ subtotal }) => subtotal);
  const total = { label: 'Total', role: 'T', values: addUp(subtotals.map(({ values }) => values)), parts: subtotals };
  const header = ['Name', ...HEADERS.slice(0, width), ...(hasTotalColumn ? ['Total'] : [])];
  const list = (ordered) => [
    ...ordered.flatMap(({ records, subtotal }) => (leads ? [subtotal, ...records] : [...records, subtotal])),
    total,
  ];
  return { random, header, groups, list, columns: `l${'d'.repeat(width)}${hasTotalColumn ? 't' : ''}` };
}

const toRows = (header, lines) => [header, ...lines.map(({ label, values }) => [label, ...values.map(String)])];

async function expectRoles(format, rows, lines, columns) {
  const table = await readAs(format, rows);
  const found = [spellRoles(table), table.columns.map(({ role }) => role[0]).join(''), table.doubts];
  expect([format, ...found]).toEqual([format, lines.map(({ role }) => role).join(''), columns, []]);
}

test('in every format, and with numbers stored as text', () =>
  check(async (seed) => {
    const { header, groups, list, columns } = composeReport(seed);
    for (const format of FORMATS) await expectRoles(format, toRows(header, list(groups)), list(groups), columns);
  }));

test('with any placeholder for a withheld figure', () =>
  check(async (seed) => {
    const { header, groups, list, columns } = composeReport(seed);
    const lines = list(groups);
    const rows = toRows(header, lines);
    for (const placeholder of ['..', 'x', 'n/a', '[c]', ':', '(D)']) {
      rows[1 + lines.indexOf(groups[0].records[0])][1] = placeholder;
      await expectRoles('csv', rows, lines, columns);
    }
  }));

test('with its groups, their rows and its columns in another order', () =>
  check(async (seed) => {
    const { random, header, groups, list, columns } = composeReport(seed);
    const lines = list(shuffle(groups, random).map((group) => ({ ...group, records: shuffle(group.records, random) })));
    const order = [0, ...shuffle([...header.keys()].slice(1), random)];
    const reorder = (cells) => order.map((column) => cells[column]);
    await expectRoles('csv', toRows(header, lines).map(reorder), lines, reorder(columns).join(''));
  }));

test('with sum formulas, whether their results were saved or not, as without them', () =>
  check(async (seed) => {
    const { header, groups, list, columns } = composeReport(seed);
    const lines = list(groups);
    const toFormula = (parts, column) =>
      `=${parts.map((part) => 'BCDEF'[column] + (lines.indexOf(part) + 2)).join('+')}`;
    for (const isSaved of [true, false]) {
      const withFormulas = lines.map((line) => ({
        ...line,
        values: line.values.map((value, column) =>
          line.parts ? `${toFormula(line.parts, column)}${isSaved ? `=${value}` : ''}` : value,
        ),
      }));
      await expectRoles('xlsx', toRows(header, withFormulas), lines, columns);
    }
  }));
