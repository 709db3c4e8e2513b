// The label columns are all those at the left that say what a row is about: names, codes, dates and years.
// They end at the first column of measurements.
import { CellKind, findCell } from '@eparse/workbook';
import { isProse, measureText } from '../../cell-text/wording';
import type { Body } from '../body';
import { type ColumnProfile, countFilled, countNumbers, holdsNumbers, listNumberColumns } from '../column-profile';
import type { TableCells } from '../table-parts';
import { LIMITS } from '../weights';
import { namesCodes, namesLevels, namesPeriods, namesQuantity, namesRemarks, namesUnits } from '../words/headers';
import { isUnit } from '../words/units';
import { holdsIdentifiers } from './identifiers';
import { countKeyColumns, isSerial } from './row-header';

const MAX_LABEL_COLUMNS = 12;
/** Fewer numbers than this can be evenly spaced, or of one length, by chance. */
const MIN_PATTERN_LENGTH = 5;
const MAX_PATTERN_CELLS = 50;
const MIN_IDENTIFIER_DIGITS = 9;
const MIN_PROSE_LENGTH = 80;

/** A `possible code` is a label only where a sure one follows it. */
type ColumnKind = 'words' | 'period' | 'code' | 'possible code' | 'measure' | 'prose' | 'empty';

export interface Context {
  body: Body;
  profile: ColumnProfile;
  /** The last header of each column. */
  headers: string[];
  /** The kinds of the filled columns to the left. */
  before: ColumnKind[];
}

const listSteps = (numbers: number[]): number[] => numbers.slice(1).map((number, index) => number - numbers[index]!);
export const share = <T>(items: T[], test: (item: T) => boolean): number => items.filter(test).length / items.length;
const countDigits = (number: number): number => String(Math.trunc(number)).length;

/** 65, 65.5, 66: the points at which the other columns were measured. */
function isEvenlySpaced(numbers: number[]): boolean {
  const steps = listSteps(numbers);
  const step = steps[steps.length >> 1]!;
  if (numbers.length < MIN_PATTERN_LENGTH || step === 0) return false;
  return share(steps, (other) => Math.abs(other - step) < 1e-3 * Math.abs(step)) >= 0.8;
}

/** 1, 2, 3, 1, 2: line numbers, months or quarters, which may start again. */
const countsUp = (numbers: number[]): boolean =>
  numbers.length >= MIN_PATTERN_LENGTH &&
  numbers.every(Number.isInteger) &&
  share(listSteps(numbers), (step) => step === 1) >= 0.7;

/** 1, 12, 120, 13, 2: accounts in the order of their digits, where some continue the one above. */
const areNested = (codes: string[]): boolean =>
  codes.every((code, at) => at === 0 || code > codes[at - 1]!) &&
  codes.filter((code, at) => at > 0 && code.startsWith(codes[at - 1]!)).length > 1;

/** Years in a column repeat or lie close together. Amounts that look like years do not. */
const areYears = (numbers: number[]): boolean =>
  numbers.some((number) => number % 50 !== 0) && share(listSteps(numbers), (step) => Math.abs(step) <= 5) >= 0.5;

/** The first cells of a column that are neither words nor marks. Further down the sample skips rows, which hides a pattern. */
function listFirstValues(body: Body, column: number): number[] {
  const { sample } = body;
  const cells: number[] = [];
  for (let index = 0, seen = 0; index < sample.length && seen < MAX_PATTERN_CELLS; index++) {
    const cell = body.cellAt(sample[index]!, column);
    if (cell < 0 || body.isWord(cell)) continue;
    seen++;
    if (body.typeOf(cell) !== 'mark') cells.push(cell);
  }
  return cells;
}

