import { EparseError, type Format, type Sheet, type SheetInfo, type Warning } from '@eparse/workbook';
import { detectLayout } from './detect/layout';
import { type FoundInFile, toSheetOptions } from './found-in-file';
import { finishTables, layOutTables, type SheetOptions, type SheetTables } from './sheet-tables';
import { viewWhole } from './sheet-view';
import { checkOptions, type ReadOptions, type ShapeOptions } from './options';
import { loadSource, type Source, sourceName } from './source/load';
import { doubtUncalculated, readCalculated } from './uncalculated';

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

/** The options that need neither rules nor a change to a finished table. */
const PLAIN_OPTION =
  /^(?:maxCells|maxUnzippedBytes|fileName|sheets|password|encoding(?:Hint)?|dataOnly|tidy|keepTotals)$/;

async function findInSheet(sheet: Sheet, options: SheetOptions): Promise<SheetTables> {
  const layout = layOutTables(viewWhole(sheet), detectLayout(sheet, options), options);
  const isNeeded = layout.bodies.some(({ digitCells }) => digitCells.length > 0);
  const readTextNumbers = isNeeded ? (await import('./on-demand')).readTextNumbers : undefined;
  return finishTables(sheet, layout, { ...options, readTextNumbers });
}

async function findInFile(bytes: Uint8Array, options: ReadOptions): Promise<FoundInFile> {
  if (Object.entries(options).some(([name, value]) => value !== undefined && !PLAIN_OPTION.test(name)))
    return (await import('./on-demand')).extractWithOptions(bytes, options);
  const workbook = await readCalculated(bytes, options);
  const warnings = [...workbook.warnings];
  const sheetOptions = toSheetOptions(workbook, options, warnings);
  const sheets: SheetTables[] = [];
  for (const sheet of workbook.sheets) sheets.push(await findInSheet(sheet, sheetOptions));
  doubtUncalculated(sheets);
  return { format: workbook.format, sheetList: workbook.sheetList, sheets, warnings };
}

async function readAndFind(source: Source, options: ReadOptions): Promise<Extraction> {
  const { bytes, charset } = await loadSource(source, options);
  const given = { encodingHint: charset, ...options };
  const { format, sheetList, sheets, warnings } = await findInFile(bytes, given);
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
  checkOptions(options);
  if (options.rules !== undefined) await (await import('./on-demand')).checkRules(options.rules);
  const fileName = options.fileName ?? sourceName(source) ?? undefined;
  try {
    return await readAndFind(source, { ...options, fileName });
  } catch (error) {
    if (!(error instanceof EparseError) || fileName === undefined) throw error;
    throw new EparseError(error.code, error.reason, { file: fileName, cause: error.cause });
  }
}
