import { EparseError, isZip, type Limits, readWorkbook, ZipArchive } from '@eparse/workbook/internal';
import { Book } from './book';
import { Package } from './package';

const COMPOUND_FILE = 'd0cf11e0';

const unsupported = (reason: string, cause?: unknown): EparseError => new EparseError('unsupported', reason, { cause });

const encrypted = (cause?: unknown): EparseError =>
  unsupported('the file is encrypted, and cannot be edited. Remove its password in a spreadsheet program.', cause);

/** The reader tells what the file is instead, or throws what is wrong with it. */
async function explainRefusal(bytes: Buffer, limits: Limits): Promise<EparseError> {
  try {
    const { format } = await readWorkbook(bytes, { ...limits, sheets: [] });
    // Excel opens some encrypted files with a password of its own, and so does the reader.
    if (format === 'xlsx' && bytes.toString('hex', 0, 4) === COMPOUND_FILE) return encrypted();
    const found = format === 'xlsx' ? 'it has stray bytes before its zip' : `its format is ${format}`;
    return unsupported(
      `it is not an xlsx workbook: ${found}. Save it as xlsx or xlsm, the formats that can be edited.`,
    );
  } catch (error) {
    if (error instanceof EparseError && error.code === 'password-needed') return encrypted(error);
    throw error;
  }
}

/** Opens an xlsx or xlsm for editing, or says why it cannot be edited. */
export async function openBook(content: Uint8Array, limits: Limits): Promise<Book> {
  const bytes = Buffer.from(content.buffer, content.byteOffset, content.length);
  if (!isZip(bytes)) throw await explainRefusal(bytes, limits);
  const archive = new ZipArchive(bytes, limits);
  const parts = new Package(archive);
  const main = parts.related('', 'officeDocument')[0] ?? archive.find('xl/workbook.xml')?.name;
  if (main === undefined || /\.bin$/i.test(main) || parts.root(main).name !== 'workbook')
    throw await explainRefusal(bytes, limits);
  if (archive.entries.some(({ encrypted }) => encrypted)) throw encrypted();
  if (archive.entries.some(({ name }) => /^\/?_xmlsignatures[\\/]./i.test(name)) || parts.related('', 'origin')[0]) {
    const reason = 'it holds a digital signature, which any edit would break. Remove it in a spreadsheet program.';
    throw new EparseError('edit-refused', reason);
  }
  return Book.read(parts, main);
}