function classifyNumbers(column: number, context: Context): ColumnKind {
  const { body, profile, headers, before } = context;
  const { kinds } = body.grid;
  const cells = listFirstValues(body, column);
  if (cells.some((cell) => kinds[cell] === CellKind.Boolean || kinds[cell] === CellKind.Duration)) return 'measure';
  const texts = cells.filter((cell) => kinds[cell] === CellKind.Text).map((cell) => body.content(cell));
  if (texts.length > 0 && share(texts, (text) => /^0\d[\d.]*$|^\d+\.\d*\.[\d.]*$/.test(text)) >= 0.3) return 'code';

  const numbers = cells.map((cell) => body.number(cell)).filter((number) => !Number.isNaN(number));
  if (numbers.length <= cells.length / 2) return 'measure';
  const header = headers[column]!;
  if (namesQuantity(header)) return 'measure';
  const isFirst = before.length === 0;
  const areWhole = numbers.every((number) => Number.isInteger(number) && number >= 0);
  if (profile.years[column]! >= Math.max(1, 9 * profile.figures[column]!)) {
    const headsAmounts = /^\d{4}$/.test(header);
    if (isFirst || namesPeriods(header) || (!headsAmounts && areYears(numbers))) return 'period';
  }
  if (areWhole && namesPeriods(header) && (isFirst || numbers.every((number) => number <= 53))) return 'period';
  if ((namesCodes(header) && (areWhole || isFirst)) || holdsIdentifiers(body, profile, headers, column)) return 'code';
  if (isFirst && areWhole && namesLevels(header) && numbers.every((number) => number < 10)) return 'code';
  // A list may be in the order of its amounts, which then fall, or are round and of several lengths.
  const areOfOneLength = numbers.every((number) => number >= 0 && countDigits(number) === countDigits(numbers[0]!));
  const areAmounts = areOfOneLength
    ? listSteps(numbers).every((step) => step < 0)
    : numbers.every((number) => number % 5 === 0) && !isEvenlySpaced(numbers);
  if (
    isFirst &&
    header !== '' &&
    profile.words[column + 1]! > 0 &&
    ((areAmounts && numbers[0]! < 1000) || isUnit(header))
  )
    return 'measure';
  if (isFirst && header !== '' && (isSerial(numbers) || isEvenlySpaced(numbers))) return 'code';
  if (countsUp(numbers) && numbers[0]! <= 1 && (header !== '' || !isFirst)) return 'code';
  // Between two columns of names, only codes go without a header.
  const isNamelessAmongNames = header === '' && headers[column + 1] === '' && profile.words[column + 1]! > 0;
  if (isNamelessAmongNames && areWhole && areOfOneLength && headers.at(-1) !== '') return 'possible code';
  if (before.includes('words') || before.includes('period')) return 'measure';
  const isLong = areWhole && areOfOneLength && countDigits(numbers[0]!) >= MIN_IDENTIFIER_DIGITS;
  if (isLong && before.includes('code') && numbers.length >= MIN_PATTERN_LENGTH) return 'code';
  const isSorted = listSteps(numbers).every((step) => step >= 0);
  const areDigitTexts = texts.length > cells.length / 2 && texts.every((text) => /^[\d.]+$/.test(text));
  const looksLikeCodes =
    isSorted ||
    areNested(numbers.map(String)) ||
    ((areWhole || before.includes('code')) && areOfOneLength && numbers[0]! >= 10) ||
    (isFirst && (areDigitTexts || (areWhole && header === '' && headers.some((other) => other !== ''))));
  return looksLikeCodes && numbers.length > 2 ? 'possible code' : 'measure';
}

/** Long texts that differ from row to row are remarks. One long text in every row is the name of an indicator. */
export function holdsProse(column: number, { body, headers }: Context): boolean {
  const { values, texts } = body.grid;
  const cells = body.cellsInColumn(body.sample.slice(0, 20), column).filter((cell) => body.isWord(cell));
  const bytes = cells.reduce((sum, cell) => sum + texts.offsets[values[cell]! + 1]! - texts.offsets[values[cell]!]!, 0);
  const isNamedSo = namesRemarks(headers[column]!);
  if (bytes < cells.length * MIN_PROSE_LENGTH * (isNamedSo ? 0.25 : 0.5)) return false;
  const contents = body.contents(cells);
  const isLong = (text: string): boolean => text.length >= MIN_PROSE_LENGTH || (isProse(text) && /[.。]$/.test(text));
  return new Set(contents).size > cells.length / 2 && (isNamedSo || share(contents, isLong) > 0.4);
}

/** A column of currency signs, or a nameless one with a flag in some rows, right before the numbers that they belong to. */
function holdsSigns(column: number, { body, profile, headers }: Context): boolean {
  if (!holdsNumbers(profile, column + 1)) return false;
  const texts = body.contents(body.cellsInColumn(body.sample, column));
  const mayBeFlags =
    headers[column] === '' && headers[column + 1] !== '' && texts.length < countFilled(profile, column + 1);
  return texts.every((text) => (mayBeFlags ? /^[*†epr\p{Sc}]$/iu : /^\p{Sc}$/u).test(text));
}

function classifyColumn(column: number, context: Context): ColumnKind {
  const { profile, before, headers, body } = context;
  const words = profile.words[column]!;
  const periods = profile.periods[column]!;
  const numbers = countNumbers(profile, column);
  const isOwnYear = /^(?:19|20)\d\d/.test(headers[column]!) && headers[column] !== headers[column - 1];
  if (countFilled(profile, column) === 0) return isOwnYear ? 'measure' : 'empty';
  if (before.length > 0 && numbers === 0 && holdsSigns(column, context)) return 'measure';
  if (words > 0 && words + periods > numbers + profile.marks[column]!)
    return before.includes('words') && holdsProse(column, context) ? 'prose' : 'words';
  const isScale = (cell: number): boolean => body.number(cell) === 1000;
  if (words > 0 && namesUnits(headers[column]!) && listFirstValues(body, column).every(isScale)) return 'words';
  // Beside a name, a time is more often how long something took.
  const isTime = (cell: number): boolean => body.grid.kinds[cell] === CellKind.Time;
  if (periods > numbers)
    return before.includes('words') && listFirstValues(body, column).some(isTime) ? 'measure' : 'period';
  if (namesRemarks(headers[column]!) && (before.length > 0 || numbers > 0) && profile.years[column] === 0)
    return 'possible code';
  // A dash may stand for a label, or be the bullet before the next column's.
  const areLabels = before.length === 0 || (3 * words >= profile.marks[column]! && !/\d/.test(headers[column]!));
  if (numbers === 0) return words > 0 && areLabels ? 'words' : 'measure';
  // Over a series of years, the corner may name the rows of the header: `Unit`, `Notes`.
  const mayBeSeries = before.length === 0 && profile.figures[column] === 0;
  if (mayBeSeries && areYears(listFirstValues(body, column).map((cell) => body.number(cell)))) return 'period';
  const kind = classifyNumbers(column, context);
  // Ages from 0 to `85 and over`, or line numbers among a few names.
  const isMixed = before.length === 0 && words > 0.2 * body.sample.length;
  return isMixed && kind !== 'period' ? 'code' : kind;
}

