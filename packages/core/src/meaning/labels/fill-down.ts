// A blank label repeats the one above it only in a column that groups the rows. Anywhere else it is missing.
import { areEqualCells } from '../../cell-text/equal-cells';
import { RowRoleCode } from '../../table/roles';
import type { Body } from '../body';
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

/** A line's first label in some columns, or -1. */
function findLabel(body: Body, line: number, columns: number[]): number {
  let cell = -1;
  for (let index = 0; cell < 0 && index < columns.length; index++) cell = body.cellAt(line, columns[index]!);
  return cell;
}

/** Whether some label columns group the rows. `lines` are the first rows of values, and `inner` the later label columns. */
export function groupsRows(table: TableParts, lines: number[], columns: number[], inner: number[]): boolean {
  const { body } = table;
  const cells: number[] = [];
  let blanks = 0;
  let repeats = 0;
  let above = -1;
  // Where a record lacks its last label, blanks are likely to be gaps too.
  let hasGaps = false;
  for (const line of lines) {
    const cell = findLabel(body, line, columns);
    if (findLabel(body, line, inner) < 0) {
      hasGaps ||= cell >= 0 && (table.cells.rowRoleCodes?.[body.row(line)] ?? RowRoleCode.Data) === RowRoleCode.Data;
      continue;
    }
    if (cell < 0) blanks++;
    else if (above >= 0 && areEqualCells(body.grid, cell, above)) repeats++;
    cells.push((above = cell));
  }
  if (!isRecordList(table)) return repeats <= blanks;
  if (cells[0] === -1 || repeats > LIMITS.repeatsPerBlank * blanks || skipsBlanks(table, cells)) return false;
  const isDoubtful = hasGaps || namesRecords(table.lastHeaders[columns[0]!]!);
  return isDoubtful
    ? blanks >= LIMITS.groupedRecordShare * (cells.length + Number(hasGaps))
    : blanks > LIMITS.groupedShare * cells.length;
}
