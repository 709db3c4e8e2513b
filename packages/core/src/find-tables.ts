import { type Area, areaSize, checkLimit, formatArea, parseArea, resolveLimits, type Sheet } from '@eparse/workbook';
import { detectCorners } from './detect/corners';
import type { Detector, FoundTable } from './detect/detector';
import type { GivenRange } from './detect/given-range';
import { detectLayout, findHeaders } from './detect/layout';
import { detectWholeSheet } from './detect/whole-sheet';
import { type DetectorName, detectorOf, type ReadOptions } from './options';
import { type SheetView, viewOf } from './sheet-view';
import type { TableData } from './table/data';
import { describeTable } from './table/describe';
import { mergeFinder } from './table/merges-of';

const DETECTORS: Record<DetectorName, Detector> = {
  layout: detectLayout,
  corners: detectCorners,
  sheet: detectWholeSheet,
};

export interface SheetTables {
  sheet: Sheet;
  tables: TableData[];
  /** The areas that hold no loose text: tables, their captions, and hidden cells that were left out. */
  taken: Area[];
}

function tableInRange(
  view: SheetView,
  { area: sheetArea, name, headerRows }: GivenRange,
  detector: DetectorName,
): FoundTable[] {
  const area = view.toViewArea(sheetArea);
  if (!area) return [];
  if (detector !== 'layout') return [{ area, name, headerRows: 1, headerColumns: detector === 'corners' ? 1 : 0 }];
  return [{ area, name, ...findHeaders(view.sheet, area, headerRows) }];
}

/** The tables of one sheet: those in `ranges` if it is given, else those that the detector finds. */
export function findTables(sheet: Sheet, options: ReadOptions = {}, ranges?: GivenRange[]): SheetTables {
  const detector = detectorOf(options);
  const limits = resolveLimits(options);
  const view = viewOf(sheet, options.skipHidden);
  const checkArea = (area: Area): void => {
    if (areaSize(area) > limits.maxTableArea)
      checkLimit(limits, 'maxTableArea', areaSize(area), `the table ${sheet.name}!${formatArea(area)}`);
  };
  ranges?.forEach(({ area }) => checkArea(area));

  const found =
    ranges?.flatMap((range) =>
      tableInRange(view, { ...range, headerRows: options.headerRows ?? range.headerRows }, detector),
    ) ?? DETECTORS[detector](view.sheet, options);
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
