import { type Area, areaSize, checkLimit, formatArea, parseArea, resolveLimits, type Sheet } from '@eparse/workbook';
import { detectCorners } from './detect/corners';
import type { Detector } from './detect/detector';
import { detectLayout, findHeaders } from './detect/layout';
import { detectWholeSheet } from './detect/whole-sheet';
import { type DetectorName, detectorOf, type ReadOptions } from './options';
import { type SheetView, viewOf } from './sheet-view';
import type { TableData } from './table/data';
import { describeTable, type LocatedTable } from './table/describe';
import { mergeFinder } from './table/merges-of';
import type { RowRole } from './table/roles';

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
  /** Roles by a row's label, in any case and spacing. They come before the roles that are found. */
  rowRoles?: Readonly<Record<string, RowRole>>;
  /** See `TableData`. */
  ruleKey?: string;
}

/** A detector of the user's own. With `skipHidden`, it gets the sheet with its hidden rows and columns closed up. */
export type CustomDetector = (
  sheet: Sheet,
  options: Pick<ReadOptions, 'headerRows'>,
) => (Omit<GivenTable, 'ruleKey'> & Pick<LocatedTable, 'confidence' | 'doubts'>)[];

export type FindOptions = Omit<ReadOptions, 'detector'> & { detector?: DetectorName | CustomDetector };

export interface SheetTables {
  sheet: Sheet;
  tables: TableData[];
  /** The areas that hold no loose text: tables, their captions, and hidden cells that were left out. */
  taken: Area[];
}

/** Fills in the counts of header rows and columns that `given` leaves out. */
function withHeaders(sheet: Sheet, given: GivenTable, detector: DetectorName, options: FindOptions): LocatedTable {
  const knownRows = options.headerRows ?? given.headerRows;
  const found =
    detector === 'layout'
      ? findHeaders(sheet, given.area, knownRows)
      : { headerRows: 1, headerColumns: detector === 'corners' ? 1 : 0 };
  return { ...given, ...found, headerColumns: given.headerColumns ?? found.headerColumns };
}

function locateTables(
  view: SheetView,
  detector: DetectorName,
  options: FindOptions,
  ranges?: GivenTable[],
): LocatedTable[] {
  const complete = (given: GivenTable): LocatedTable => withHeaders(view.sheet, given, detector, options);
  if (ranges) {
    return ranges.flatMap((given) => {
      const area = view.toViewArea(given.area);
      return area ? [complete({ ...given, area })] : [];
    });
  }
  if (typeof options.detector === 'function') return options.detector(view.sheet, options).map(complete);
  return DETECTORS[detector](view.sheet, options);
}

/** The tables of one sheet: those in `ranges` if it is given, else those that the detector finds. */
export function findTables(sheet: Sheet, options: FindOptions = {}, ranges?: GivenTable[]): SheetTables {
  const detector =
    typeof options.detector === 'function' ? 'layout' : detectorOf({ ...options, detector: options.detector });
  const limits = resolveLimits(options);
  const view = viewOf(sheet, options.skipHidden);
  const checkArea = (area: Area): void => {
    if (areaSize(area) > limits.maxTableArea)
      checkLimit(limits, 'maxTableArea', areaSize(area), `the table ${sheet.name}!${formatArea(area)}`);
  };
  ranges?.forEach(({ area }) => checkArea(area));

  const found = locateTables(view, detector, options, ranges);
  const mergesIn = mergeFinder(view.sheet.merges);
  const tables = found.map((table) => {
    checkArea(table.area);
    const { headerRows = table.headerRows, headerColumns = table.headerColumns, fileName = null } = options;
    // Python eparse knows one header row and one header column, so other counts are labelled our way.
    const cornerRule = detector === 'corners' && headerRows === 1 && headerColumns === 1;
    return describeTable(
      { ...table, headerRows, headerColumns },
      { file: fileName, view, merges: mergesIn(table.area), cornerRule },
    );
  });
  const taken = tables.flatMap(({ area, captions }) => [
    view.toSheetArea(area),
    ...captions.map(({ address }) => parseArea(address)!),
  ]);
  return { sheet, tables, taken: [...view.leftOut, ...taken] };
}
