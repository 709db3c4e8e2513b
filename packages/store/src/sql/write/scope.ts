import { answersTo, type Table, type Warning } from '@eparse/core/internal';
import { chooseSheets, contains, overlaps, parseArea } from '@eparse/workbook/internal';
import type { Scope } from '../../store';
import { parseDetails } from '../tables/details';
import type { StoredTable } from '../tables/stored-tables';

/** The fields of a stored table that decide whether a save replaces it. */
export type Replaceable = Pick<StoredTable, 'sheet' | 'name' | 'range' | 'title' | 'details'>;

export const isNarrowed = ({ sheets, table, range }: Scope = {}): boolean =>
  sheets !== undefined || Boolean(table) || range !== undefined;

function rangeContains(outer: string, inner: string): boolean {
  const [a, b] = [parseArea(outer), parseArea(inner)];
  return a !== undefined && b !== undefined && contains(a, b);
}

/** Whether two tables share a cell of a sheet. */
export function tablesOverlap(first: Pick<Table, 'sheet' | 'range'>, second: Pick<Table, 'sheet' | 'range'>): boolean {
  if (first.sheet !== second.sheet) return false;
  const [a, b] = [parseArea(first.range), parseArea(second.range)];
  return a !== undefined && b !== undefined && overlaps(a, b);
}

export function chosenSheets({ sheets, sheetNames }: Scope, saved: readonly Table[]): (string | number)[] | undefined {
  if (!sheets) return undefined;
  if (!sheetNames) return [...sheets, ...saved.map(({ sheet }) => sheet)];
  const list = sheetNames.map((name) => ({ name, hidden: false }));
  return chooseSheets(list, sheets).map((index) => sheetNames[index]!);
}

/** Whether a stored table lies wholly in the range that was read, even in a part of it that is now empty. */
function isInRange(range: string, stored: Replaceable, saved: readonly Table[]): boolean {
  if (!saved.some(({ sheet }) => sheet === stored.sheet)) return false;
  // A declared table is the same one after it has shrunk or moved.
  if (stored.name.toLowerCase() === range.toLowerCase()) return true;
  return rangeContains(range.slice(range.lastIndexOf('!') + 1), stored.range);
}

/** Returns the test of whether a parse within `scope`, which found `saved`, replaces a stored table. */
export function replacedBy(scope: Scope, saved: readonly Table[]): (stored: Replaceable) => boolean {
  const sheets = chosenSheets(scope, saved);
  const { range, table: wanted } = scope;
  return (stored) => {
    if (sheets && !sheets.includes(stored.sheet)) return false;
    if (range !== undefined)
      return isInRange(range, stored, saved) || saved.some((table) => tablesOverlap(table, stored));
    if (!wanted) return true;
    const details = stored.details === null ? undefined : parseDetails(stored.details);
    if (answersTo({ ...stored, columns: details?.columns ?? [] }, wanted)) return true;
    // The corner rule's tables overlap each other by design.
    return saved.some((table) => tablesOverlap(table, stored) && !(table.data.corner !== null && details?.corner));
  };
}

/** A warning for each table that a range replaced though it took only a part of it. */
export function warnOfCutTables({ range }: Scope, replaced: Replaceable[], saved: readonly Table[]): Warning[] {
  if (range === undefined) return [];
  const isKept = (stored: Replaceable): boolean =>
    isInRange(range, stored, saved) || saved.some((table) => rangeContains(table.range, stored.range));
  return replaced
    .filter((stored) => !isKept(stored))
    .map(({ sheet, range }) => ({
      code: 'table-replaced',
      message: `the stored table at ${sheet}!${range} overlapped the range, so all of it was replaced. Parse the whole file to get it back.`,
    }));
}
