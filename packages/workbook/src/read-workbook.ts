import { CompoundFile, isCompoundFile } from './compound/compound-file';
import { rightsManaged } from './encryption/password';
import { damaged, EparseError } from './errors';
import { loadNumberFormatter } from './number-format/shown-text';
import { foreignCompoundFile, foreignZip } from './sniff/foreign-containers';
import { decodeLatin1, fastView } from './text/bytes';
import type { Format, Workbook, WorkbookOptions } from './workbook';
import { WorkbookBuilder } from './workbook-builder';
import { isBareStream } from './xls/record-types';
import { findMainPart } from './xlsx/package';
import { readXlsx } from './xlsx/read-xlsx';
import { xmlParts } from './xlsx/xml-parts';
import { isZip, ZipArchive } from './zip/archive';

// Every reader but that of xlsx is imported when it is needed, so that a web page downloads only those that it uses.

/** A download script may print blank lines or a byte-order mark before the file that it sends. */
const STRAY_START = /^(?:\s|\xef\xbb\xbf)*/;

async function readZip(bytes: Uint8Array, book: WorkbookBuilder): Promise<Format> {
  const archive = new ZipArchive(bytes, book.limits);
  const main = await findMainPart(archive);
  const refusal = foreignZip(archive, main);
  if (refusal) throw refusal;
  if (!main) {
    const { readOds } = await import('./ods/read-ods');
    return readOds(archive, book).then(() => 'ods');
  }
  if (!/\.bin$/i.test(main.name)) return readXlsx(archive, main, xmlParts(archive, book), book).then(() => 'xlsx');
  const { binaryParts } = await import('./xlsb/binary-parts');
  return readXlsx(archive, main, binaryParts(archive, book), book).then(() => 'xlsb');
}

async function readRecords(stream: Uint8Array, book: WorkbookBuilder): Promise<Format> {
  const { readXls } = await import('./xls/read-xls');
  return readXls(stream, book).then(() => 'xls');
}

async function readCompoundFile(bytes: Uint8Array, book: WorkbookBuilder): Promise<Format> {
  const file = new CompoundFile(bytes);
  if (file.has('EncryptedPackage')) {
    const { decryptPackage } = await import('./encryption/package');
    return readZip(fastView(decryptPackage(file, book)), book);
  }
  // Such an xls also has a plain workbook, which only says that it is protected.
  if (file.has('\tDRMContent')) throw rightsManaged();
  // A file saved for both Excel 95 and 97 has both streams, and the first is the fuller.
  const stream = file.read('Workbook') ?? file.read('Book');
  if (!stream) throw foreignCompoundFile(file);
  return readRecords(stream, book);
}

/** Undefined for a file in none of the binary formats. */
function readBinary(bytes: Uint8Array, book: WorkbookBuilder): Promise<Format> | undefined {
  if (isBareStream(bytes)) return readRecords(bytes, book);
  const container = bytes.subarray(STRAY_START.exec(decodeLatin1(bytes, 0, 256))![0].length);
  if (isZip(container)) return readZip(container, book);
  return isCompoundFile(container) ? readCompoundFile(container, book) : undefined;
}

const TEXT_READERS = {
  fods: async () => (await import('./ods/read-ods')).readFlatOds,
  xml: async () => (await import('./xml2003/read-xml2003')).readXml2003,
  html: async () => (await import('./html/read-html')).readHtml,
  csv: async () => (await import('./csv/read-csv')).readCsv,
};

async function readText(bytes: Uint8Array, book: WorkbookBuilder): Promise<Workbook> {
  const [{ refuseForeign }, { sniffTextFormat }] = await Promise.all([
    import('./sniff/foreign-files'),
    import('./sniff/text-format'),
  ]);
  refuseForeign(bytes, book.options);
  const format = sniffTextFormat(bytes);
  if (format === 'mhtml') return (await import('./mhtml/read-mhtml')).readMhtml(bytes, book);
  const read = await TEXT_READERS[format]();
  await read(bytes, book);
  return book.finish(format);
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

/**
 * Reads an xlsx as its formulas see it: with `Sheet.formulas`, with dates as serial numbers, and with empty texts.
 * @internal
 */
export function readFormulas(content: Uint8Array, options: WorkbookOptions): Promise<Workbook> {
  return read(content, options, true);
}

async function read(content: Uint8Array, options: WorkbookOptions, readsFormulas: boolean): Promise<Workbook> {
  const bytes = fastView(content);
  if (bytes.length === 0) throw new EparseError('empty', 'the file is empty (0 bytes). Copy or download it again.');
  const book = new WorkbookBuilder(options, readsFormulas);
  try {
    if (options.formatted) await loadNumberFormatter();
    const format = await readBinary(bytes, book);
    return format ? book.finish(format) : await readText(bytes, book);
  } catch (error) {
    throw explain(error as Error);
  }
}
