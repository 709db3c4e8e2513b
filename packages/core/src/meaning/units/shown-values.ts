// What number formats say of single cells. It is settled as plain data, since a stored table has no styles.
import { CellKind } from '@eparse/workbook';
import { findLines } from '../../cell-text/lines';
import type { TableData } from '../../table/data';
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

/** Follows the numbers down one column, and notes in it what their formats say. */
class ColumnFormats {
  private numbers = 0;
  /** How many of its numbers have a unit of their own. */
  private corrected = 0;
  /** The count of the last number that was a fraction. */
  private lastFraction = -1;
  /** The last correction, which the next number most likely needs too. */
  private stated = '';
  private format: ShownFormat | undefined = undefined;
  private unit = '';

  constructor(
    private readonly table: TableData,
    private readonly index: number,
  ) {}

  add(row: number, format: ShownFormat | undefined): void {
    this.numbers++;
    if (format === undefined) return;
    const { fractions, units } = this.table.columns[this.index]!;
    if (format.isFraction) {
      if (this.lastFraction === this.numbers - 1) fractions[fractions.length - 1]!.last = row;
      else fractions.push({ first: row, last: row });
      this.lastFraction = this.numbers;
    }
    const stated = statedUnit(this.table, row, this.index) ?? '';
    if (stated !== this.stated || format !== this.format) this.unit = correctUnit(stated, format);
    this.stated = stated;
    this.format = format;
    if (this.unit === stated) return;
    units[row] = this.unit;
    this.corrected++;
  }

  /** A unit that every number of a column has is the column's. */
  finish(): void {
    const column = this.table.columns[this.index]!;
    const units = this.corrected > 0 ? Object.values(column.units) : [];
    if (units.length === this.numbers && units[0] && units.every((unit) => unit === units[0]))
      Object.assign(column, { unit: units[0], units: {} });
  }
}

/** Sets, in place, the `fractions`, `dates` and `units` of a table's columns. */
export function settleFormats(table: TableData): TableData {
  const { grid, area, columns, headerRows } = table;
  const formats = listStyleFormats(grid.styles);
  if (!formats.some(Boolean)) return table;
  const followers = columns.map((_, index) => new ColumnFormats(table, index));
  const { tops, firsts, ends } = findLines(grid, area);
  for (let line = 0; line < tops.length; line++) {
    const row = tops[line]! - area.top;
    for (let cell = firsts[line]!; cell < ends[line]!; cell++) {
      const index = grid.columns[cell]! - area.left;
      const format = formats[grid.styleNumbers[cell]!];
      if (grid.kinds[cell] === CellKind.Number && row >= headerRows && columns[index]!.role !== 'label')
        followers[index]!.add(row, format);
      else if (format !== undefined && grid.kinds[cell] === CellKind.Date) columns[index]!.dates = format.dates;
    }
  }
  for (const follower of followers) follower.finish();
  return table;
}
