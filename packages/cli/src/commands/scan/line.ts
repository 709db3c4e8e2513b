import type { Overview, TableOutline } from '@eparse/crawler/internal';
import { fileNameOf } from '@eparse/serializer/internal';
import type { ScanSettings } from './options';

/** Python eparse's megabyte. */
const MB = 1_024_000;

/** A workbook's line, word for word as Python eparse prints it: `1 sheets` too, since scripts match it. */
function scanLine(
  { file, bytes, sheetList, sheets }: Overview,
  { verbose = 0, sheet, tables }: ScanSettings,
  namesTables: boolean,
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
    if (namesTables && found.length > 0)
      parts.push(`(${found.map((table) => `${table.name} at ${table.sheet}!${table.range}`).join(', ')})`);
  }
  return parts.join(' ');
}

function tableLine({ summary: { sheet, range, name, doubts }, height, width }: TableOutline): string {
  const codes = [...new Set(doubts.map(({ code }) => code))];
  return `  ${sheet}!${range}  ${name}  (${height} × ${width}${codes.map((code) => `, ${code}`).join('')})`;
}

/** A pipe gets one line for a workbook, as scripts expect. With `-v`, a person also gets a line for each table. */
export function scanLines(overview: Overview, settings: ScanSettings, isTerminal: boolean): string[] {
  const { verbose = 0 } = settings;
  if (!isTerminal || verbose === 0) return [scanLine(overview, settings, verbose > 1)];
  const tables = settings.tables ? overview.sheets.flatMap((sheet) => sheet.tables) : [];
  return [scanLine(overview, settings, false), ...tables.map(tableLine)];
}
