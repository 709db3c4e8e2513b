import type { Area, Sheet } from '@eparse/workbook';
import type { Detector, Headers } from '../detector';
import { detectWholeSheet } from '../whole-sheet';

export const detectLayout: Detector = detectWholeSheet;

/** The headers of a range that the user gave. */
export function findHeaders(sheet: Sheet, area: Area): Headers {
  return { headerRows: sheet.grid.bounds && area.bottom > area.top ? 1 : 0, headerColumns: 0 };
}
