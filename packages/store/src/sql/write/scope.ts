import { answersTo, type Table } from '@eparse/core';
import { type Area, chooseSheets, parseArea } from '@eparse/workbook';
import type { Scope } from '../../store';
import { parseDetails, type StoredTable } from '../tables/details';

export const isNarrowed = ({ sheets, table, range }: Scope = {}): boolean =>
  sheets !== undefined || Boolean(table) || range !== undefined;

const holds = (outer: Area, inner: Area): boolean =>
  outer.top <= inner.top && outer.left <= inner.left && outer.bottom >= inner.bottom && outer.right >= inner.right;

const meets = (a: Area, b: Area): boolean =>
  a.top <= b.bottom && b.top <= a.bottom && a.left <= b.right && b.left <= a.right;

function chosenSheets({ sheets, sheetNames }: Scope, saved: readonly Table[]): (string | number)[] | undefined {
  if (!sheets) return undefined;
  if (!sheetNames) return [...sheets, ...saved.map(({ sheet }) => sheet)];
  const list = sheetNames.map((name) => ({ name, hidden: false }));
  return chooseSheets(list, sheets).map((index) => sheetNames[index]!);
}

/** Whether a stored table lies wholly in the range. One that sticks out has cells that the parse did not read. */
function isInRange(range: string, stored: StoredTable, neighbours: Table[]): boolean {
  if (neighbours.length === 0) return false;
  // A declared table is the same one after it has shrunk or moved.
  if (stored.name.toLowerCase() === range.toLowerCase()) return true;
  const area = parseArea(stored.range);
  const read = [range.slice(range.lastIndexOf('!') + 1), ...neighbours.map((table) => table.range)];
  return area !== undefined && read.map(parseArea).some((outer) => outer && holds(outer, area));
}

/** Whether a stored table answers to the text, or lay where one that does now lies. */
function isNamed(text: string, stored: StoredTable, neighbours: Table[]): boolean {
  const details = parseDetails(stored);
  if (answersTo({ ...stored, columns: details?.columns ?? [] }, text)) return true;
  // The corner rule's tables overlap by design.
  const area = details?.cornerRule === false ? parseArea(stored.range) : undefined;
  return area !== undefined && neighbours.some((table) => meets(parseArea(table.range)!, area));
}

/** Returns the test of whether a parse within `scope`, which found `saved`, replaces a stored table. */
export function coverOf(scope: Scope, saved: readonly Table[]): (stored: StoredTable) => boolean {
  const sheets = chosenSheets(scope, saved);
  return (stored) => {
    if (sheets && !sheets.includes(stored.sheet)) return false;
    const neighbours = (): Table[] => saved.filter(({ sheet }) => sheet === stored.sheet);
    if (scope.range !== undefined) return isInRange(scope.range, stored, neighbours());
    return !scope.table || isNamed(scope.table, stored, neighbours());
  };
}
