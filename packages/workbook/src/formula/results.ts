// How calculated results get into a workbook.
import { addSerial } from '../dates';
import { byPosition, type Position } from '../grid/area';
import { GridBuilder } from '../grid/builder';
import { CellKind, forEachCell, type Grid } from '../grid/grid';
import { formatRole } from '../number-format';
import type { Sheet, UncalculatedCell, Workbook } from '../workbook';
import { LACKING_RESULTS, warnOfUncalculated } from './uncalculated';

/** What a calculation gives one cell. Dates are serial numbers. */
export interface Result extends UncalculatedCell {
  /** Null for a blank, which has a `cause` unless the cell is no longer part of an array. */
  value: number | string | boolean | { error: string } | null;
  /** The style of the formula's cell, for a cell that the grid does not hold. */
  style: number;
}

/** The results of each sheet, by its index in `Workbook.sheetList`. */
export type SheetResults = ReadonlyMap<number, Result[]>;

function mergeResults(grid: Grid, results: Result[], date1904: boolean): Grid {
  const { texts, styles, kinds, values, styleNumbers } = grid;
  const cells = new GridBuilder({ texts, styles, expectedCells: kinds.length + results.length });
  const add = ({ row, column, value }: Result, style: number): void => {
    if (typeof value === 'number')
      addSerial(cells, row, column, value, formatRole(styles[style]!.numberFormat), date1904, style);
    else if (typeof value === 'string') cells.addText(row, column, value, style);
    else if (typeof value === 'boolean') cells.add(row, column, CellKind.Boolean, Number(value), style);
    else if (value) cells.addError(row, column, value.error, style);
  };
  let next = 0;
  const addBefore = (place: Position): void => {
    for (; next < results.length && byPosition(results[next]!, place) < 0; next++)
      add(results[next]!, results[next]!.style);
  };
  if (grid.bounds) {
    forEachCell(grid, grid.bounds, (cell, row, column) => {
      addBefore({ row, column });
      if (results[next]?.row === row && results[next]!.column === column) add(results[next++]!, styleNumbers[cell]!);
      else cells.add(row, column, kinds[cell] as CellKind, values[cell]!, styleNumbers[cell]);
    });
  }
  addBefore({ row: Infinity, column: 0 });
  return cells.finish();
}

/** The workbook with results in place of its missing ones and its placeholders. */
export function withResults(workbook: Workbook, bySheet: SheetResults, date1904: boolean): Workbook {
  const sheets = workbook.sheets.map((sheet) => {
    const results = bySheet.get(sheet.index)?.sort(byPosition);
    if (!results?.length) return sheet;
    const calculated: Sheet = { ...sheet, grid: mergeResults(sheet.grid, results, date1904) };
    const blanks = results.filter(({ cause }) => cause !== undefined);
    calculated.uncalculated = blanks.map(({ row, column, cause }) => ({ row, column, cause }));
    if (blanks.length === 0) delete calculated.uncalculated;
    return calculated;
  });
  const others = workbook.warnings.filter(({ code }) => !LACKING_RESULTS.has(code));
  return { ...workbook, sheets, warnings: [...others, ...warnOfUncalculated(sheets)] };
}
