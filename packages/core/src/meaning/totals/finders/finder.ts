import type { Sum as Formula } from '@eparse/workbook';
import type { ClueReader } from '../clues';
import type { Evidence } from '../evidence';
import type { RowItems } from '../row-items';

/** What every finder is given. */
export interface Search extends RowItems {
  /** The numbers of all items, in order. */
  all: number[];
  clues: ClueReader;
  /** The totals of earlier rounds. */
  known: ReadonlyMap<number, Evidence>;
  /** The sum formulas of each row of the table, in the grid's rows. */
  formulas: ReadonlyMap<number, Formula[]>;
}

/** Looks for one way in which rows follow from others. It changes nothing, and may return evidence that is too weak. */
export type Finder = (search: Search) => Evidence[];

/** No table is so regular that each of its rows needs more than this to show it. */
export const MAX_POOLED_BITS = 16;
/** Equal rows are common, however many digits they have. */
export const MAX_COPY_BITS = 8;
