import type { Warning, Workbook } from '@eparse/workbook';
import type { SheetOptions, SheetTables } from './sheet-tables';

export interface FoundInFile extends Pick<Workbook, 'format' | 'sheetList' | 'warnings'> {
  sheets: SheetTables[];
}

/** The options with what each sheet must know of its file. `warnings` collects what the sheets then report. */
export function toSheetOptions(
  { format }: Pick<Workbook, 'format'>,
  options: SheetOptions,
  warnings: Warning[],
): SheetOptions {
  // A rule may have a table read twice.
  const messages = new Set<string>();
  return {
    ...options,
    isTextFile: format === 'csv' || format === 'html',
    warn(warning) {
      if (!messages.has(warning.message)) warnings.push(warning);
      messages.add(warning.message);
    },
  };
}
