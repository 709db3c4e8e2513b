import type { Limits } from '../limits';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import { type XmlHandler, XmlScanner } from './scanner';

const PIECE_BYTES = 2 ** 20;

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

/** Scans a file that is one XML document. */
export function scanDocument(bytes: Buffer, handler: XmlHandler, limits: Limits): void {
  const scanner = new XmlScanner(handler, 'the XML', limits);
  // Pieces keep the text that another encoding is turned into small.
  for (let start = 0; start < bytes.length; start += PIECE_BYTES)
    scanner.write(bytes.subarray(start, start + PIECE_BYTES));
  scanner.end();
}
