// What is left to do about numbers and their flags once the roles are known.
import { CellKind, type Grid } from '@eparse/workbook';
import { withColumns } from '../../table/areas';
import type { ColumnData, TableData } from '../../table/data';
import { refreshSteps } from '../../table/refresh-steps';
import { RowRoleCode } from '../../table/roles';
import { RowReader } from '../../table/row-reader';
import { isFlag } from './flags';
import { settleValues } from './settle-values';
import type { TextNumber } from './text-numbers';

/**
 * Gives the converted values their flags, in place. A label or a header that was converted gets its text back from
 * `original`, since it is a code or a name.
 */
export function settleTextNumbers(table: TableData, original: Grid, converted: TextNumber[]): void {
  const { grid, area, rows, columns } = table;
  let hasRestored = false;
  for (const { cell, row, column, flag } of converted) {
    const { role, flags } = columns[column - area.left]!;
    if (role === 'label' || rows.roles[row - area.top]! > RowRoleCode.Total) {
      grid.kinds[cell] = CellKind.Text;
      grid.values[cell] = original.values[cell]!;
      grid.styleNumbers[cell] = original.styleNumbers[cell]!;
      hasRestored = true;
    } else if (flag !== undefined) flags[row - area.top] = flag;
  }
  if (hasRestored) settleValues(table).rows = refreshSteps(table).rows;
}

/** The closing bracket of a negative number, which has become a part of that number. */
const BRACKET = ')';

/** A header that only spreads over the column from its left is not its own. Without headers, no column is nameless. */
const isNameless = ({ grid, area, headerRows, columns }: TableData, column: number): boolean =>
  headerRows > 0 &&
  new RowReader({ grid, area, merges: [], headerRows, headerColumns: 0 }).read(headerRows - 1).isBlank(column) &&
  (columns[column]!.path.length === 0 || columns[column]!.header === columns[column - 1]!.header);

/** A column's flags by row, or undefined if it holds anything else. */
function readFlags(table: TableData, column: number): Map<number, string> | undefined {
  const { grid, area, headerRows, rows } = table;
  const left = area.left + column;
  const cells = new RowReader({ grid, headerRows, headerColumns: 0, area: withColumns(area, left, left), merges: [] });
  const flags = new Map<number, string>();
  for (let row = headerRows; row < rows.roles.length; row++) {
    if (rows.roles[row]! > RowRoleCode.Total || cells.read(row).isBlank(0)) continue;
    const text = cells.text(0).trim();
    if (text !== BRACKET && !isFlag(text)) return undefined;
    flags.set(row, text);
  }
  return flags;
}

const holdsValues = ({ role, type }: ColumnData): boolean =>
  role !== 'label' && (type === 'number' || type === 'empty');

/** A nameless column of flags belongs to the numbers before it. It gives them its flags, and has no values itself. */
export function takeFlagColumns(table: TableData): void {
  table.columns.forEach((column, index) => {
    const numbers = table.columns[index - 1];
    const mayHoldFlags = column.role === 'data' && (column.type === 'text' || column.type === 'empty');
    if (!numbers || !mayHoldFlags || !holdsValues(numbers) || numbers.role === 'blank' || !isNameless(table, index))
      return;
    const flags = readFlags(table, index);
    if (!flags) return;
    for (const [row, flag] of flags) {
      if (numbers.placeholders[row] !== undefined) numbers.placeholders[row] += ` ${flag}`;
      else if (flag !== BRACKET) numbers.flags[row] = flag;
    }
    Object.assign(column, {
      role: 'blank',
      unit: null,
      placeholders: {},
      reason: 'it holds the flags of the column before it',
    });
  });
}
