// Counting a sheet's tables takes a part of the work of finding them: their edges, headers and meaning change no count.
import { areaSize, resolveLimits, type Sheet, type Warning } from '@eparse/workbook';
import { findBlocks } from './detect/layout/find-blocks';
import { extractSheets } from './extract-sheets';
import { locateTables, type SheetTables } from './find-tables';
import { chooseDetector, type ReadOptions } from './options';
import type { SheetGroup } from './rules/read-under-rules';
import { createSheetView } from './sheet-view';

export interface CountedSheet extends Pick<SheetTables, 'sheet' | 'tables'> {
  tableCount: number;
}

/** Rules and these options can drop a table, refuse it or warn of it by what it holds. */
const looksInsideTables = ({ rule, options }: SheetGroup): boolean =>
  rule !== undefined ||
  [options.range, options.table, options.columns, options.convertText, options.transpose].some(
    (value) => value !== undefined,
  );

/** No table of a sheet can have more cells than this. */
function measureExtent({ grid, merges, declaredTables }: Sheet): number {
  const extent = { top: 0, left: 0, bottom: grid.bounds?.bottom ?? 0, right: grid.bounds?.right ?? 0 };
  for (const { bottom, right } of merges.concat(declaredTables.map(({ area }) => area))) {
    extent.bottom = Math.max(extent.bottom, bottom);
    extent.right = Math.max(extent.right, right);
  }
  return areaSize(extent);
}

function countInSheet(sheet: Sheet, options: ReadOptions): number {
  const usesLayout = chooseDetector(options) === 'layout' && typeof options.detector !== 'function';
  // Only a table's exact edges tell whether it is over the limit.
  if (!usesLayout || measureExtent(sheet) > resolveLimits(options).maxTableArea)
    return locateTables(sheet, options).found.length;
  const { declared, blocks } = findBlocks(createSheetView(sheet, options.skipHidden).sheet);
  return declared.length + blocks.length;
}

/** The number of tables that `extractSheets` gives in each sheet, and its warnings. */
export function countInSheets(groups: SheetGroup[]): { sheets: CountedSheet[]; warnings: Warning[] } {
  if (groups.length > 1 || groups.some(looksInsideTables)) {
    const { sheets, warnings } = extractSheets(groups);
    return { sheets: sheets.map(({ sheet, tables }) => ({ sheet, tables, tableCount: tables.length })), warnings };
  }
  const { workbook, options } = groups[0]!;
  const sheets = workbook.sheets.map((sheet) => ({ sheet, tables: [], tableCount: countInSheet(sheet, options) }));
  return { sheets, warnings: [] };
}
