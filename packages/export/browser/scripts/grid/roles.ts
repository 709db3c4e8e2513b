import type { Box, SheetModel, TableModel } from '../../../src/report/model';

/** `unused` is inside a table's range but not in the table: a hidden row, say, or a column that was not chosen. */
export type Role = 'title' | 'header' | 'label' | 'body' | 'note' | 'loose' | 'unused';

export interface Part {
  role: Role;
  /** The index of the table that the cell belongs to. */
  table?: number;
}

const sizeOf = ({ top, left, bottom, right }: Box): number => (bottom - top + 1) * (right - left + 1);

function roleIn({ rows, columns }: TableModel, row: number, column: number): Role {
  if (!rows.paths[row] || !columns.paths[column]) return 'unused';
  if (rows.headers.includes(row)) return 'header';
  return columns.headers.includes(column) ? 'label' : 'body';
}

/** Each cell's part, by row and column. Where the corner rule nests tables, the innermost has the cell. */
export function partsOf({ rows, columns, tables }: SheetModel): Part[][] {
  const parts = rows.map(() => Array<Part>(columns.length).fill({ role: 'loose' }));
  tables.forEach(({ captions }, table) => {
    for (const { role, row, column } of captions) parts[row]![column] = { role, table };
  });
  const drawn = tables.flatMap((model, table) => (model.box ? [{ model, table, box: model.box }] : []));
  for (const { model, table, box } of drawn.sort((a, b) => sizeOf(b.box) - sizeOf(a.box))) {
    for (let row = box.top; row <= box.bottom; row++) {
      for (let column = box.left; column <= box.right; column++)
        parts[row]![column] = { role: roleIn(model, row, column), table };
    }
  }
  return parts;
}
