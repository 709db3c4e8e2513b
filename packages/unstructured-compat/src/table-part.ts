import { type CellKind, pickRows, rangeOf, Table } from '@eparse/core/internal';
import { type Area, GridBuilder } from '@eparse/workbook/internal';
import { oneLine } from './table-lines';

const count = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, index) => from + index);

/** The merges that meet the header rows or the rows `from` up to `to`, with the rows between those closed up. */
function clipMerges({ data: { area }, headerRows }: Table, merges: Area[], from: number, to: number): Area[] {
  const keptBefore = (row: number): number =>
    Math.max(0, Math.min(row, headerRows)) + Math.max(0, Math.min(row, to) - from);
  const kept: Area[] = [];
  for (const merge of merges) {
    const [top, bottom] = [keptBefore(merge.top - area.top), keptBefore(merge.bottom + 1 - area.top) - 1];
    if (top > bottom) continue;
    kept.push({
      top,
      bottom,
      left: Math.max(merge.left, area.left) - area.left,
      right: Math.min(merge.right, area.right) - area.left,
    });
  }
  return kept;
}

/**
 * Returns the function that makes a table of the header rows and the rows `from` up to `to`.
 * Its `range` is that of those rows alone, and its name says so. From call to call, `from` must not go back.
 */
export function partMaker(table: Table): (from: number, to: number) => Table {
  const { data, width, headerRows } = table;
  const { grid, area, merges } = data;
  // The body has a reader of its own, since a reader that goes back to the top starts its merges afresh.
  const [headerReader, bodyReader] = [new Table(data).reader(), new Table(data).reader()];
  const caption = oneLine(table.title ?? table.name);
  let [openMerges, nextMerge]: [Area[], number] = [[], 0];

  return (from, to) => {
    while (nextMerge < merges.length && merges[nextMerge]!.top < area.top + to) openMerges.push(merges[nextMerge++]!);
    openMerges = openMerges.filter(({ top, bottom }) => top < area.top + headerRows || bottom >= area.top + from);

    const rows = [...count(0, headerRows), ...count(from, to)];
    const cells = new GridBuilder({ texts: grid.texts, styles: grid.styles, expectedCells: rows.length * width });
    const above = new Int32Array(width).fill(-1);
    rows.forEach((row, place) => {
      const read = (row < headerRows ? headerReader : bodyReader).read(row).cells;
      read.forEach((cell, column) => {
        // A merged label stands once in each part that it reaches.
        if (cell < 0 || cell === above[column] || cell === read[column - 1]) return;
        cells.add(place, column, grid.kinds[cell] as CellKind, grid.values[cell]!, grid.styleNumbers[cell]);
      });
      above.set(read);
    });
    const range = rangeOf(data, from, to - 1);
    return new Table({
      ...data,
      name: `${caption} (${table.sheet}!${range})`,
      range,
      corner: null,
      grid: cells.finish(),
      area: { top: 0, left: 0, bottom: rows.length - 1, right: width - 1 },
      merges: clipMerges(table, openMerges, from, to),
      ...pickRows(data, rows),
    });
  };
}
