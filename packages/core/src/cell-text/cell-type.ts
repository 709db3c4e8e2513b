// What a cell is to a reader, whatever its kind in the file: `1,204*` is a figure, and 2024 may be a heading.
import { CellKind, type Grid, textOf } from '@eparse/workbook';

/** A `period` is a year or a date, which can head a column as well as fill one. A `mark` stands for a missing figure. */
export type CellType = 'word' | 'figure' | 'period' | 'mark';

const anyOf = (...patterns: RegExp[]): RegExp =>
  new RegExp(`^(?:${patterns.map(({ source }) => source).join('|')})$`, 'u');

const PERIOD = anyOf(
  // 2024, 2023/24, 2024-03-01, 2024 (p)
  /(?:19|20)\d\d(?:\s?[-–/]\s?\d{1,4}){0,2}(?:\s?\(\w\)|\*+|[ T]\d\d?:\d\d\S*)?/u,
  // 1.3.24, 01/03/2024 09:30
  /\d\d?[-./]\d\d?[-./](?:19|20)?\d\d(?: \d\d?:\d\d.*)?/u,
  // 2024 in Arabic or Persian digits, and the years 1300 to 1499 of the calendars that go with them
  /(?:١[٣٤٩]|٢٠)[٠-٩]{2}|(?:۱[۳۴۹]|۲۰)[۰-۹]{2}/u,
);
const FIGURE = anyOf(
  // 1,204*, (€ 5), <0.1, 12% [10-14]
  /[(<>≤≥~±*\s]*[-+−–▲△]?\s?\p{Sc}?\s?-?[.,]?\p{Nd}[\p{Nd}\s.,'’٫٬]*(?:[eE][-+]?\d+)?[%‰٪\p{Sc})*†‡!\s]*(?:[[(]\P{L}*[\])])?/u,
  // 12.5 p, 1,204 kr
  /[-+−]?\d[\d ]*[.,][\d.,]*\d\s?\(?\p{L}{1,3}\)?/u,
);
const MARK = anyOf(
  /[-–—−－.…:*†‡#!?/_~·\s]+/u,
  /\(?(?:[xX×]|[nN][./]?[acdsACDS]\.?|NaN|null|NULL)\)?/u,
  /\([A-Za-z†‡—-]\)/u,
);
/** The patterns backtrack, so they are not tried on longer texts. */
const MAX_PATTERN_LENGTH = 40;

export const isYear = (value: number): boolean => value >= 1900 && value <= 2100 && Number.isInteger(value);

export function classifyText(text: string): CellType {
  if (text.length > MAX_PATTERN_LENGTH) return 'word';
  if (PERIOD.test(text)) return 'period';
  if (FIGURE.test(text)) return 'figure';
  return MARK.test(text) ? 'mark' : 'word';
}

const isLetter = (byte: number): boolean => (byte | 32) >= 97 && (byte | 32) <= 122;

/** Most texts start with a Latin letter and are longer than any mark, which shows without decoding them. */
function isPlainlyWord({ texts: { bytes, offsets } }: Grid, text: number): boolean {
  const end = offsets[text + 1]!;
  let start = offsets[text]!;
  while (start < end && bytes[start] === 32) start++;
  return end - start > 'null'.length && isLetter(bytes[start]!) && bytes[start + 'null'.length] !== 32;
}

const TYPES: CellType[] = ['word', 'figure', 'period', 'mark'];

/** For each pool of texts, 1 + the index in `TYPES` of each text that has been classified. */
const knownTypes = new WeakMap<Grid['texts'], Uint8Array>();

/** Returns a function that gives the type of a grid's cell. The sheets of a workbook share its texts, and the work. */
export function createClassifier(grid: Grid): (cell: number) => CellType {
  const { kinds, values, texts } = grid;
  const known = knownTypes.get(texts) ?? new Uint8Array(texts.count);
  knownTypes.set(texts, known);
  return (cell) => {
    const kind = kinds[cell];
    const value = values[cell]!;
    if (kind === CellKind.Number) return isYear(value) ? 'period' : 'figure';
    if (kind === CellKind.Text) {
      known[value] ||= 1 + (isPlainlyWord(grid, value) ? 0 : TYPES.indexOf(classifyText(textOf(grid, cell).trim())));
      return TYPES[known[value] - 1]!;
    }
    if (kind === CellKind.Date || kind === CellKind.Time) return 'period';
    return kind === CellKind.Error ? 'mark' : 'figure';
  };
}

const MAX_YEAR_STEP = 10;

/** Years that head columns lie close together. 2000, 2050 and 2100 are more likely amounts. */
export const couldBeYears = (numbers: number[]): boolean =>
  numbers.some((number) => number % 50 !== 0) &&
  (numbers.length === 1 || numbers.some((number, index) => Math.abs(number - numbers[index - 1]!) <= MAX_YEAR_STEP));
