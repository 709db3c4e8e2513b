// Picks the reader for a file that is not an xlsx.
import { CompoundFile, isCompoundFile } from './compound/compound-file';
import { readCsv } from './csv/read-csv';
import { rightsManaged } from './encryption/password';
import { readHtml } from './html/read-html';
import { readMhtml } from './mhtml/read-mhtml';
import { readFlatOds, readOds } from './ods/read-ods';
import { foreignCompoundFile, foreignZip } from './sniff/foreign-containers';
import { refuseForeign } from './sniff/foreign-files';
import { sniffTextFormat } from './sniff/text-format';
import { fastView } from './text/bytes';
import type { Workbook } from './workbook';
import type { WorkbookBuilder } from './workbook-builder';
import { readXls } from './xls/read-xls';
import { isBareStream } from './xls/record-types';
import { binaryParts } from './xlsb/binary-parts';
import { readXlsx } from './xlsx/read-xlsx';
import { readXml2003 } from './xml2003/read-xml2003';
import type { ZipArchive } from './zip/archive';
import type { ZipEntry } from './zip/directory';

type Reader = (bytes: Uint8Array, book: WorkbookBuilder) => Promise<Workbook>;

const TEXT_READERS = { fods: readFlatOds, xml: readXml2003, html: readHtml, csv: readCsv };

/** An xlsb, whose `main` part is binary, or an ods, which has none. Any other zip is refused. */
export async function readOtherZip(
  archive: ZipArchive,
  main: ZipEntry | undefined,
  book: WorkbookBuilder,
): Promise<Workbook> {
  const refusal = foreignZip(archive, main);
  if (refusal) throw refusal;
  await (main ? readXlsx(archive, main, binaryParts(archive, book), book) : readOds(archive, book));
  return book.finish(main ? 'xlsb' : 'ods');
}

const readRecords: Reader = (stream, book) => readXls(stream, book).then(() => book.finish('xls'));

async function readCompoundFile(file: CompoundFile, book: WorkbookBuilder, readZip: Reader): Promise<Workbook> {
  if (file.has('EncryptedPackage')) {
    const { decryptPackage } = await import('./encryption/decrypt');
    return readZip(fastView(decryptPackage(file, book)), book);
  }
  // Such an xls also has a plain workbook, which only says that it is protected.
  if (file.has('\tDRMContent')) throw rightsManaged();
  // A file saved for both Excel 95 and 97 has both streams, and the first is the fuller.
  const stream = file.read('Workbook') ?? file.read('Book');
  if (!stream) throw foreignCompoundFile(file);
  return readRecords(stream, book);
}

/** A file that is no zip. `container` is the file without stray bytes at its start; `readZip` reads what it encrypts. */
export async function readUnzipped(
  bytes: Uint8Array,
  container: Uint8Array,
  book: WorkbookBuilder,
  readZip: Reader,
): Promise<Workbook> {
  if (isBareStream(bytes)) return readRecords(bytes, book);
  if (isCompoundFile(container)) return readCompoundFile(new CompoundFile(container), book, readZip);
  refuseForeign(bytes, book.options);
  const format = sniffTextFormat(bytes);
  if (format === 'mhtml') return readMhtml(bytes, book);
  await TEXT_READERS[format](bytes, book);
  return book.finish(format);
}
