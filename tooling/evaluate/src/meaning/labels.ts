import { readLabelLines } from '../labels';

/** What people said about a table. Each measure is taken where its labels are given. */
export interface MeaningLabel {
  range?: string | null;
  headerColumns?: number | null;
  titleCells?: string[];
  /** By the column's letters. */
  columnPaths?: Record<string, string[]>;
  /** By the row's number. */
  rowPaths?: Record<string, string[]>;
  /** Steps that a path may have or lack. */
  optional?: string[];
}

/** One line of `labels.jsonl`. */
export interface SheetLabel {
  file: string;
  sheet?: string | null;
  tables?: MeaningLabel[];
  /** The numbers of the rows that sum up others, and of those that are summed. */
  totals?: number[];
  addends?: number[];
}

export const readSheetLabels = (path: string): Promise<SheetLabel[]> => readLabelLines<SheetLabel>(path);
