import type * as Numfmt from 'numfmt';
import { EparseError, optionName } from '../errors';
import { CellKind, type Grid, styleOf, textOf } from '../grid/grid';
import { DAY, valueOf } from '../grid/value';
import { type FormatRole, formatRole, resolveRole } from '.';

/** Day 0 of the calendar in which numfmt counts, when it is told that 1900 was no leap year. */
const DAY_ZERO = Date.UTC(1899, 11, 30);
const OPTIONS = { leap1900: false, dateSpanLarge: true, throws: true };
/** `_)` leaves room for a bracket, and `* ` fills the cell: both only align. */
const ALIGNMENT = /("[^"]*"?|\\.|\[[^\]]*\])|[_*]./g;
const SECTION = /(?:"[^"]*"|\\.|[^;"\\])*;/g;
const FOR_NEGATIVES = /\[<0\]/;

interface Pattern {
  code: string;
  role: FormatRole;
}

let numfmt: typeof Numfmt | undefined;
const patterns = new Map<string, Pattern | undefined>();
const MAX_PATTERNS = 10_000;

/**
 * Makes `shownText` ready. Reading with the option `formatted` calls it; call it yourself for a grid from another thread.
 */
export async function loadNumberFormatter(): Promise<void> {
  numfmt ??= await import('numfmt');
}

/** Undefined for a code that is not valid, which a spreadsheet program shows as General. */
function findPattern(formatter: typeof Numfmt, numberFormat: string): Pattern | undefined {
  if (patterns.has(numberFormat)) return patterns.get(numberFormat);
  if (patterns.size === MAX_PATTERNS) patterns.clear();
  const code = numberFormat.replace(ALIGNMENT, '$1');
  const pattern = formatter.isValidFormat(code) ? { code, role: formatRole(code) } : undefined;
  patterns.set(numberFormat, pattern);
  return pattern;
}

/** Spreadsheets keep 15 digits, so `0.1 + 0.2` is shown as 0.3. How many of them fit a column is not imitated. */
const showGeneral = (number: number): string => String(Number(number.toPrecision(15))).replace('e', 'E');

/** numfmt counts the minutes of a negative time up from the hour before it, so it is given the time's size. */
function showNegative(formatter: typeof Numfmt, code: string, days: number): string {
  const sections = (`${code};`.match(SECTION) ?? []).map((section) => section.slice(0, -1));
  const conditional = sections.findIndex((section) => FOR_NEGATIVES.test(section));
  const own = conditional >= 0 ? sections[conditional]!.replace(FOR_NEGATIVES, '') : sections[1];
  const hasOwn = own !== undefined && !own.includes('@');
  if (own === '') return '';
  return `${hasOwn ? '' : '-'}${formatter.format(hasOwn ? own : sections[0]!, days, OPTIONS).trim()}`;
}

/**
 * A cell as its sheet shows it, with the marks and month names of American English unless its format names a language.
 * The workbook must have been read with the option `formatted`. The blank cell -1 gives empty text.
 *
 * @example
 * const { grid } = (await readWorkbook(bytes, { formatted: true })).sheets[0];
 * shownText(grid, findCell(grid, 1, 2)); // '7.5%', where valueOf gives 0.075
 */
export function shownText(grid: Grid, cell: number): string {
  if (!numfmt)
    throw new EparseError(
      'bad-option',
      `values can be shown only in a file that is read with ${optionName('formatted')}.`,
    );
  if (cell < 0) return '';
  const [kind, value] = [grid.kinds[cell]!, grid.values[cell]!];
  if (kind === CellKind.Error) return textOf(grid, cell);
  if (kind === CellKind.Boolean) return value ? 'TRUE' : 'FALSE';
  const { numberFormat } = styleOf(grid, cell);
  const pattern = numberFormat ? findPattern(numfmt, numberFormat) : undefined;
  if (kind === CellKind.Text) {
    const text = textOf(grid, cell);
    return pattern?.code.includes('@') ? numfmt.format(pattern.code, text, OPTIONS) : text;
  }
  if (kind === CellKind.Number) {
    // A number under a date's format lies outside the calendar.
    const isGeneral =
      !pattern || resolveRole(pattern.role, value) !== 'number' || /^(?:general|@)$/i.test(pattern.code);
    return isGeneral ? showGeneral(value) : numfmt.format(pattern.code, value, OPTIONS).trim();
  }
  if (!pattern || pattern.role === 'number') return String(valueOf(grid, cell));
  if (kind === CellKind.Duration && value < 0) return showNegative(numfmt, pattern.code, -value / DAY);
  return numfmt.format(pattern.code, (kind === CellKind.Date ? value - DAY_ZERO : value) / DAY, OPTIONS).trim();
}
