import type { SearchHit } from '../../../search';
import type { SearchedTable } from '../searched-table';
import type { Evidence, WordSet } from './matcher';

/** What a word counts for, by where it stands. */
export const WEIGHTS = {
  rowLabel: 1,
  textValue: 1,
  columnLabel: 0.95,
  title: 0.9,
  /** A label that a row or a column shares with others, as a share of its own label's weight. */
  outerLabel: 0.9,
  /** The header over a column of labels, such as `Region`. */
  labelHeader: 0.7,
  looseText: 0.6,
  sheet: 0.6,
  unit: 0.6,
  file: 0.5,
  note: 0.4,
};

/** The share of its score that a header or a label keeps, where a hit has no value to show. */
export const NO_VALUE_SHARE = 0.35;

/** A hit before its record is read. */
export interface Candidate {
  match: SearchHit['match'];
  score: number;
  /** The words that it has. */
  words: WordSet;
}

export interface TableCandidate extends Candidate {
  table: SearchedTable;
  cellId: number;
  /** The position of the row and of the column that the words name, if they name one. */
  row?: number;
  column?: number;
  /** Whether the words name its row or column only by a label that others share, such as a section's. */
  isInherited: boolean;
  /** Whether the table's title and names have all the words by themselves. */
  fitsWholeTable: boolean;
  note: string | null;
}

/** Each word counts where it fits best. A label that the query holds whole counts once more, in each of the parts. */
export function addUp(parts: Evidence[]): number {
  const best: number[] = [];
  let score = 0;
  for (const { points, exactPoints } of parts) {
    points.forEach((point, index) => (best[index] = Math.max(best[index] ?? 0, point)));
    for (const point of exactPoints) score += point;
  }
  return best.reduce((sum, point) => sum + point, score);
}

/** Chooses the words that a hit must have, given the sets of words that hits could have. */
export type ChooseWords = (possible: () => Iterable<WordSet>) => WordSet;
