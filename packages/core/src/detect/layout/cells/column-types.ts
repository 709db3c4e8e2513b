import type { CellType } from '../../../cell-text/cell-type';
import type { Cell } from './cell';
import { hasFigures, hasSeveralCells, hasValues, type Row } from './row';

/** A mark counts as the figure that it stands for. */
export type ColumnType = Exclude<CellType, 'mark'>;

interface ColumnCounts {
  column: number;
  words: number;
  figures: number;
  periods: number;
}

function insertColumn(all: ColumnCounts[], place: number, column: number): void {
  const counts = { column, words: 0, figures: 0, periods: 0 };
  if (place === all.length) all.push(counts);
  else all.splice(place, 0, counts);
}

/** Both `all` and `cells` run from left to right. */
function countTypes(all: ColumnCounts[], cells: Cell[]): void {
  for (let index = 0, place = 0; index < cells.length; index++, place++) {
    const { left, type } = cells[index]!;
    while (place < all.length && all[place]!.column < left) place++;
    if (place === all.length || all[place]!.column > left) insertColumn(all, place, left);
    const counts = all[place]!;
    if (type === 'figure') counts.figures++;
    else if (type === 'word') counts.words++;
    else if (type === 'period') counts.periods++;
  }
}

const chooseType = ({ words, figures, periods }: ColumnCounts): ColumnType =>
  words > figures + periods ? 'word' : periods > 2 * figures ? 'period' : 'figure';

/** What each column of some rows mostly holds. */
export class ColumnTypes {
  /** The columns in which a cell starts, from left to right. */
  readonly columns: number[] = [];
  readonly types: ColumnType[] = [];

  constructor(rows: Row[]) {
    const all: ColumnCounts[] = [];
    for (let index = 0; index < rows.length; index++) countTypes(all, rows[index]!.cells);
    for (let place = 0; place < all.length; place++) {
      this.columns.push(all[place]!.column);
      this.types.push(chooseType(all[place]!));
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
