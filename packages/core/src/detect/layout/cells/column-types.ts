import type { CellType } from '../../../cell-text/cell-type';
import { hasFigures, hasSeveralCells, hasValues, type Row } from './row';

/** A mark counts as the figure that it stands for. */
export type ColumnType = Exclude<CellType, 'mark'>;

interface ColumnCounts {
  column: number;
  words: number;
  figures: number;
  periods: number;
}

function countTypes(rows: Row[]): ColumnCounts[] {
  const all: ColumnCounts[] = [];
  for (const { cells } of rows) {
    // Both lists run from left to right.
    let place = 0;
    for (const { left, type } of cells) {
      while (place < all.length && all[place]!.column < left) place++;
      if (place === all.length) all.push({ column: left, words: 0, figures: 0, periods: 0 });
      else if (all[place]!.column > left) all.splice(place, 0, { column: left, words: 0, figures: 0, periods: 0 });
      const counts = all[place++]!;
      if (type === 'word') counts.words++;
      else if (type === 'figure') counts.figures++;
      else if (type === 'period') counts.periods++;
    }
  }
  return all;
}

/** What each column of some rows mostly holds. */
export class ColumnTypes {
  /** The columns in which a cell starts, from left to right. */
  readonly columns: number[] = [];
  readonly types: ColumnType[] = [];

  constructor(rows: Row[]) {
    for (const { column, words, figures, periods } of countTypes(rows)) {
      this.columns.push(column);
      this.types.push(words > figures + periods ? 'word' : periods > 2 * figures ? 'period' : 'figure');
    }
  }

  /** The type of the first column in use from `left` through `right`. */
  at(left: number, right = left): ColumnType | undefined {
    let low = 0;
    for (let high = this.columns.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.columns[middle]! < left) low = middle + 1;
      else high = middle;
    }
    return low < this.columns.length && this.columns[low]! <= right ? this.types[low] : undefined;
  }

  /** The columns of figures or periods. */
  get valueColumns(): number[] {
    return this.columns.filter((_, place) => this.types[place] !== 'word');
  }
}

/** The rows that show best what the columns hold: those with figures, else those with dates, else all. */
export function pickDataRows(rows: Row[]): Row[] {
  const full = rows.filter(hasSeveralCells);
  if (full.some(hasFigures)) return full.filter(hasFigures);
  if (full.some(hasValues)) return full.filter(hasValues);
  return full.length > 0 ? full : rows;
}
