import type { Limits } from '../limits';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { type XmlHandler, XmlScanner } from './scanner';

/** Scans one XML part of a zip while it inflates. `peek` is shown its bytes on the way. */
export async function scanPart(
  archive: ZipArchive,
  entry: ZipEntry,
  handler: XmlHandler,
  peek?: (chunk: Buffer) => void,
): Promise<void> {
  const scanner = new XmlScanner(handler, entry.name, archive.limits);
  await archive.stream(entry, (chunk) => {
    peek?.(chunk);
    scanner.write(chunk);
  });
  scanner.end();
}

/** Scans an XML document that is in memory. */
export function scanDocument(bytes: Buffer, handler: XmlHandler, limits: Limits): void {
  const scanner = new XmlScanner(handler, 'the XML', limits);
  scanner.write(bytes);
  scanner.end();
}
