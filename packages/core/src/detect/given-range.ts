import {
  type Area,
  EparseError,
  forEachCell,
  LAST_INDEX,
  parseArea,
  type Sheet,
  type Workbook,
} from '@eparse/workbook/internal';

export interface GivenRange {
  sheet: Sheet;
  area: Area;
  name?: string;
  headerRows?: number;
}

const sameName = (a: string, b: string): boolean => a.toLowerCase() === b.toLowerCase();

function namedRanges({ sheets, definedNames }: Workbook): (GivenRange & { name: string })[] {
  return sheets.flatMap((sheet) => [
    ...sheet.declaredTables.map((table) => ({ ...table, sheet })),
    ...definedNames
      .filter((defined) => sameName(defined.sheet, sheet.name))
      .map(({ name, area }) => ({ name, area, sheet })),
  ]);
}

function addressedRanges({ sheets }: Workbook, range: string): GivenRange[] {
  const [, quoted, plain, address = range] = /^(?:'(.+)'|(.+))!([^!]+)$/.exec(range) ?? [];
  const sheetName = quoted?.replaceAll("''", "'") ?? plain;
  const area = parseArea(address);
  if (!area) return [];
  return sheets
    .filter(({ name }) => sheetName === undefined || sameName(name, sheetName))
    .map((sheet) => ({ sheet, area }));
}

/** `B:F` and `2:40` reach as far as their filled cells do. Undefined where there are none. */
function closeOpenEdges({ sheet, area }: GivenRange): Area | undefined {
  const filled = { top: LAST_INDEX, left: LAST_INDEX, bottom: -1, right: -1 };
  forEachCell(sheet.grid, area, (_, row, column) => {
    filled.top = Math.min(filled.top, row);
    filled.left = Math.min(filled.left, column);
    filled.bottom = row;
    filled.right = Math.max(filled.right, column);
  });
  if (filled.bottom < 0) return undefined;
  const { top, bottom } = area.bottom === LAST_INDEX ? { top: area.top || filled.top, bottom: filled.bottom } : area;
  const { left, right } = area.right === LAST_INDEX ? { left: area.left || filled.left, right: filled.right } : area;
  return { top, left, bottom, right };
}

/** The places that `range` stands for in the sheets that were read, without those that hold nothing. */
export function resolveRange(workbook: Workbook, range: string): GivenRange[] {
  const named = namedRanges(workbook);
  let ranges: GivenRange[] = named.filter(({ name }) => sameName(name, range));
  if (ranges.length === 0) ranges = addressedRanges(workbook, range);
  if (ranges.length === 0 && workbook.sheets.length > 0) {
    const list = (names: string[]): string => [...new Set(names)].map((name) => JSON.stringify(name)).join(', ');
    const choices = named.length > 0 ? `, or one of these names: ${list(named.map(({ name }) => name))}` : '';
    const sheets = range.includes('!') ? ` in one of the sheets ${list(workbook.sheets.map(({ name }) => name))}` : '';
    throw new EparseError(
      'no-such-range',
      `there is no range ${JSON.stringify(range)}. Give cells such as B2:F40${sheets}${choices}.`,
    );
  }
  return ranges.flatMap((given) => {
    const area = closeOpenEdges(given);
    return area ? [{ ...given, area }] : [];
  });
}
