import { EparseError, type Format, type Sheet, type SheetInfo, type Warning } from '@eparse/workbook';
import { detectLayout } from './detect/layout';
import { type FoundInFile, toSheetOptions } from './found-in-file';
import { finishTables, layOutTables, type SheetOptions, type SheetTables } from './sheet-tables';
import { viewWhole } from './sheet-view';
import type { ReadOptions, ShapeOptions } from './options';
import { readCalculated } from './read-calculated';
import { loadSource, type Source, sourceName } from './source/load';

/** All that was found in one file, as plain data that can cross threads. `resultOf` gives it its methods. */
export interface Extraction {
  file: string | null;
  format: Format;
  bytes: number;
  /** Every worksheet, read or not. */
  sheetList: SheetInfo[];
  sheets: SheetTables[];
  warnings: Warning[];
  /** The shape that `resultOf` gives the tables. Those in `sheets` are as they were found. */
  shape?: ShapeOptions;
}

const hasOptions = (options: ReadOptions): boolean =>
  Object.entries(options).some(([name, value]) => value !== undefined && name !== 'fileName');

async function findInSheet(sheet: Sheet, options: SheetOptions): Promise<SheetTables> {
  const layout = layOutTables(viewWhole(sheet), detectLayout(sheet, options), options);
  const isNeeded = layout.bodies.some(({ digitCells }) => digitCells.length > 0);
  const readTextNumbers = isNeeded ? (await import('./on-demand')).readTextNumbers : undefined;
  return finishTables(sheet, layout, { ...options, readTextNumbers });
}

/** What `extractWithOptions` gives for no options, without loading the code for any. */
async function findInFile(bytes: Uint8Array, options: ReadOptions): Promise<FoundInFile> {
  const workbook = await readCalculated(bytes, options);
  const warnings = [...workbook.warnings];
  const sheetOptions = toSheetOptions(workbook, options, warnings);
  const sheets: SheetTables[] = [];
  for (const sheet of workbook.sheets) sheets.push(await findInSheet(sheet, sheetOptions));
  if (sheets.some(({ sheet }) => sheet.uncalculated)) (await import('./on-demand')).doubtUncalculated(sheets);
  return { format: workbook.format, sheetList: workbook.sheetList, sheets, warnings };
}

async function readAndFind(source: Source, options: ReadOptions): Promise<Extraction> {
  const { bytes, charset } = await loadSource(source, options);
  const given = { encodingHint: charset, ...options };
  const find = hasOptions(options) ? (await import('./on-demand')).extractWithOptions : findInFile;
  const { format, sheetList, sheets, warnings } = await find(bytes, given);
  const { fileName = null, dataOnly, tidy, keepTotals } = given;
  return {
    file: fileName,
    format,
    bytes: bytes.length,
    sheetList,
    sheets,
    warnings,
    ...((dataOnly || tidy) && { shape: { dataOnly, tidy, keepTotals } }),
  };
}

/**
 * `readTables` for code that hands the result to another thread.
 *
 * @example
 * // In a worker:
 * postMessage(await extractTables(file));
 * // In the page:
 * worker.onmessage = ({ data }) => console.log(resultOf(data).tables);
 */
export async function extractTables(source: Source, options: ReadOptions = {}): Promise<Extraction> {
  if (hasOptions(options)) {
    const { checkOptions, checkRules } = await import('./on-demand');
    checkOptions(options);
    if (options.rules !== undefined) await checkRules(options.rules);
  }
  const fileName = options.fileName ?? sourceName(source) ?? undefined;
  try {
    return await readAndFind(source, { ...options, fileName });
  } catch (error) {
    if (!(error instanceof EparseError) || fileName === undefined) throw error;
    throw new EparseError(error.code, error.reason, { file: fileName, cause: error.cause });
  }
}
