import { type Column, columnKey, joinTypes, type Table } from '@eparse/core/internal';
import { columnLetters } from '@eparse/workbook/internal';
import type { ColumnOrigin } from './differences';
import { matchColumns } from './match-columns';

export interface UnitedColumns {
  /** The columns of all tables, in the order of their first use. */
  columns: Column[];
  origins: ColumnOrigin[];
  /** For each table, the places of its own columns. */
  places: number[][];
}

/** A column with no header is named by its letter, which would differ between tables that start in different columns. */
const matchingNames = ({ columns }: Table): string[] =>
  columns.map(({ name, path }, index) => (path.length > 0 ? name : columnLetters(index)));

/** The name, or with ` (2)` and so on if a column already has it. */
export function findFreeName(name: string, columns: Column[]): string {
  const taken = new Set(columns.map((column) => columnKey(column.name)));
  let free = name;
  for (let number = 2; taken.has(columnKey(free)); number++) free = `${name} (${number})`;
  return free;
}

export function uniteColumns(tables: readonly Table[]): UnitedColumns {
  const columns: Column[] = [];
  const origins: ColumnOrigin[] = [];
  const known: string[] = [];
  const places = tables.map((table, tableIndex) => {
    const names = matchingNames(table);
    return matchColumns(known, names).map((match, index) => {
      const [column, name] = [table.columns[index]!, names[index]!];
      const place = match < 0 ? columns.length : match;
      if (match < 0) {
        columns.push({ ...column, name: known.includes(name) ? findFreeName(name, columns) : name });
        origins.push({ name, spellings: new Map() });
        known.push(name);
      }
      const united = columns[place]!;
      united.type = joinTypes(united.type, column.type);
      if (united.unit !== column.unit) united.unit = null;
      if (united.role === 'blank') united.role = column.role;
      origins[place]!.spellings.set(tableIndex, name);
      return place;
    });
  });
  return { columns, origins, places };
}
