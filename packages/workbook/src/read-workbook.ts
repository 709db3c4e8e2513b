import { CompoundFile, isCompoundFile } from './compound/compound-file';
import { readCsv } from './csv/read-csv';
import { decryptPackage } from './encryption/package';
import { rightsManaged } from './encryption/password';
import { damaged, EparseError } from './errors';
import { readHtml } from './html/read-html';
import { readMhtml } from './mhtml/read-mhtml';
import { readFlatOds, readOds } from './ods/read-ods';
import { foreignCompoundFile, foreignZip } from './sniff/foreign-containers';
import { refuseForeign } from './sniff/foreign-files';
import { textFormatOf } from './sniff/text-format';
import type { Format, Workbook, WorkbookOptions } from './workbook';
import { WorkbookBuilder } from './workbook-builder';
import { readXls } from './xls/read-xls';
import { isBareStream } from './xls/records';
import { binaryParts } from './xlsb/binary-parts';
import { findMainPart } from './xlsx/package';
import { xmlParts } from './xlsx/part-readers';
import { readXlsx } from './xlsx/read-xlsx';
import { readXml2003 } from './xml2003/read-xml2003';
import { isZip, ZipArchive } from './zip/archive';

/** A download script may print blank lines or a byte-order mark before the file that it sends. */
const STRAY_START = /^(?:\s|\xef\xbb\xbf)*/;

async function readZip(bytes: Buffer, book: WorkbookBuilder): Promise<Format> {
  const archive = new ZipArchive(bytes, book.limits);
  const main = await findMainPart(archive);
  const refusal = foreignZip(archive, main);
  if (refusal) throw refusal;
  if (!main) return readOds(archive, book).then(() => 'ods');
  if (/\.bin$/i.test(main.name)) return readXlsx(archive, main, binaryParts(archive), book).then(() => 'xlsb');
  return readXlsx(archive, main, xmlParts(archive), book).then(() => 'xlsx');
}

async function readCompoundFile(bytes: Buffer, book: WorkbookBuilder): Promise<Format> {
  const file = new CompoundFile(bytes);
  if (file.has('EncryptedPackage')) return readZip(decryptPackage(file, book), book);
  // Such an xls also has a plain workbook, which only says that it is protected.
  if (file.has('\tDRMContent')) throw rightsManaged();
  // A file saved for both Excel 95 and 97 has both streams, and the first is the fuller.
  const stream = file.read('Workbook') ?? file.read('Book');
  if (!stream) throw foreignCompoundFile(file);
  return readXls(stream, book).then(() => 'xls');
}

/** Undefined for a file in none of the binary formats. */
function readBinary(bytes: Buffer, book: WorkbookBuilder): Promise<Format> | undefined {
  if (isBareStream(bytes)) return readXls(bytes, book).then(() => 'xls');
  const container = bytes.subarray(STRAY_START.exec(bytes.toString('latin1', 0, 256))![0].length);
  if (isZip(container)) return readZip(container, book);
  return isCompoundFile(container) ? readCompoundFile(container, book) : undefined;
}

async function readText(bytes: Buffer, book: WorkbookBuilder): Promise<Workbook> {
  refuseForeign(bytes, book.options);
  const format = textFormatOf(bytes);
  if (format === 'mhtml') return readMhtml(bytes, book);
  await { fods: readFlatOds, xml: readXml2003, html: readHtml, csv: readCsv }[format](bytes, book);
  return book.finish(format);
}

/** A reader that meets impossible bytes fails in many ways, but these two are not the file's fault. */
function explain(cause: NodeJS.ErrnoException): EparseError {
  if (cause instanceof EparseError) return cause;
  if (cause.code === 'MODULE_NOT_FOUND')
    return new EparseError('internal', 'a part of eparse is missing. Install it again.', { cause });
  if (cause.message.includes('allocation failed'))
    return new EparseError('limit', 'there is too little memory to read the file. Read fewer sheets at once.', {
      cause,
    });
  return damaged(cause.message, cause);
}

/** Reads a spreadsheet into grids. The content decides the format. */
export async function readWorkbook(content: Uint8Array, options: WorkbookOptions = {}): Promise<Workbook> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (bytes.length === 0) throw new EparseError('empty', 'the file is empty (0 bytes). Copy or download it again.');
  const book = new WorkbookBuilder(options);
  try {
    const format = await readBinary(bytes, book);
    return format ? book.finish(format) : await readText(bytes, book);
  } catch (error) {
    throw explain(error as Error);
  }
}
