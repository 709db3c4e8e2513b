import { decryptPart, readEncryptedParts } from '../encryption/ods';
import { damaged } from '../errors';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanFile } from '../xml/scan-file';
import { scanDocument, scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import { OdsDocument } from './document';

export async function readOds(archive: ZipArchive, book: WorkbookBuilder): Promise<void> {
  const encrypted = await readEncryptedParts(archive);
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
    else scanDocument(decryptPart(archive, part, encryption, book.options.password), document, book.limits);
  }
  document.finish();
}

export async function readFlatOds(bytes: Buffer, book: WorkbookBuilder): Promise<void> {
  const document = new OdsDocument(book);
  await scanFile(bytes, document, book);
  document.finish();
}
