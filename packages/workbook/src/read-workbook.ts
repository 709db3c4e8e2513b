import { damaged, EparseError } from './errors';
import { decodeLatin1, fastView } from './text/bytes';
import type { Workbook, WorkbookOptions } from './workbook';
import { WorkbookBuilder } from './workbook-builder';
import { findMainPart } from './xlsx/package';
import { readXlsx } from './xlsx/read-xlsx';
import { xmlParts } from './xlsx/xml-parts';
import { isZip, ZipArchive } from './zip/archive';

/** A download script may print blank lines or a byte-order mark before the file that it sends. */
const STRAY_START = /^(?:\s|\xef\xbb\xbf)*/;

async function readZip(bytes: Uint8Array, book: WorkbookBuilder): Promise<Workbook> {
  const archive = new ZipArchive(bytes, book.limits);
  const main = await findMainPart(archive);
  if (!main || /\.bin$|^\/?(?:word|ppt)\//i.test(main.name))
    return (await import('./other-formats')).readOtherZip(archive, main, book);
  await readXlsx(archive, main, xmlParts(archive, book), book);
  return book.finish('xlsx');
}

/** The readers for all but xlsx are imported when they are needed, so that most web pages never download them. */
async function readAnyFormat(bytes: Uint8Array, book: WorkbookBuilder): Promise<Workbook> {
  const container = bytes.subarray(STRAY_START.exec(decodeLatin1(bytes, 0, 256))![0].length);
  if (isZip(container)) return readZip(container, book);
  return (await import('./other-formats')).readUnzipped(bytes, container, book, readZip);
}

/** How Node and each browser say that a module could not be loaded. */
const MISSING_MODULE = /MODULE_NOT_FOUND|dynamically imported module|Importing a module script|Loading chunk/;

/** A reader that meets impossible bytes fails in many ways, but these two are not the file's fault. */
function explain(cause: Error & { code?: unknown }): EparseError {
  if (cause instanceof EparseError) return cause;
  if (MISSING_MODULE.test(`${String(cause.code)} ${cause.message}`))
    return new EparseError('internal', 'a part of eparse is missing. Install it again, or reload the page.', { cause });
  if (cause.message.includes('allocation failed'))
    return new EparseError('limit', 'there is too little memory to read the file. Read fewer sheets at once.', {
      cause,
    });
  return damaged(cause.message, cause);
}

/**
 * Reads a spreadsheet into grids. The content decides the format.
 *
 * @example
 * const { sheets } = await readWorkbook(await readFile('sales.xlsx'), { sheets: ['2024'] });
 * const { grid } = sheets[0];
 * valueOf(grid, findCell(grid, 1, 2)); // the value of C2
 */
export function readWorkbook(content: Uint8Array, options: WorkbookOptions = {}): Promise<Workbook> {
  return read(content, options, false);
}

/** Reads an xlsx as its formulas see it: with `Sheet.formulas`, with dates as serial numbers, and with empty texts. */
export function readFormulas(content: Uint8Array, options: WorkbookOptions): Promise<Workbook> {
  return read(content, options, true);
}

async function read(content: Uint8Array, options: WorkbookOptions, readsFormulas: boolean): Promise<Workbook> {
  const bytes = fastView(content);
  if (bytes.length === 0) throw new EparseError('empty', 'the file is empty (0 bytes). Copy or download it again.');
  try {
    const Annotations = options.annotations ? (await import('./annotations')).AnnotationCollector : undefined;
    const book = new WorkbookBuilder(options, readsFormulas, Annotations);
    if (options.formatted) await (await import('./number-format/shown-text')).loadNumberFormatter();
    return await readAnyFormat(bytes, book);
  } catch (error) {
    throw explain(error as Error);
  }
}
