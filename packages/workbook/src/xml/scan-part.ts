import type { Limits } from '../limits';
import { fastView } from '../text/bytes';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { type XmlHandler, XmlScanner } from './scanner';

/** Scans one XML part of a zip while it inflates. */
export async function scanPart(archive: ZipArchive, entry: ZipEntry, handler: XmlHandler): Promise<void> {
  const scanner = new XmlScanner(handler, entry.name, archive.limits);
  await archive.stream(entry, (chunk) => scanner.write(chunk));
  scanner.end();
}

/** Scans an XML document that is in memory. */
export function scanDocument(bytes: Uint8Array, handler: XmlHandler, limits: Limits): void {
  const scanner = new XmlScanner(handler, 'the XML', limits, Infinity);
  scanner.write(fastView(bytes));
  scanner.end();
}
