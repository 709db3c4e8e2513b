// The benchmark's sheets. They are seeded, so every run reads the same cells.
import type { Cell } from './write-xlsx';

interface Random {
  fraction: () => number;
  below: (limit: number) => number;
  word: () => string;
}

function seeded(seed: number): Random {
  let state = seed;
  const fraction = (): number => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
  const below = (limit: number): number => Math.floor(fraction() * limit);
  const word = (): string => String.fromCharCode(...Array.from({ length: 5 + below(20) }, () => 97 + below(26)));
  return { fraction, below, word };
}

const times = <T>(length: number, make: (index: number) => T): T[] => Array.from({ length }, (_, index) => make(index));
const YEAR_2000 = 36_526;

/** The benchmark workbook: an integer, a decimal, a date, a boolean and a unique text in each row. */
export function* typedRows(count: number): Generator<Cell[]> {
  const { fraction, below, word } = seeded(1);
  yield ['number', 'decimal', 'date', 'boolean', 'text'];
  for (let row = 0; row < count; row++)
    yield [below(1e6), fraction() * 1000, { serial: YEAR_2000 + below(9000) }, fraction() < 0.5, word()];
}

export function* repeatedStrings(): Generator<Cell[]> {
  const { below, word } = seeded(2);
  const words = times(200, word);
  yield times(10, (column) => `field ${column}`);
  for (let row = 0; row < 250_000; row++) yield [...times(9, () => words[below(words.length)]!), below(1000)];
}

export function* wideRows(): Generator<Cell[]> {
  const { below, word } = seeded(3);
  yield times(500, (column) => `field ${column}`);
  for (let row = 0; row < 5000; row++) yield [word(), ...times(499, () => below(1e6) / 100)];
}

export function* smallTables(count: number): Generator<Cell[]> {
  const { below, word } = seeded(4);
  for (let table = 0; table < count; table++) {
    yield* [
      [`Depot ${table}`],
      ['Part', 'Units', 'Cost'],
      ...times(4, () => [word(), below(100), below(1e4) / 100]),
      [],
      [],
    ];
  }
}

/** A report whose title, last header and first label occur in no other. */
export function* report(number: number): Generator<Cell[]> {
  const { below, word } = seeded(number + 5);
  const years = 4 + below(12);
  yield* [[`Report ${number}`], [], ['Region', ...times(years, (year) => `Year ${year}`), `Measure ${number}`]];
  for (let row = 0, rows = 20 + below(400); row < rows; row++)
    yield [row === 0 ? `Place ${number}` : word(), ...times(years + 1, () => below(1e6) / 10)];
  yield* [[], ['Source: generated.']];
}

/** A monthly edition of one of several reports. Its twelve months roll on, some rows are missing, and some revised. */
export function* edition(report: number, number: number): Generator<Cell[]> {
  const [layout, own] = [seeded(report + 1), seeded(1000 * report + number + 1)];
  const months = times(12, (index) => number + index);
  yield [`Report ${String.fromCharCode(65 + report)} on ${layout.word()}`];
  yield [];
  yield ['Item', ...months.map((month) => new Date(Date.UTC(1990, month)).toISOString().slice(0, 7))];
  for (let row = 0; row < 200; row++) {
    const [label, level] = [layout.word(), 100 + layout.below(1e5)];
    const figures = months.map((month) => level + ((month * 7919 * (row + 1)) % 97) + Number(own.fraction() < 0.1));
    if (own.fraction() < 0.97) yield [label, ...figures];
  }
}
