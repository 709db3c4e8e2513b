// What number formats say of single cells. It is settled as plain data, since a stored table has no styles.
import { CellKind, forEachCell } from '@eparse/workbook';
import type { ColumnData, TableData } from '../../table/data';
import { statedUnit } from '../../table/units';
import { divideScale } from '../words/scales';
import { isMoney, isPercentage } from '../words/units';
import { listStyleFormats, type ShownFormat } from './format-unit';

/** The unit of a number that is shown in `format`, where its headers or labels say `stated`. Empty for none. */
function correctUnit(stated: string, { unit, isFraction, divisor }: ShownFormat): string {
  if (isFraction) return isPercentage(stated) ? stated : '%';
  const stored = divisor > 1 ? divideScale(stated, divisor) : stated;
  if (unit === null) return stored;
  return stored === '' ? unit : /^per /.test(stored) && isMoney(unit) ? `${unit} ${stored}` : stored;
}

interface Tally {
  numbers: number;
  /** Whether the last number was a fraction, so that the next goes on with its run. */
  isInRun: boolean;
  last?: { stated: string; format: ShownFormat; unit: string };
}

/** A unit that every number of a column has is the column's. */
function raiseUnit(column: ColumnData, { numbers }: Tally): void {
  const units = Object.values(column.units);
  if (units.length === numbers && units[0] && units.every((unit) => unit === units[0]))
    Object.assign(column, { unit: units[0], units: {} });
}

/** Sets, in place, the `fractions`, `dates` and `units` of a table's columns. */
export function settleFormats(table: TableData): TableData {
  const { grid, area, columns, headerRows } = table;
  const formats = listStyleFormats(grid.styles);
  if (formats.every((format) => format === undefined)) return table;
  const tallies = columns.map((): Tally => ({ numbers: 0, isInRun: false }));
  const corrected = new Set<number>();
  forEachCell(grid, area, (cell, gridRow, gridColumn) => {
    const [row, index] = [gridRow - area.top, gridColumn - area.left];
    const [column, tally, format] = [columns[index]!, tallies[index]!, formats[grid.styleNumbers[cell]!]];
    if (format && grid.kinds[cell] === CellKind.Date) column.dates = format.dates;
    if (grid.kinds[cell] !== CellKind.Number || row < headerRows || column.role === 'label') return;
    tally.numbers++;
    if (format?.isFraction && tally.isInRun) column.fractions.at(-1)!.last = row;
    else if (format?.isFraction) column.fractions.push({ first: row, last: row });
    tally.isInRun = format?.isFraction === true;
    if (!format) return;
    const stated = statedUnit(table, row, index) ?? '';
    if (tally.last?.stated !== stated || tally.last.format !== format)
      tally.last = { stated, format, unit: correctUnit(stated, format) };
    if (tally.last.unit === stated) return;
    column.units[row] = tally.last.unit;
    corrected.add(index);
  });
  for (const index of corrected) raiseUnit(columns[index]!, tallies[index]!);
  return table;
}
