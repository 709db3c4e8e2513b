import { CellKind, GridBuilder, parseArea } from '@eparse/workbook';
import { findTables } from '../src/find-tables';
import { Table } from '../src/table/table';

/** A sheet from its picture. Bars part the cells, and digits make a number. */
export function draw(picture) {
  const cells = new GridBuilder();
  picture[0]
    .split('\n')
    .slice(1)
    .forEach((line, row) =>
      line.split('|').forEach((padded, column) => {
        const text = padded.trim();
        if (/^-?\d+(\.\d+)?$/.test(text)) cells.add(row, column, CellKind.Number, Number(text));
        else cells.addText(row, column, text);
      }),
    );
  const plain = { merges: [], declaredTables: [], hiddenRows: [], hiddenColumns: [], frozenRows: 0, frozenColumns: 0 };
  return { name: 'Sheet1', hidden: false, index: 0, grid: cells.finish(), ...plain };
}

export const merged = (sheet, ...ranges) => ({ ...sheet, merges: ranges.map(parseArea).sort((a, b) => a.top - b.top) });

export const tablesOf = (sheet, options = {}) => findTables(sheet, options).tables.map((data) => new Table(data));
