import fc from 'fast-check';
import { GridBuilder, CellKind, inferValues, valueOf } from '../../src/internal';
import { read } from './read';

const small = (min, max) => fc.integer({ min, max });
const spelled = (parts, spell) => fc.tuple(...parts).map((values) => spell(...values));
const padded = (number) => String(number).padStart(2, '0');

/** In each family, two different texts mean two different things. Few choices make near misses common. */
const FAMILIES = {
  'clause numbers': spelled([small(1, 2), fc.constantFrom(1, 2, 10, 11, 20, 100)], (a, b) => `${a}.${b}`),
  amounts: spelled([fc.constantFrom('$', '€', '¥', 'CA$', 'NGN ', 'kr '), small(1, 3)], (unit, n) => `${unit}${n}.50`),
  'debits and credits': spelled([small(1, 2), fc.constantFrom('', ' DR', ' CR')], (n, side) => `${n}.00${side}`),
  'long ids': small(1000, 1009).map((end) => `730045129876003${end}`),
  'long decimals': small(1, 9).map((end) => `1.00000000000000000${end}`),
  'fine times': small(1, 2000).map((micro) => `2025-03-01T09:30:00.${String(micro).padStart(6, '0')}`),
  zones: spelled([small(8, 9), fc.constantFrom('', 'Z', '+01:00', ' EST')], (h, zone) => `2025-03-01 0${h}:30${zone}`),
  'sort codes': spelled([small(1, 40), small(1, 20), small(1, 99)], (...parts) => parts.map(padded).join('-')),
  'padded codes': spelled([fc.constantFrom('', '0', '00'), small(1, 3)], (zeros, n) => `${zeros}${n}`),
};

function convertCells(cells) {
  const builder = new GridBuilder();
  cells.forEach((cell, row) =>
    typeof cell === 'string' ? builder.addText(row, 0, cell) : builder.add(row, 0, CellKind.Number, cell),
  );
  const grid = builder.finish();
  inferValues([{ grid }], {});
  return cells.map((_, cell) => valueOf(grid, cell));
}

const secondColumn = async (file) => (await read(file)).rows.slice(1).map((row) => row[1]);

const READERS = {
  CSV: (texts) => secondColumn(`Item,Value\n${texts.map((text) => `x1,${text}\n`).join('')}`),
  HTML: (texts) => secondColumn(`<table><tr><td>Item<td>Value${texts.map((text) => `<tr><td>x1<td>${text}`).join('')}`),
  "a workbook's texts": convertCells,
};

describe.each(Object.entries(READERS))('in %s', (_, readColumn) => {
  test.each(Object.entries(FAMILIES))('different %s stay different', async (_, text) => {
    const staysDifferent = async (texts) => expect(new Set(await readColumn(texts)).size).toBe(texts.length);
    const column = fc.uniqueArray(text, { minLength: 2, maxLength: 5 });
    await fc.assert(fc.asyncProperty(column, staysDifferent), { seed: 1, numRuns: 60 });
  });

  test('amounts are numbers exactly where they have one currency', async () => {
    const amounts = fc.array(fc.tuple(fc.constantFrom('$', '€', 'KES '), small(1, 99_999)), {
      minLength: 1,
      maxLength: 4,
    });
    const keepsWhatVaries = async (column) => {
      const texts = column.map(([unit, cents]) => unit + (cents / 100).toFixed(2));
      const varies = column.some(([unit]) => unit !== column[0][0]);
      expect(await readColumn(texts)).toEqual(varies ? texts : column.map(([, cents]) => cents / 100));
    };
    await fc.assert(fc.asyncProperty(amounts, keepsWhatVaries), { seed: 1, numRuns: 100 });
  });
});

test('a text in a workbook does not become a number that its column has as another label', () => {
  expect(convertCells([1.1, 1.9, '1.10', 1.11])).toEqual([1.1, 1.9, '1.10', 1.11]);
  expect(convertCells([1.5, '1.50', '2.25'])).toEqual([1.5, 1.5, 2.25]);
});

test('labels say nothing about the decimal mark of other columns', async () => {
  expect((await read('a;b;c\n1.1;1.200;0,5\n1.10;3.400;2,5')).rows[2]).toEqual(['1.10', 3400, 2.5]);
});

const convertColumn = (header, texts) =>
  secondColumn(`Item;${header}\n${texts.map((text) => `x1;${text}\n`).join('')}`);

test.each([
  ['Python', ['3.7', '3.10', '3.12']],
  ['Version', ['3.12', '2.7', '3.10']],
  ['Sort code', ['20-11-45', '30-12-18', '23-05-80']],
  ['batch_id', ['1E5', '2E3']],
  ['List', ['TOP 100', 'TOP 500']],
])('under %s, %j stay text', async (header, texts) => {
  expect(await convertColumn(header, texts)).toEqual(texts);
});

test.each([
  ['Price', ['3.12', '2.7', '3.10'], [3.12, 2.7, 3.1]],
  ['Release date', ['20-11-45', '30-12-18'], ['2045-11-20', '2018-12-30']],
  ['Amount', ['COP 50000', 'COP 12000'], [50000, 12000]],
  ['Gold', ['XAU 1.50', 'XAU 2.25'], [1.5, 2.25]],
  ['Sum', ['Dr 12.50', 'Cr 4.00', '1.25 (DR)', '2.00 (CR)', '3.00 DB'], [-12.5, 4, -1.25, 2, -3]],
])('under %s, %j are values', async (header, texts, values) => {
  expect(await convertColumn(header, texts)).toEqual(values);
});

test('decibels are no debits', async () => {
  expect(await convertColumn('Noise', ['60 DB', '75 DB'])).toEqual(['60 DB', '75 DB']);
});
