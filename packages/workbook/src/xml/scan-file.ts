import { decodeLatin1 } from '../text/bytes';
import { toUtf8 } from '../text/decode';
import { findDeclaredEncoding, HEAD_BYTES } from '../text/marked-encoding';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanDocument } from './scan-part';
import type { XmlHandler } from './scanner';

/** Scans a file that is one XML document. Templates write these in any encoding, whatever they declare. */
export async function scanFile(bytes: Uint8Array, handler: XmlHandler, book: WorkbookBuilder): Promise<void> {
  const text = await toUtf8(bytes, book, findDeclaredEncoding(bytes));
  const declaration = /^\s*<\?xml[^>]*>/.exec(decodeLatin1(text, 0, HEAD_BYTES))?.[0] ?? '';
  scanDocument(text.subarray(declaration.length), handler, book.limits);
}
