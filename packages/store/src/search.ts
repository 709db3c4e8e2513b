import type { Filter } from './filter/filter';
import type { StoredRecord } from './stored-record';

export interface SearchOptions {
  /** The most hits to give. By default 20. */
  limit?: number;
  /** Only cells that match, as in `Store.query`. */
  filter?: Filter;
  /** Whether a hit may lack some of the words. By default true. */
  partial?: boolean;
  /** Whether hidden sheets are searched. By default true. */
  hiddenSheets?: boolean;
}

/** A cell that a search found. */
export interface SearchHit extends Omit<StoredRecord, 'id'> {
  /** Null for `text`, which is in no table. Its `row` and `column` count from A1. */
  id: number | null;
  /** Higher is better. It compares only the hits of one search. */
  score: number;
  /** What the words fit. A whole `row`, `column` or `table` is one hit: its first value, or for a question its total. `text` is loose text or a field. */
  match: 'cell' | 'row' | 'column' | 'table' | 'text';
  /** That of the cell's table. Null for `text`. */
  range: string | null;
  /** The table's note or field that holds words which its title and labels lack; for loose text, the label beside it. */
  note: string | null;
  /** The words that the hit lacks. */
  missing: string[];
  /** The first twelve values of a `row`. Empty for other hits. */
  values: (Pick<StoredRecord, 'c_path' | 'value' | 'number' | 'unit' | 'excel_RC'> & { hidden?: true })[];
}
