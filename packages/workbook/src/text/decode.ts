import { isUtf8 } from 'node:buffer';
import type { WorkbookBuilder } from '../workbook-builder';

export async function toUtf8(bytes: Buffer, book: WorkbookBuilder): Promise<Buffer> {
  if (isUtf8(bytes)) return bytes.subarray(bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0);
  const { default: iconv } = await import('iconv-lite');
  return Buffer.from(iconv.decode(bytes, book.options.encoding ?? (bytes[0]! >= 0xfe ? 'utf-16' : 'windows-1252')));
}
