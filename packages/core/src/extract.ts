import { EparseError, type Format, readWorkbook, type SheetInfo, type Warning } from '@eparse/workbook';
import { resolveRange } from './detect/given-range';
import { findTables, type SheetTables } from './find-tables';
import { checkOptions, type ReadOptions } from './options';
import { refineTables } from './refine';
import { loadSource, type Source, sourceName } from './source/load';
import { answersTo } from './table/describe';

/** All that was found in one file, as plain data that can cross threads. `resultOf` gives it its methods. */
export interface Extraction {
  file: string | null;
  format: Format;
  bytes: number;
  /** Every worksheet, read or not. */
  sheetList: SheetInfo[];
  sheets: SheetTables[];
  warnings: Warning[];
}

async function extract(source: Source, options: ReadOptions): Promise<Extraction> {
  const { bytes } = await loadSource(source, options);
  const workbook = await readWorkbook(bytes, options);
  const { format, sheetList, warnings } = workbook;

  const ranges = options.range === undefined ? undefined : resolveRange(workbook, options.range);
  if (ranges?.length === 0 && workbook.sheets.length > 0)
    warnings.push({ code: 'empty-range', message: `the range ${options.range} holds no cells.` });
  const sheets = workbook.sheets.map((sheet) =>
    findTables(
      sheet,
      options,
      ranges?.filter((range) => range.sheet === sheet),
    ),
  );

  const wanted = options.table;
  if (wanted) {
    for (const sheet of sheets) sheet.tables = sheet.tables.filter((table) => answersTo(table, wanted));
  }
  warnings.push(...refineTables(sheets, format, options));
  return { file: options.fileName ?? null, format, bytes: bytes.length, sheetList, sheets, warnings };
}

/** `readTables` for code that hands the result to another thread. */
export async function extractTables(source: Source, options: ReadOptions = {}): Promise<Extraction> {
  checkOptions(options);
  const fileName = options.fileName ?? sourceName(source) ?? undefined;
  try {
    return await extract(source, { ...options, fileName });
  } catch (error) {
    if (!(error instanceof EparseError) || fileName === undefined) throw error;
    throw new EparseError(error.code, error.reason, { file: fileName, cause: error.cause });
  }
}
