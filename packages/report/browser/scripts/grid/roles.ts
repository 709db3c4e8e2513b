import { type CellRole, filledCellRole } from '@eparse/core/internal';
import { areaSize, parseArea } from '@eparse/workbook/internal';
import { isGap } from '../../../src/model/axis';
import { type Frame, toBox } from '../../../src/model/frame';
import type { TableModel } from '../../../src/model/types';

/** `unused` is inside a table's range but not in the table: a hidden row, say, or a column that was not chosen. */
export type Role = CellRole | 'section' | 'title' | 'note' | 'loose' | 'unused';

/** What a cell is to the table that it belongs to. */
export interface Meaning {
  role: Role;
  /** The table's index. */
  table?: number;
  /** Why the cell's row or column has its role. */
  reason?: string;
  unit?: string | null;
  columnPath?: string[];
  rowPath?: string[];
}

function meaningIn(model: TableModel, sheetRow: number, sheetColumn: number): Meaning {
  const row = model.rows[model.transposed ? sheetColumn : sheetRow];
  const column = model.columns[model.transposed ? sheetRow : sheetColumn];
  if (!row || !column) return { role: 'unused' };
  return {
    role: row.role === 'section' ? 'section' : filledCellRole(row.role, column.role),
    reason: row.reason ?? (row.role === 'data' ? column.reason : undefined),
    unit: model.unitLists[row.units]![column.unit],
    columnPath: column.path,
    rowPath: row.path,
  };
}

/** By the slots of the frame. Where tables overlap, the smaller has the cell. */
export function findMeanings(frame: Frame, tables: TableModel[]): Meaning[][] {
  const { rows, columns } = frame;
  const meanings = rows.slots.map(() => Array<Meaning>(columns.slots.length).fill({ role: 'loose' }));
  tables.forEach(({ captions }, table) => {
    for (const { role, address } of captions) {
      const box = toBox(frame, parseArea(address)!);
      if (box) meanings[box.top]![box.left] = { role, table };
    }
  });
  const drawn = tables.flatMap((model, table) => {
    const box = toBox(frame, parseArea(model.range)!);
    return box ? [{ model, table, box }] : [];
  });
  for (const { model, table, box } of drawn.sort((a, b) => areaSize(b.box) - areaSize(a.box))) {
    for (let top = box.top; top <= box.bottom; top++) {
      for (let left = box.left; left <= box.right; left++) {
        const [row, column] = [rows.slots[top]!, columns.slots[left]!];
        if (!isGap(row) && !isGap(column)) meanings[top]![left] = { ...meaningIn(model, row, column), table };
      }
    }
  }
  return meanings;
}
