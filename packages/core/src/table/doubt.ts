export type DoubtCode =
  | 'low-confidence'
  | 'ambiguous-paths'
  | 'total-mismatch'
  | 'possible-total'
  | 'numbers-left-out'
  | 'columns-changed'
  | 'uncalculated';

/** A table's place and headers, in the keys of a table rule. What it leaves out is worked out from the cells. */
export interface Reading {
  /** Such as `A5:G40`. It takes the place of every table that it overlaps. */
  range: string;
  headerRows?: number;
  headerColumns?: number;
}

/** A reason for a person to look at a table. */
export interface Doubt {
  code: DoubtCode;
  /** Its first sentence says what is uncertain. */
  message: string;
  /** The cells in doubt, such as `A4:F4`. */
  range?: string;
  /** The other way to read those cells, where there is one. */
  otherReading?: Reading;
  /** In place of that, the tables that this one may really be. */
  splitInto?: Reading[];
}
