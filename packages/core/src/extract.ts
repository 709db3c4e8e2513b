import { EparseError, type Format, type SheetInfo, type Warning } from '@eparse/workbook';
import { arePlainOptions, extractPlainly } from './extract-plainly';
import type { ReadOptions, ShapeOptions } from './options';
import type { SheetTables } from './sheet-tables';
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

/** An extraction, with the bytes and the options from which the file can be read again. */
export interface Loaded {
  extraction: Extraction;
  bytes: Uint8Array;
  options: ReadOptions;
}

async function readAndFind(source: Source, options: ReadOptions): Promise<Loaded> {
  const { bytes, charset } = await loadSource(source, options);
  const given = { encodingHint: charset, ...options };
  const find = arePlainOptions(options) ? extractPlainly : (await import('./on-demand')).extractWithOptions;
  const { format, sheetList, sheets, warnings } = await find(bytes, given);
  const { fileName = null, dataOnly, tidy, keepTotals } = given;
  const extraction = {
    file: fileName,
    format,
    bytes: bytes.length,
    sheetList,
    sheets,
    warnings,
    ...((dataOnly || tidy) && { shape: { dataOnly, tidy, keepTotals } }),
  };
  return { extraction, bytes, options: given };
}

export async function loadAndExtract(source: Source, options: ReadOptions): Promise<Loaded> {
  if (!arePlainOptions(options)) {
    const { checkOptions, checkRules } = await import('./on-demand');
    checkOptions(options);
    if (options.rules !== undefined) await checkRules(options.rules);
  }
  if (options.facts) (await import('./facts/load')).loadFacts();
  const fileName = options.fileName ?? sourceName(source) ?? undefined;
  try {
    return await readAndFind(source, { ...options, fileName });
  } catch (error) {
    if (!(error instanceof EparseError) || fileName === undefined) throw error;
    throw new EparseError(error.code, error.reason, { file: fileName, cause: error.cause });
  }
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
export const extractTables = async (source: Source, options: ReadOptions = {}): Promise<Extraction> =>
  (await loadAndExtract(source, options)).extraction;
