export type DoubtCode =
  'low-confidence' | 'ambiguous-paths' | 'total-mismatch' | 'numbers-left-out' | 'columns-changed';

/** A reason for a person to look at a table. */
export interface Doubt {
  code: DoubtCode;
  message: string;
}
