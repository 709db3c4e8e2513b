// A blank label repeats the one above it only in a column that groups the rows. Anywhere else it is missing.
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { TableParts } from '../table-parts';
import { LIMITS } from '../weights';
import { isPeriodStep, namesRecords } from '../words/headers';

/** One header row that names each column, over rows with no sections and no subtotals. */
function isRecordList({ cells, lastHeaders, numberColumns }: TableParts): boolean {
  const codes = cells.rowRoleCodes;
  const hasGroups =
    codes !== undefined &&
    (codes.includes(RowRoleCode.Section) || codes.indexOf(RowRoleCode.Total) !== codes.lastIndexOf(RowRoleCode.Total));
  return cells.headerRows <= 1 && !hasGroups && !numberColumns.some((column) => isPeriodStep(lastHeaders[column]!));
}

/** `K-101`, a blank, `K-103`: the series has left room for each blank. */
function skipsBlanks({ body }: TableParts, cells: number[]): boolean {
  const offsets = cells.flatMap((cell, place) =>
    cell < 0 ? [] : Number(/\d+$/.exec(body.content(cell))?.[0]) - place,
  );
  const hasInnerBlank = cells.some((cell, place) => cell >= 0 && cells[place - 1] === -1);
  return hasInnerBlank && offsets.every((offset) => offset === offsets[0]);
}

/** Whether some label columns group the rows. `lines` are the first rows of values, and `inner` the later label columns. */
export function groupsRows(table: TableParts, lines: number[], columns: number[], inner: number[]): boolean {
  const { body } = table;
  const findLabel = (line: number, among: number[]): number =>
    among.map((column) => body.cellAt(line, column)).find((cell) => cell >= 0) ?? -1;
  const cells = lines.filter((line) => findLabel(line, inner) >= 0).map((line) => findLabel(line, columns));
  const blanks = cells.filter((cell) => cell < 0).length;
  const repeats = cells.filter((cell, place) => {
    const above = cells[place - 1] ?? -1;
    return cell >= 0 && above >= 0 && areEqualCells(body.grid, cell, above);
  }).length;
  if (!isRecordList(table)) return repeats <= blanks;
  if (cells[0] === -1 || repeats > LIMITS.repeatsPerBlank * blanks || skipsBlanks(table, cells)) return false;
  const isData = (line: number): boolean =>
    (table.cells.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data) === RowRoleCode.Data;
  // Where a record lacks its last label, blanks are likely to be gaps too.
  const hasGaps = lines.some((line) => findLabel(line, columns) >= 0 && findLabel(line, inner) < 0 && isData(line));
  const isDoubtful = hasGaps || namesRecords(table.lastHeaders[columns[0]!]!);
  return isDoubtful
    ? blanks >= LIMITS.groupedRecordShare * (cells.length + Number(hasGaps))
    : blanks > LIMITS.groupedShare * cells.length;
}
