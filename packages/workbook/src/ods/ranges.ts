import { parseArea } from '../grid/area';
import type { DefinedName } from '../workbook';

const SHEET = String.raw`\$?(?:'((?:[^']|'')+)'|([^'.:\s]*))\.`;
const RANGE = new RegExp(`^${SHEET}([$\\w]+)(?::${SHEET}([$\\w]+))?$`);

/** Reads an address such as `$'Q1 sales'.$A$1:.$D$9`, if it is one rectangle of one sheet. */
export function parseRange(name: string, address: string): DefinedName | undefined {
  const [, quoted, plain, first, lastQuoted, lastPlain, last = first] = RANGE.exec(address) ?? [];
  const [sheet, lastSheet] = [quoted ?? plain, lastQuoted ?? lastPlain];
  const area = parseArea(`${first}:${last}`);
  if (!sheet || !area || (lastSheet && lastSheet !== sheet)) return undefined;
  return { name, sheet: sheet.replaceAll("''", "'"), area };
}
