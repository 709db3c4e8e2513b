import { CellKind, type Column, type ColumnType, Table, type Warning } from '@eparse/core';
import { columnLetters, formatArea, GridBuilder, holdsText } from '@eparse/workbook';
import { headerDifferences, type Origin } from './differences';
import { columnKey, matchColumns } from './match-columns';

const NAME = 'Combined';
const SOURCE_COLUMNS = ['source_file', 'source_sheet', 'source_range'];

export interface Combined {
  table: Table;
  /** One for each way in which the headers differ. */
  warnings: Warning[];
}

const joinedType = (a: ColumnType, b: ColumnType): ColumnType =>
  a === b || b === 'empty' ? a : a === 'empty' ? b : 'mixed';

/** A column with no header is named by its letter, which would differ between tables that start in different columns. */
const namesOf = ({ columns }: Table): string[] =>
  columns.map(({ name, path }, index) => (path.length > 0 ? name : columnLetters(index)));

function freeName(name: string, columns: Column[]): string {
  const taken = new Set(columns.map((column) => columnKey(column.name)));
  let free = name;
  for (let number = 2; taken.has(columnKey(free)); number++) free = `${name} (${number})`;
  return free;
}

/** The columns of all tables in the order of their first use, and for each table the places of its own. */
function uniteColumns(tables: readonly Table[]): { columns: Column[]; origins: Origin[]; places: number[][] } {
  const columns: Column[] = [];
  const origins: Origin[] = [];
  const known: string[] = [];
  const places = tables.map((table, tableIndex) => {
    const names = namesOf(table);
    return matchColumns(known, names).map((match, index) => {
      const [{ path, type }, name] = [table.columns[index]!, names[index]!];
      const place = match < 0 ? columns.length : match;
      if (match < 0) {
        columns.push({ name: known.includes(name) ? freeName(name, columns) : name, path, type });
        origins.push({ name, spellings: new Map() });
        known.push(name);
      }
      columns[place]!.type = joinedType(columns[place]!.type, type);
      origins[place]!.spellings.set(tableIndex, name);
      return place;
    });
  });
  return { columns, origins, places };
}

/** Adds a table's body from row `top` on, each row followed by its source, which starts at column `sourceAt`. */
function addBody(cells: GridBuilder, table: Table, places: number[], top: number, sourceAt: number): void {
  const reader = table.reader();
  const { kinds, numbers } = reader;
  // A grid fills fastest from left to right.
  const order = places.map((_, column) => column).sort((a, b) => places[a]! - places[b]!);
  const source = [table.file ?? '', table.sheet, table.range].map((text) => (text === '' ? -1 : cells.poolText(text)));
  for (let from = table.headerRows, row = top; from < table.height; from++, row++) {
    reader.read(from);
    for (const column of order) {
      const kind = kinds[column] as CellKind;
      if (kind === CellKind.Blank) continue;
      cells.add(row, places[column]!, kind, holdsText(kind) ? cells.poolText(reader.text(column)) : numbers[column]!);
    }
    source.forEach((text, index) => text >= 0 && cells.add(row, sourceAt + index, CellKind.Text, text));
  }
}

/**
 * Stacks tables into one. Columns are matched by name, ignoring case, spacing and order; one that only some tables
 * have is kept. `source_file`, `source_sheet` and `source_range` are added at the end.
 */
export function combineTables(tables: readonly Table[]): Combined {
  const { columns, origins, places } = uniteColumns(tables);
  const sourceAt = columns.length;
  for (const name of SOURCE_COLUMNS.map((wanted) => freeName(wanted, columns)))
    columns.push({ name, path: [name], type: 'text' });

  const expectedCells = tables.reduce(
    (sum, { height, width, data }) =>
      sum + Math.min(height * width, data.grid.kinds.length) + height * SOURCE_COLUMNS.length,
    columns.length,
  );
  const cells = new GridBuilder({ expectedCells });
  columns.forEach(({ name }, column) => cells.addText(0, column, name));
  let height = 1;
  tables.forEach((table, index) => {
    addBody(cells, table, places[index]!, height, sourceAt);
    height += table.height - table.headerRows;
  });

  const area = { top: 0, left: 0, bottom: height - 1, right: columns.length - 1 };
  const table = new Table({
    file: null,
    sheet: NAME,
    hidden: false,
    name: NAME,
    range: formatArea(area),
    title: null,
    notes: [],
    headerRows: 1,
    headerColumns: tables[0]?.headerColumns ?? 0,
    columns,
    grid: cells.finish(),
    area,
    merges: [],
    captions: [],
    cornerRule: false,
  });
  return { table, warnings: headerDifferences(origins, tables) };
}
