import { damaged } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanFile } from '../xml/scan-file';
import { scanDocument, scanPart } from '../xml/scan-part';
import { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { OdsDocument } from './document';
import { type Encryption, readEncryptedParts } from './manifest';

/** The one part of a file that is encrypted as a whole. */
const INNER_ZIP = 'encrypted-package';

async function decrypt(
  archive: ZipArchive,
  entry: ZipEntry,
  encryption: Encryption,
  book: WorkbookBuilder,
): Promise<Uint8Array> {
  const { decryptPart } = await import('../encryption/decrypt');
  return decryptPart(archive, entry, encryption, book.options.password);
}

export async function readOds(archive: ZipArchive, book: WorkbookBuilder): Promise<void> {
  const encrypted = await readEncryptedParts(archive);
  const [inner, encryption] = [archive.find(INNER_ZIP), encrypted.get(INNER_ZIP)];
  if (!inner || !encryption) return readParts(archive, encrypted, book);
  return readParts(new ZipArchive(await decrypt(archive, inner, encryption, book), book.limits), new Map(), book);
}

async function readParts(
  archive: ZipArchive,
  encrypted: Map<string, Encryption>,
  book: WorkbookBuilder,
): Promise<void> {
  const content = archive.find('content.xml');
  if (!content) throw damaged('it has no content.xml');
  const onlyLists = book.options.sheets?.length === 0;
  const formatting = onlyLists ? [] : ['settings.xml', 'styles.xml'].flatMap((name) => archive.find(name) ?? []);
  const parts = [...formatting.filter(({ size }) => size > 0), content];
  archive.checkSize(parts);
  const document = new OdsDocument(book);
  for (const part of parts) {
    const encryption = encrypted.get(part.name);
    if (!encryption) await scanPart(archive, part, document);
    else scanDocument(await decrypt(archive, part, encryption, book), document, book.limits);
  }
  document.finish();
}

export async function readFlatOds(bytes: Uint8Array, book: WorkbookBuilder): Promise<void> {
  const document = new OdsDocument(book);
  await scanFile(bytes, document, book);
  document.finish();
}
