// The words at the top of a table tell which line describes it, and which other tables are of its kind.
import { type Area, forEachCell, type Grid, holdsText } from '@eparse/workbook/internal';
import { getPoolCache } from '../../cell-text/pool-cache';

const TOP_ROWS = 2;
const MAX_COLUMNS = 30;
/** So many letters of a word are the same in most of its forms. */
const STEM_LENGTH = 4;

export const listStems = (text: string): string[] =>
  (text.toLowerCase().match(/[a-zà-ÿ\u0100-\u06ff]{4,}|[\u3041-\ud7a3]{2}/g) ?? []).map((word) =>
    word.slice(0, STEM_LENGTH),
  );

/** The texts in the first rows of a table, by row. */
export function listTopTexts(grid: Grid, { top, left, bottom, right }: Area): string[][] {
  const pool = getPoolCache(grid);
  const rows: string[][] = Array.from({ length: TOP_ROWS }, () => []);
  const area = { top, left, bottom: Math.min(bottom, top + TOP_ROWS - 1), right: Math.min(right, left + MAX_COLUMNS) };
  forEachCell(grid, area, (cell, row) => {
    rows[row - top]!.push(holdsText(grid.kinds[cell]!) ? pool.trimmedText(grid, cell) : String(grid.values[cell]));
  });
  return rows;
}

export const collectHeaderStems = (grid: Grid, table: Area): Set<string> =>
  new Set(listStems(listTopTexts(grid, table).flat().join(' ')));
