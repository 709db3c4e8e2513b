// What number formats say of single cells. It is settled as plain data, since a stored table has no styles.
import { CellKind } from '@eparse/workbook';
import { findLines } from '../../cell-text/lines';
import type { ColumnData, TableData } from '../../table/data';
import { statedUnit } from '../../table/units';
import { divideScale } from '../words/scales';
import { isMoney, isPercentage } from '../words/units';
import { listStyleFormats, type ShownFormat, type StyleFormats } from './format-unit';

/** The unit of a number that is shown in `format`, where its headers or labels say `stated`. Empty for none. */
function correctUnit(stated: string, { unit, isFraction, divisor }: ShownFormat): string {
  if (isFraction) return isPercentage(stated) ? stated : '%';
  const stored = divisor > 1 ? divideScale(stated, divisor) : stated;
  if (unit === null) return stored;
  return stored === '' ? unit : /^per /.test(stored) && isMoney(unit) ? `${unit} ${stored}` : stored;
}

/** What is known of a column's numbers, down to the row last read. */
interface Tally {
  numbers: number;
  /** The count of the last number that was a fraction. */
  lastFraction: number;
  /** The last correction, which the next number most likely needs too. */
  stated: string;
  format: ShownFormat | undefined;
  unit: string;
  isCorrected: boolean;
}

const startTally = (): Tally => ({
  numbers: 0,
  lastFraction: -1,
  stated: '',
  format: undefined,
  unit: '',
  isCorrected: false,
});

function noteFormat(table: TableData, row: number, index: number, format: ShownFormat, tally: Tally): void {
  const { fractions, units } = table.columns[index]!;
  if (format.isFraction) {
    if (tally.lastFraction === tally.numbers - 1) fractions[fractions.length - 1]!.last = row;
    else fractions.push({ first: row, last: row });
    tally.lastFraction = tally.numbers;
  }
  const stated = statedUnit(table, row, index) ?? '';
  if (stated !== tally.stated || format !== tally.format) tally.unit = correctUnit(stated, format);
  tally.stated = stated;
  tally.format = format;
  if (tally.unit === stated) return;
  units[row] = tally.unit;
  tally.isCorrected = true;
}

/** Reads the cells of one row, from `first` up to `end`. */
function readRow(
  table: TableData,
  row: number,
  first: number,
  end: number,
  formats: StyleFormats,
  tallies: Tally[],
): void {
  const { grid, area, columns, headerRows } = table;
  for (let cell = first; cell < end; cell++) {
    const index = grid.columns[cell]! - area.left;
    const format = formats[grid.styleNumbers[cell]!];
    const isValue = grid.kinds[cell] === CellKind.Number && row >= headerRows;
    if (isValue) tallies[index]!.numbers++;
    if (format === undefined) continue;
    if (grid.kinds[cell] === CellKind.Date) columns[index]!.dates = format.dates;
    else if (isValue && columns[index]!.role !== 'label') noteFormat(table, row, index, format, tallies[index]!);
  }
}

/** A unit that every number of a column has is the column's. */
function raiseUnit(column: ColumnData, { numbers }: Tally): void {
  const units = Object.values(column.units);
  if (units.length === numbers && units[0] && units.every((unit) => unit === units[0]))
    Object.assign(column, { unit: units[0], units: {} });
}

/** Sets, in place, the `fractions`, `dates` and `units` of a table's columns. */
export function settleFormats(table: TableData): TableData {
  const { grid, area, columns } = table;
  const formats = listStyleFormats(grid.styles);
  if (formats.length === 0) return table;
  const tallies = Array.from(columns, startTally);
  const { tops, firsts, ends } = findLines(grid, area);
  for (let line = 0; line < tops.length; line++)
    readRow(table, tops[line]! - area.top, firsts[line]!, ends[line]!, formats, tallies);
  for (let index = 0; index < columns.length; index++)
    if (tallies[index]!.isCorrected) raiseUnit(columns[index]!, tallies[index]!);
  return table;
}
