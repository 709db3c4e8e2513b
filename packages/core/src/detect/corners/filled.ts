import { CellKind, findCell, type Grid, textOf } from '@eparse/workbook/internal';
import { isMissingValue } from './missing-values';

const LONGEST_MISSING_TEXT = 8;

/** A sheet as the corner rule sees it: from A1 to its last filled row and column, each cell filled or not. */
export class FilledCells {
  readonly lastRow: number;
  readonly lastColumn: number;

  constructor(readonly grid: Grid) {
    this.lastRow = grid.bounds?.bottom ?? -1;
    this.lastColumn = grid.bounds?.right ?? -1;
  }

  has(cell: number): boolean {
    const { kinds, values, texts } = this.grid;
    if (kinds[cell] !== CellKind.Text) return cell >= 0 && !isMissingValue(kinds[cell]!, '');
    const length = texts.offsets[values[cell]! + 1]! - texts.offsets[values[cell]!]!;
    return length > LONGEST_MISSING_TEXT || !isMissingValue(CellKind.Text, textOf(this.grid, cell));
  }

  at(row: number, column: number): boolean {
    return row >= 0 && column >= 0 && this.has(findCell(this.grid, row, column));
  }

  anyInRow(row: number, left: number, right: number): boolean {
    for (let column = left; column <= right; column++) if (this.at(row, column)) return true;
    return false;
  }

  anyInColumn(column: number, top: number, bottom: number): boolean {
    for (let row = top; row <= bottom; row++) if (this.at(row, column)) return true;
    return false;
  }
}
