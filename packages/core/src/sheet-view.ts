import type { Area, Sheet } from '@eparse/workbook';

/** A sheet as the detectors get it, with the way back to its real addresses. */
export interface SheetView {
  sheet: Sheet;
  /** The hidden rows and columns that were closed up. */
  leftOut: Area[];
  toSheetRow: (row: number) => number;
  toSheetColumn: (column: number) => number;
  toSheetArea: (area: Area) => Area;
  /** Undefined for an area that is all hidden. */
  toViewArea: (area: Area) => Area | undefined;
}

const same = <T>(value: T): T => value;

export function viewWhole(sheet: Sheet): SheetView {
  return { sheet, leftOut: [], toSheetRow: same, toSheetColumn: same, toSheetArea: same, toViewArea: same };
}
