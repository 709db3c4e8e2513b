import type { Sheet, Warning, Workbook } from '@eparse/workbook';
import type { SheetOptions, SheetTables } from './find-tables';

export interface FoundInFile extends Pick<Workbook, 'format' | 'sheetList' | 'warnings'> {
  sheets: SheetTables[];
}

/** Runs `find` on each sheet, with what it must know of the file, and collects its warnings. */
export function findInWorkbook(
  workbook: Workbook,
  options: SheetOptions,
  find: (sheet: Sheet, options: SheetOptions) => SheetTables,
): Pick<FoundInFile, 'sheets' | 'warnings'> {
  // By their messages, since a rule may have a table read twice.
  const warnings = new Map<string, Warning>();
  const sheetOptions: SheetOptions = {
    ...options,
    isTextFile: workbook.format === 'csv' || workbook.format === 'html',
    warn: (warning) => void warnings.set(warning.message, warning),
  };
  return { sheets: workbook.sheets.map((sheet) => find(sheet, sheetOptions)), warnings: [...warnings.values()] };
}
