import type { Area, Position } from '@eparse/workbook';
import type { Axis } from '../areas';

/** How a formula uses a reference, for the one kind of change that depends on it. */
export interface ReferenceUse {
  /** Whether the reference is all that a `SUM` adds up. */
  isSummed: boolean;
  /** Whether it is the whole formula. */
  isAlone: boolean;
  /** The edges that are written with `$`. */
  fixed: Record<keyof Area, boolean>;
}

/** The cell of a formula on the changed sheet, at the time of the change. */
export type FindCell = () => Position | undefined;

/** How one edit rearranges one sheet. Everything that points at the sheet's cells follows through these methods. */
export interface Change {
  /** In lower case, as sheets are compared. */
  readonly sheetKey: string;
  /** Where a cell goes; undefined if it is deleted or overwritten. */
  mapCell(row: number, column: number): Position | undefined;
  /** What a reference to a range becomes; undefined for `#REF!`. */
  mapRange(area: Area, use?: ReferenceUse, findCell?: FindCell): Area | undefined;
  /** Where something goes that moves only as a whole, such as a table or a merge. */
  mapBlock(area: Area): Area | undefined;
  /** Where a format that lies on these cells goes. Unlike a reference, it can fall apart, and spreads to new cells. */
  mapRegion(area: Area): Area[];
  /** The rows or columns that may fare differently from the one before them. */
  boundaries(axis: Axis): number[];
  /** Whether the change would take some cells of a block that cannot be split, such as an array formula. */
  splits(area: Area): boolean;
}

export const toSheetKey = (name: string): string => name.normalize().toLowerCase();
