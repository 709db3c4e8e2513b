// Finds a sheet's tables under any options: by any detector, or in the ranges that are given.
import type { Area, Sheet } from '@eparse/workbook/internal';
import type { LocatedTable } from './describe-table';
import { detectCorners } from './detect/corners';
import type { Detector } from './detect/detector';
import { detectLayout } from './detect/layout';
import { findHeaderRows } from './detect/layout/given-edges';
import { detectWholeSheet } from './detect/whole-sheet';
import type { TableCaptions } from './meaning/captions';
import { findCaptionsOfGiven } from './meaning/captions/given-ranges';
import { chooseDetector, type DetectorName, type ReadOptions } from './options';
import { checkSizes, finishTables, layOutTables, type SheetOptions, type SheetTables } from './sheet-tables';
import type { SheetView } from './sheet-view';
import type { ColumnRole, RowRole } from './table/roles';
import { createSheetView } from './visible-view';

const DETECTORS: Record<DetectorName, Detector> = {
  layout: detectLayout,
  corners: detectCorners,
  sheet: detectWholeSheet,
};

/** A table that the user or a rule gave. What it leaves out is worked out from the cells. */
export interface GivenTable {
  /** In the sheet's rows and columns, from 0. */
  area: Area;
  name?: string;
  headerRows?: number;
  headerColumns?: number;
  /** Roles by the table's row, header rows counted, and by its column. They come before the roles that are found. */
  givenRows?: ReadonlyMap<number, RowRole>;
  givenColumns?: ReadonlyMap<number, ColumnRole>;
  /** See `TableData`. */
  ruleKey?: string;
}

/** Fills in what the detector would say about the headers of a table whose place is given. */
function withHeaders(sheet: Sheet, given: GivenTable, detector: DetectorName, options: ReadOptions): LocatedTable {
  const headerRows = options.headerRows ?? given.headerRows;
  if (detector === 'layout') return { ...given, headerRows: headerRows ?? findHeaderRows(sheet, given.area) };
  return {
    ...given,
    headerRows: headerRows ?? 1,
    headerColumns: given.headerColumns ?? (detector === 'corners' ? 1 : 0),
  };
}

/** The tables that the user, a rule or a detector function gives, in the view's rows and columns. */
function listGivenTables(view: SheetView, options: ReadOptions, ranges?: GivenTable[]): GivenTable[] | undefined {
  if (!ranges)
    return typeof options.detector === 'function'
      ? options.detector(view.sheet, { headerRows: options.headerRows })
      : undefined;
  return ranges.flatMap((given) => {
    const area = view.toViewArea(given.area);
    return area ? [{ ...given, area }] : [];
  });
}

function collectCaptions(sheet: Sheet, given: GivenTable[]): TableCaptions[] {
  const areasOf = (tables: { area: Area }[]): Area[] => tables.map(({ area }) => area);
  return given.length === 0 ? [] : findCaptionsOfGiven(sheet, areasOf(given), areasOf(detectLayout(sheet, {})));
}

/** The tables of one sheet: those in `ranges` if it is given, else those that the detector finds. */
export function findTables(sheet: Sheet, options: SheetOptions = {}, ranges?: GivenTable[]): SheetTables {
  const detector = chooseDetector(options);
  const view = createSheetView(sheet, options.skipHidden);
  const given = listGivenTables(view, options, ranges);
  checkSizes(sheet, given ?? [], options);
  const found =
    given?.map((table) => withHeaders(view.sheet, table, detector, options)) ??
    DETECTORS[detector](view.sheet, options);
  const captions = given && detector === 'layout' ? collectCaptions(view.sheet, given) : undefined;
  return finishTables(sheet, layOutTables(view, found, options, captions), options);
}
