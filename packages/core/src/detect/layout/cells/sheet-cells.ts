import { type Area, findCell, type Grid, holdsText, type Sheet } from '@eparse/workbook/internal';
import { getGridTypes, type GridTypes } from '../../../cell-text/grid-types';
import { areEqualCells } from '../../../cell-text/equal-cells';
import { findCommentLines } from './comment-lines';
import { visibleGrid } from './visible-grid';

/** The visible cells of a sheet. A cell's `id` is its index in `grid`. */
export class SheetCells {
  readonly grid: Grid;
  /** By the id of the cell that holds the merge's value. */
  readonly merges = new Map<number, Area>();
  /** 1 for each key of `merges`. Most cells are not merged, and this tells so faster than the map. */
  readonly isMerged: Uint8Array;
  readonly hasTallMerges: boolean;
  readonly types: GridTypes;
  /** A text file has no formatting, and may have lost its merges. */
  readonly isUnformatted: boolean;
  /** The row in which a plain table would start: the sheet's first, or the first after a text file's comments. */
  readonly firstRow: number;
  /** An unformatted sheet whose first line is different names side by side, as in a file that a program wrote. */
  readonly isPlainFile: boolean;
  /** Other unformatted sheets may be exports that repeat a merged cell's text in each of its columns. */
  readonly mayHaveCopies: boolean;

  /** The cells in the `taken` areas are left out. */
  constructor(
    readonly sheet: Sheet,
    taken: Area[] = [],
  ) {
    this.isUnformatted = sheet.grid.styles.length === 1 && sheet.merges.length === 0;
    const comments = this.isUnformatted ? findCommentLines(sheet.grid) : [];
    this.grid = visibleGrid(sheet.grid, taken.concat(comments));
    this.types = getGridTypes(this.grid);
    this.firstRow = comments[0]?.top === 0 ? (this.grid.rows[0] ?? 0) : 0;
    this.isPlainFile = this.isUnformatted && this.startsWithNames();
    this.mayHaveCopies = this.isUnformatted && !this.isPlainFile;
    for (const merge of sheet.merges) this.merges.set(findCell(this.grid, merge.top, merge.left), merge);
    this.merges.delete(-1);
    this.isMerged = new Uint8Array(this.grid.kinds.length);
    for (const id of this.merges.keys()) this.isMerged[id] = 1;
    this.hasTallMerges = sheet.merges.some(({ top, bottom }) => bottom > top);
  }

  mergeAt(id: number): Area | undefined {
    return this.isMerged[id] === 1 ? this.merges.get(id) : undefined;
  }

  /** The number of columns between two others that are not hidden. */
  countColumnsBetween(left: number, right: number): number {
    let columns = right - left - 1;
    for (const { first, last } of this.sheet.hiddenColumns)
      columns -= Math.max(0, Math.min(last, right - 1) - Math.max(first, left + 1) + 1);
    return columns;
  }

  /** The length of a cell's text in bytes, or 0 for any other value. */
  textSize(id: number): number {
    const { kinds, values, texts } = this.grid;
    return holdsText(kinds[id]!) ? texts.offsets[values[id]! + 1]! - texts.offsets[values[id]!]! : 0;
  }

  /** Whether two cells hold the same value. It decodes no text. */
  areEqual(a: number, b: number): boolean {
    return areEqualCells(this.grid, a, b);
  }

  private startsWithNames(): boolean {
    const { rows, starts, columns, bounds } = this.grid;
    const names = starts[1] ?? 0;
    if (rows[0] !== this.firstRow || names < 2 || columns[names - 1] !== names - 1 || 2 * names <= bounds!.right + 1)
      return false;
    for (let id = 0; id < names; id++)
      if (this.types.type(id) === 'figure' || (id > 0 && this.areEqual(id - 1, id))) return false;
    return true;
  }
}
