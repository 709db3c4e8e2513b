import type { Filter } from './filter/filter';
import type { StoredRecord } from './stored-record';

export interface SearchOptions {
  /** The most hits to give. By default 20. */
  limit?: number;
  /** Only cells that match, as in `Store.query`. */
  filter?: Filter;
  /** Also give hits that lack some of the words, below those that have more of them. */
  partial?: boolean;
}

/** A cell that a search found. */
export interface SearchHit extends Omit<StoredRecord, 'id'> {
  /** Null for loose text, which is in no table. Its `row` and `column` count from A1, and its labels are empty. */
  id: number | null;
  /** Higher is better. It compares only the hits of one search. */
  score: number;
  /** What the words fit. A whole `row`, `column` or `table` is one hit: its first value. `text` is loose text. */
  match: 'cell' | 'row' | 'column' | 'table' | 'text';
  /** That of the cell's table. Null for loose text. */
  range: string | null;
  /** The table's note or field that holds words which its title and labels lack. */
  note: string | null;
  /** The words that the hit lacks. Empty unless the search was `partial`. */
  missing: string[];
}
