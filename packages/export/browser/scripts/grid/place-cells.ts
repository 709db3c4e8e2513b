import type { Box, Look, SheetModel, Value } from '../../../src/report/model';
import { isGap } from '../report';
import { type Part, partsOf } from './roles';

/** A cell as it is drawn, over all that it spans. */
export interface PlacedCell extends Box, Part {
  value: Value;
  look?: Look;
}

/** By row and column. A cell stands at each place that it spans, and a gap has none. */
export type Placement = (PlacedCell | undefined)[][];

/** About so many fit into a column. */
const CHARACTERS_A_COLUMN = 11;

class Placer {
  readonly placed: Placement;
  private readonly parts: Part[][];
  private readonly merges: Map<string, Box>;

  constructor(private readonly sheet: SheetModel) {
    this.placed = sheet.rows.map(() => Array<undefined>(sheet.columns.length).fill(undefined));
    this.parts = partsOf(sheet);
    this.merges = new Map(sheet.merges.map((merge) => [`${merge.top},${merge.left}`, merge]));
  }

  place(top: number, left: number): void {
    if (this.placed[top]![left] || isGap(this.sheet.rows[top]) || isGap(this.sheet.columns[left])) return;
    const content = this.sheet.cells[top]![left] ?? null;
    const [value, look] = Array.isArray(content) ? [content[0], this.sheet.looks[content[1]]] : [content];
    const cell: PlacedCell = { top, left, bottom: top, right: left, value, look, ...this.parts[top]![left]! };
    const merge = this.merges.get(`${top},${left}`);
    if (merge) this.merge(cell, merge);
    else if (typeof value === 'string') this.spill(cell, value);
    for (let row = top; row <= cell.bottom; row++) this.placed[row]!.fill(cell, left, cell.right + 1);
  }

  private isFree(row: number, column: number): boolean {
    return !this.placed[row]![column] && (this.sheet.cells[row]![column] ?? null) === null;
  }

  /** A merge stops short of a gap between rows, and of any value that it would hide. */
  private merge(cell: PlacedCell, { bottom, right }: Box): void {
    const isRowFree = (row: number): boolean => {
      for (let column = cell.left; column <= cell.right; column++) if (!this.isFree(row, column)) return false;
      return !isGap(this.sheet.rows[row]);
    };
    while (cell.right < right && this.isFree(cell.top, cell.right + 1)) cell.right++;
    while (cell.bottom < bottom && isRowFree(cell.bottom + 1)) cell.bottom++;
  }

  /** Text outside tables runs on over blanks, as it does in a spreadsheet. A caption is as wide as its table. */
  private spill(cell: PlacedCell, text: string): void {
    const { top, left, role, table = -1 } = cell;
    if (role !== 'title' && role !== 'note' && role !== 'loose') return;
    const tableEnd = this.sheet.tables[table]?.box?.right ?? 0;
    const wanted = Math.max(tableEnd, left + Math.floor(text.length / CHARACTERS_A_COLUMN));
    const isOpen = (column: number): boolean =>
      this.parts[top]![column]?.role === 'loose' && !isGap(this.sheet.columns[column]) && this.isFree(top, column);
    while (cell.right < wanted && isOpen(cell.right + 1)) cell.right++;
  }
}

export function placeCells(sheet: SheetModel): Placement {
  const placer = new Placer(sheet);
  sheet.rows.forEach((_, row) => sheet.columns.forEach((_, column) => placer.place(row, column)));
  return placer.placed;
}
