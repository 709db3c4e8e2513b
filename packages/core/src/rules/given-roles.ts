// Finds the rows and columns that a rule's `roles` and `columnRoles` name.
import { CellKind, columnLetters, forEachCell, valueOf } from '@eparse/workbook/internal';
import type { GivenTable } from '../find-tables';
import { toRoleKey } from '../meaning/labels/label';
import { columnKey } from '../shape/column-key';
import type { TableData } from '../table/data';
import type { ColumnRole, RowRole } from '../table/roles';
import { Table } from '../table/table';
import type { TableCorrections } from './rule';

export type GivenRoles = Pick<GivenTable, 'givenRows' | 'givenColumns'>;

const toRowKey = (text: string): string => toRoleKey(text).replace(/ ?\/ ?/g, '/');

/** How a rule names a row or a column of the sheet, as a key. */
const placeKey = (place: number, isColumn: boolean): string =>
  isColumn ? `column ${columnLetters(place).toLowerCase()}` : `row ${place + 1}`;

function addRow(index: Map<string, number[]>, key: string, row: number): void {
  const rows = index.get(key);
  if (!rows) index.set(key, [row]);
  else if (rows.at(-1) !== row) rows.push(row);
}

/** A row goes by each of its labels, and by its first cell. */
function indexLabels({ grid, area, headerRows, columns }: TableData): Map<string, number[]> {
  const index = new Map<string, number[]>();
  let lastRow = -1;
  forEachCell(grid, { ...area, top: area.top + headerRows }, (cell, row, column) => {
    if (row === lastRow && columns[column - area.left]!.role !== 'label') return;
    const key = toRowKey(String(valueOf(grid, cell) ?? ''));
    if (key === '') return;
    lastRow = row;
    if (grid.kinds[cell] !== CellKind.Date) addRow(index, key, row - area.top);
  });
  return index;
}

function indexPaths(data: TableData): Map<string, number[]> {
  const [index, table] = [new Map<string, number[]>(), new Table(data)];
  for (let row = table.headerRows; row < table.height; row++)
    addRow(
      index,
      table
        .rowPath(row - table.headerRows)
        .map(toRowKey)
        .join('/'),
      row,
    );
  return index;
}

/**
 * Returns a function that gives the rows that a key of `roles` names: those with that label, else with that whole path,
 * else the sheet's `row 8`. Rows count the header rows.
 */
export function createRowFinder(table: TableData): (name: string) => number[] {
  const labels = indexLabels(table);
  let paths: Map<string, number[]> | undefined;
  return (name) => {
    const key = toRowKey(name);
    const named = labels.get(key) ?? (key.includes('/') ? (paths ??= indexPaths(table)).get(key) : undefined);
    if (named || !/^(row|column) /.test(key)) return named ?? [];
    const row = table.rows.places.findIndex((place) => placeKey(place, table.transposed) === key);
    return row < table.headerRows ? [] : [row];
  };
}

/** The columns with that name, else with that last header, else at that place in the sheet. */
function findColumns(
  { columns, transposed }: TableData,
  name: string,
  rename: TableCorrections['rename'] = {},
): number[] {
  const oldName = Object.keys(rename).find((old) => columnKey(String(rename[old])) === columnKey(name));
  const spellings: ((column: TableData['columns'][number]) => string)[] = [
    (column) => column.name,
    ({ path }) => path.at(-1) ?? '',
    ({ place }) => (transposed ? placeKey(place, false) : columnLetters(place)),
  ];
  const matches = [oldName ?? name, name].flatMap((wanted) =>
    spellings.map((spell) =>
      [...columns.keys()].filter((index) => columnKey(spell(columns[index]!)) === columnKey(wanted)),
    ),
  );
  return matches.find(({ length }) => length > 0) ?? [];
}

/** Where two keys name one row or column, the one that names fewer decides. */
function assign<Role>(roles: Readonly<Record<string, Role>>, find: (name: string) => number[]): Map<number, Role> {
  const named = Object.entries(roles).map(([name, role]) => ({ indexes: find(name), role }));
  named.sort((a, b) => b.indexes.length - a.indexes.length);
  return new Map(named.flatMap(({ indexes, role }) => indexes.map((index) => [index, role] as const)));
}

/** The roles that the corrections give in a table as it has been read so far, with those that were `known` before. */
export function findGivenRoles(table: TableData, corrections: TableCorrections, known: GivenRoles = {}): GivenRoles {
  const { roles, columnRoles = {}, rename } = corrections;
  const rows = roles ? assign<RowRole>(roles, createRowFinder(table)) : [];
  const columns = assign<ColumnRole>(columnRoles, (name) => findColumns(table, name, rename));
  return {
    givenRows: new Map([...(known.givenRows ?? []), ...rows]),
    givenColumns: new Map([...(known.givenColumns ?? []), ...columns]),
  };
}

export const countGiven = (all: GivenRoles[]): number =>
  all.reduce((count, { givenRows, givenColumns }) => count + (givenRows?.size ?? 0) + (givenColumns?.size ?? 0), 0);
