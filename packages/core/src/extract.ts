import { EparseError, type Format, type Grid, readWorkbook, type SheetInfo, type Warning } from '@eparse/workbook';
import { extractSheets } from './extract-sheets';
import type { SheetTables } from './find-tables';
import { checkOptions, findUnknownOptions, type ReadOptions, type ShapeOptions } from './options';
import { checkRules } from './rules/find-problems';
import { rulesForName } from './rules/match';
import { readUnderRules, type SheetGroup } from './rules/read-under-rules';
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

/** A text file has no number formats. It shows its fields as they were written, so it is read once more for those. */
async function readWrittenTexts(
  bytes: Uint8Array,
  { workbook, options }: SheetGroup,
): Promise<Map<string, Grid> | undefined> {
  if (!options.formatted || (workbook.format !== 'csv' && workbook.format !== 'html')) return undefined;
  const sheets = workbook.sheets.map(({ index }) => index);
  const written = await readWorkbook(bytes, { ...options, sheets, keepText: true });
  return new Map(written.sheets.map(({ name, grid }) => [name, grid]));
}

async function readAndFind(source: Source, options: ReadOptions): Promise<Extraction> {
  const { bytes, charset } = await loadSource(source, options);
  const given = { encodingHint: charset, ...options };
  const groups = await readUnderRules(bytes, rulesForName(given.rules ?? [], given.fileName), given);
  const { sheets, warnings } = extractSheets(
    groups,
    await Promise.all(groups.map((group) => readWrittenTexts(bytes, group))),
  );
  const { format, sheetList } = groups[0]!.workbook;
  const { fileName = null, dataOnly, tidy, keepTotals } = given;
  const readerWarnings = new Set(groups.flatMap(({ workbook }) => workbook.warnings));
  return {
    file: fileName,
    format,
    bytes: bytes.length,
    sheetList,
    sheets,
    warnings: [...findUnknownOptions(given), ...readerWarnings, ...warnings],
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
  await checkRules(options.rules);
  const fileName = options.fileName ?? sourceName(source) ?? undefined;
  try {
    return await readAndFind(source, { ...options, fileName });
  } catch (error) {
    if (!(error instanceof EparseError) || fileName === undefined) throw error;
    throw new EparseError(error.code, error.reason, { file: fileName, cause: error.cause });
  }
}