/** Labels that are merged over several columns make labels of them all. */
function widenToMerges({ grid, area, merges, headerRows }: TableCells, count: number, limit: number): number {
  const ends = merges
    .filter(({ top, left }) => top >= area.top + headerRows && left < area.left + count)
    .filter(({ top, left }) => findCell(grid, top, left) >= 0)
    .map(({ right }) => right - area.left + 1)
    .filter((end) => end > count && end <= limit);
  return ends.reduce((widest, end) => Math.max(widest, end), count);
}

/** `headers` has the last header of each column. */
export function countLabelColumns(table: TableCells, body: Body, profile: ColumnProfile, headers: string[]): number {
  const context: Context = { body, profile, headers, before: [] };
  let count = 0;
  let firstOther = 0;
  for (; firstOther < Math.min(body.width, MAX_LABEL_COLUMNS + 1); firstOther++) {
    const kind = classifyColumn(firstOther, context);
    if (kind === 'empty') continue;
    if (kind === 'measure' || kind === 'prose') break;
    context.before.push(kind);
    if (kind !== 'possible code') count = firstOther + 1;
  }
  const hasValues = headers.some(
    (_, column) => column >= count && countNumbers(profile, column) + profile.marks[column]! > profile.words[column]!,
  );
  // In a table of texts alone, nothing tells labels from values but the need to tell the rows apart.
  if (!hasValues || count > MAX_LABEL_COLUMNS) return countKeyColumns(body, table.headerRows > 0);
  let firstFilled = count;
  while (countFilled(profile, firstFilled) === 0) firstFilled++;
  return count === 0 ? 0 : widenToMerges(table, count, firstFilled);
}

// Right of a column of values, two kinds of column are labels: identifiers, and the names of rows that have none yet.

/** Words in most rows that are no remarks, flags or units. */
function holdsNames(column: number, context: Context): boolean {
  const { body, profile, headers } = context;
  if (column >= body.width || profile.words[column]! < LIMITS.namedShare * body.sample.length) return false;
  if (namesRemarks(headers[column]!) || namesUnits(headers[column]!) || holdsProse(column, context)) return false;
  const texts = body.contents(body.cellsInColumn(body.sample, column));
  return (
    new Set(texts).size > 1 &&
    share(texts, (text) => measureText(text) > LIMITS.flagLength && !isUnit(text, true)) > 0.5
  );
}

/** Whether the leading labels say what the rows are. Line numbers do not, and neither do dates that come again. */
function areRowsNamed({ headerColumns }: TableCells, { body, profile }: Context): boolean {
  const some = (counts: number[]): boolean =>
    counts.slice(0, headerColumns).some((count, column) => count > profile.figures[column]!);
  if (some(profile.words) || some(profile.years)) return true;
  return (
    some(profile.periods) &&
    new Set(body.sample.map((line) => body.joinContents(line, headerColumns))).size === body.sample.length
  );
}

/** `headers` has the last header of each column. */
export function findLaterLabelColumns(
  table: TableCells,
  body: Body,
  profile: ColumnProfile,
  headers: string[],
): number[] {
  const context: Context = { body, profile, headers, before: [] };
  const numberColumns = listNumberColumns(profile, table.headerColumns);
  const labels = numberColumns.filter((column) => holdsIdentifiers(body, profile, headers, column));
  if (!numberColumns.some((column) => profile.figures[column]! > 0 && !labels.includes(column))) return [];
  if (areRowsNamed(table, context)) return labels;
  let column = table.headerColumns;
  while (column < body.width && !holdsNames(column, context)) column++;
  // Far along a record of mixed facts, a text is one more of them. Right of figures alone it is what they are about.
  const passed = [...headers.keys()]
    .slice(table.headerColumns, column)
    .filter((other) => countFilled(profile, other) > 0);
  const isFact = (other: number): boolean =>
    profile.words[other]! + profile.periods[other]! > profile.figures[other]! + profile.years[other]!;
  if (passed.length > LIMITS.columnsBeforeName && passed.some(isFact)) return labels;
  while (holdsNames(column, context)) labels.push(column++);
  return labels.sort((a, b) => a - b);
}
