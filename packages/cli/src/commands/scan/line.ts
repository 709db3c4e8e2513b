import type { Overview } from '@eparse/crawler';
import { fileNameOf } from '@eparse/serializer';
import type { ScanSettings } from './options';

/** Python eparse's megabyte. */
const MB = 1_024_000;

/** A workbook's line, word for word as Python eparse prints it: `1 sheets` too, since scripts match it. */
export function scanLine(
  { file, bytes, sheetList, sheets }: Overview,
  { verbose = 0, sheet, tables }: ScanSettings,
): string {
  const parts = [fileNameOf(file)];
  if (verbose > 0) parts.push(`${(bytes / MB).toFixed(2)}MB`);
  if (sheet) parts.push(`with ${sheets.map(({ name, rows, columns }) => `${name} (${rows}, ${columns})`).join(', ')}`);
  else if (verbose > 0) {
    parts.push(`with ${sheetList.length} sheets`);
    if (verbose > 1) parts.push(sheetList.map(({ name }) => name).join(','));
  }
  if (tables) {
    const found = sheets.flatMap((read) => read.tables.map(({ summary }) => summary));
    parts.push(`containing ${found.length} tables`);
    if (verbose > 1 && found.length > 0)
      parts.push(`(${found.map((table) => `${table.name} at ${table.sheet}!${table.range}`).join(', ')})`);
  }
  return parts.join(' ');
}
