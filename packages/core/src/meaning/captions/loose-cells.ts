import { type Area, CellKind, type CellStyle, holdsText, type Sheet, styleOf } from '@eparse/workbook/internal';
import type { CellType } from '../../cell-text/cell-type';
import { getGridTypes } from '../../cell-text/grid-types';
import { forEachCellOutside } from '../../table/cells-outside';

/** A filled cell outside the tables, as large as its merge. */
export interface LooseCell extends Area {
  cell: number;
  type: CellType;
  /** With its spaces and line breaks closed up. Empty for a number or a date. */
  text: string;
  style: CellStyle;
}

/** A caption may start so many columns left of its table, and a value may stand so far from its label. */
export const MAX_MARGIN = 2;
/** Spaces, and the lines that people type to rule a table. */
const INVISIBLE = /^\u200b*$|^[-_=─═—]{5,}$/;

export const isBeside = (label: LooseCell, value: LooseCell): boolean =>
  label.top === value.top && value.left - label.right <= MAX_MARGIN;

/** The cells outside some areas, without the copies of a text along its row and the figures that no text names. */
export function listLooseCells({ grid, merges }: Sheet, taken: Area[]): LooseCell[] {
  const { kinds } = grid;
  const types = getGridTypes(grid);
  const cells: LooseCell[] = [];
  // Merges are in the order of their top rows, as the cells are.
  let nextMerge = 0;
  forEachCellOutside(grid, taken, (cell, top, left) => {
    const text = holdsText(kinds[cell]!)
      ? types.pool.trimmedText(grid, cell).replace(/\s{2,}|[\n\r\t\u00a0]/g, ' ')
      : '';
    if (kinds[cell] === CellKind.Text && INVISIBLE.test(text)) return;
    while (nextMerge < merges.length && merges[nextMerge]!.top < top) nextMerge++;
    let index = nextMerge;
    while (merges[index]?.top === top && merges[index]!.left !== left) index++;
    const { bottom, right } = merges[index]?.top === top ? merges[index]! : { bottom: top, right: left };
    const loose = { top, left, bottom, right, cell, type: types.type(cell), text, style: styleOf(grid, cell) };
    const before = cells.at(-1)?.top === top ? cells.at(-1) : undefined;
    if (before && text !== '' && before.text === text && before.right + 1 === left) before.right++;
    else if (loose.type !== 'figure' || (before && isBeside(before, loose))) cells.push(loose);
  });
  return cells;
}
