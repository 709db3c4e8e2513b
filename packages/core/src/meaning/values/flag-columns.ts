// A column of flags, or of footnotes' numbers, beside a column of numbers.
import { CellKind } from '@eparse/workbook';
import { withColumns } from '../../table/areas';
import type { ColumnData, TableData } from '../../table/data';
import { RowRoleCode } from '../../table/roles';
import { RowReader } from '../../table/row-reader';
import { listNoteDigits } from '../words/captions';
import { namesFlags } from '../words/headers';
import { isFlag } from './flags';

/** The closing bracket of a negative number, or the sign of its unit. It has become a part of that number. */
const SIGN = /^(?:\)%?|%\)?|\p{Sc})$/u;

/** A header that it shares with a neighbour is not its own. Without headers, no column is nameless. */
const isNameless = ({ grid, area, headerRows, columns }: TableData, column: number): boolean =>
  headerRows > 0 &&
  (columns[column]!.header === columns[column + 1]?.header ||
    (new RowReader({ grid, area, merges: [], headerRows, headerColumns: 0 }).read(headerRows - 1).isBlank(column) &&
      (columns[column]!.path.length === 0 || columns[column]!.header === columns[column - 1]!.header)));

/** A column's flags by row, or undefined if it holds anything else. */
function readFlags(table: TableData, column: number, noteDigits: string): Map<number, string> | undefined {
  const { grid, area, headerRows, rows } = table;
  const left = area.left + column;
  const cells = new RowReader({ grid, headerRows, headerColumns: 0, area: withColumns(area, left, left), merges: [] });
  const flags = new Map<number, string>();
  let notes = 0;
  for (let row = headerRows; row < rows.roles.length; row++) {
    if (rows.roles[row]! > RowRoleCode.Total || cells.read(row).isBlank(0)) continue;
    const text = cells.kinds[0] === CellKind.Number ? String(cells.numbers[0]) : cells.text(0).trim();
    if (text.length === 1 && noteDigits.includes(text)) notes++;
    else if (!SIGN.test(text) && !isFlag(text)) return undefined;
    flags.set(row, text);
  }
  // A number in most rows is a value, such as a rank.
  return 2 * notes > rows.roles.length - headerRows ? undefined : flags;
}

const holdsValues = ({ role, type }: ColumnData): boolean =>
  role !== 'label' && role !== 'blank' && (type === 'number' || type === 'empty');

/**
 * A column of flags gives them to the numbers before it, or to those after it in a table whose first stands before any
 * number. If it has no name, it then has no values itself.
 */
export function takeFlagColumns(table: TableData): void {
  const { columns } = table;
  const hasValues = (index: number): boolean => index in columns && holdsValues(columns[index]!);
  const noteDigits = listNoteDigits(table.notes);
  let side = -1;
  let followsNumbers = false;
  for (let index = 1; index < columns.length; index++) {
    const column = columns[index]!;
    followsNumbers ||= columns[index - 1]!.role !== 'label';
    const mayHoldNotes = noteDigits !== '' && (column.type === 'number' || column.type === 'mixed');
    if (column.role !== 'data' || (column.type !== 'text' && column.type !== 'empty' && !mayHoldNotes)) continue;
    const isNamed = namesFlags(column.header);
    const own = !followsNumbers || (!hasValues(index + side) && hasValues(index + 1)) ? 1 : side;
    const flags =
      hasValues(index + own) && (isNamed || isNameless(table, index)) && readFlags(table, index, noteDigits);
    if (!flags) continue;
    if (!followsNumbers && ![...flags.values()].some((flag) => SIGN.test(flag))) side = own;
    const numbers = columns[index + own]!;
    for (const [row, flag] of flags) {
      if (numbers.placeholders[row] !== undefined) numbers.placeholders[row] += ` ${flag}`;
      else if (!SIGN.test(flag)) numbers.flags[row] = flag;
    }
    const reason = `it holds the flags of the column ${own < 0 ? 'before' : 'after'} it`;
    if (!isNamed) Object.assign(column, { role: 'blank', unit: null, placeholders: {}, reason });
  }
}
