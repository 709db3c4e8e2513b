// Only what a reader sees counts: a cell of spaces is a blank, and a merged cell is as large as its merge.
import {
  type Area,
  CellKind,
  findCell,
  forEachCell,
  type Grid,
  GridBuilder,
  type Sheet,
  textOf,
} from '@eparse/workbook';

export interface Ink {
  grid: Grid;
  /** By the cell that holds the merge's value. */
  merges: Map<number, Area>;
  frozenRows: number;
}

/** Spaces, and the lines that people type to rule a table. */
const INVISIBLE = /^[\s\u200b]*$|^\s*[-_=─═—]{5,}\s*$/;
/** The bytes that such a text can start with in UTF-8, which spares decoding nearly all others. */
const FIRST_BYTES = new Uint8Array(256).fill(1, 0, 33);
for (const character of '-_=\u00a0\u2003\u3000') FIRST_BYTES[new TextEncoder().encode(character)[0]!] = 1;

function mayBeInvisible({ texts: { bytes, offsets } }: Grid, text: number): boolean {
  return FIRST_BYTES[bytes[offsets[text]!]!] === 1;
}

function invisibleCells(grid: Grid): number[] {
  const { kinds, values, texts } = grid;
  // A large sheet has fewer texts than cells, and seldom an invisible one.
  if (texts.count < kinds.length) {
    let text = 0;
    while (text < texts.count && !mayBeInvisible(grid, text)) text++;
    if (text === texts.count) return [];
  }
  const cells: number[] = [];
  for (let cell = 0; cell < kinds.length; cell++) {
    if (kinds[cell] === CellKind.Text && mayBeInvisible(grid, values[cell]!) && INVISIBLE.test(textOf(grid, cell)))
      cells.push(cell);
  }
  return cells;
}

function visibleGrid(grid: Grid, taken: Area[]): Grid {
  const invisible = invisibleCells(grid);
  if (!grid.bounds || invisible.length + taken.length === 0) return grid;
  const isLeftOut = new Uint8Array(grid.kinds.length);
  for (const cell of invisible) isLeftOut[cell] = 1;
  for (const area of taken) forEachCell(grid, area, (cell) => (isLeftOut[cell] = 1));
  const cells = new GridBuilder({ texts: grid.texts, styles: grid.styles, expectedCells: grid.kinds.length });
  forEachCell(grid, grid.bounds, (cell, row, column) => {
    if (!isLeftOut[cell])
      cells.add(row, column, grid.kinds[cell] as CellKind, grid.values[cell]!, grid.styleNumbers[cell]);
  });
  return cells.finish();
}

/** The visible cells of a sheet outside the `taken` areas. */
export function inkOf(sheet: Sheet, taken: Area[] = []): Ink {
  const grid = visibleGrid(sheet.grid, taken);
  const merges = new Map<number, Area>();
  for (const merge of sheet.merges) merges.set(findCell(grid, merge.top, merge.left), merge);
  merges.delete(-1);
  return { grid, merges, frozenRows: sheet.frozenRows };
}
