import { parseArea, type Position } from '@eparse/workbook';
import type { EditableSheet } from '../../corrections/editable-sheet';
import { isGap } from '../../../src/model/axis';
import { type Box, type Frame, toBox } from '../../../src/model/frame';
import { type Content, readContents } from './contents';
import { findMeanings, type Meaning } from './roles';

/** A cell as it is drawn, over all the slots that it spans. */
export interface PlacedCell extends Box, Meaning {
  /** In the sheet. */
  position: Position;
  content?: Content;
  /** Whether it spans slots because the sheet merges them, and not only because its text runs on. */
  isMerged: boolean;
}

/** By row and column slot. A cell stands at each slot that it spans, and a gap has none. */
export type Placement = (PlacedCell | undefined)[][];

/** About so many fit into a column. */
const CHARACTERS_PER_COLUMN = 11;

class CellPlacer {
  readonly placed: Placement;
  private readonly frame: Frame;
  private readonly contents: (Content | undefined)[][];
  private readonly meanings: Meaning[][];
  private readonly merges = new Map<string, Box>();
  private readonly tableEnds: number[];

  constructor({ frame, tables, held: { sheet } }: EditableSheet) {
    this.frame = frame;
    this.contents = readContents(sheet.grid, frame);
    this.placed = this.contents.map((row) => row.map(() => undefined));
    this.meanings = findMeanings(frame, tables);
    this.tableEnds = tables.map(({ range }) => frame.columns.nearestSlot(parseArea(range)!.right));
    for (const merge of sheet.merges) {
      const [top, left] = [frame.rows.findSlot(merge.top), frame.columns.findSlot(merge.left)];
      if (top !== undefined && left !== undefined) this.merges.set(`${top},${left}`, toBox(frame, merge)!);
    }
  }

  place(top: number, left: number): void {
    const [row, column] = [this.frame.rows.slots[top]!, this.frame.columns.slots[left]!];
    if (this.placed[top]![left] || isGap(row) || isGap(column)) return;
    const content = this.contents[top]![left];
    const merge = this.merges.get(`${top},${left}`);
    const cell: PlacedCell = {
      top,
      left,
      bottom: top,
      right: left,
      position: { row, column },
      content,
      isMerged: merge !== undefined,
      ...this.meanings[top]![left]!,
    };
    if (merge) this.merge(cell, merge);
    else if (typeof content?.value === 'string') this.spill(cell, content.shown);
    for (let slot = top; slot <= cell.bottom; slot++) this.placed[slot]!.fill(cell, left, cell.right + 1);
  }

  private isFree(row: number, column: number): boolean {
    return !this.placed[row]![column] && !this.contents[row]![column];
  }

  /** A merge stops short of a gap between rows, and of any value that it would hide. */
  private merge(cell: PlacedCell, { bottom, right }: Box): void {
    const isRowFree = (row: number): boolean => {
      for (let column = cell.left; column <= cell.right; column++) if (!this.isFree(row, column)) return false;
      return !isGap(this.frame.rows.slots[row]);
    };
    while (cell.right < right && this.isFree(cell.top, cell.right + 1)) cell.right++;
    while (cell.bottom < bottom && isRowFree(cell.bottom + 1)) cell.bottom++;
  }

  /** Text outside tables, and a section's, runs on over blanks as in a spreadsheet. A caption is as wide as its table. */
  private spill(cell: PlacedCell, text: string): void {
    const { top, left, role, table = -1 } = cell;
    if (role !== 'title' && role !== 'note' && role !== 'loose' && role !== 'section') return;
    const wanted = Math.max(this.tableEnds[table] ?? 0, left + Math.floor(text.length / CHARACTERS_PER_COLUMN));
    const isOpen = (column: number): boolean =>
      this.meanings[top]![column]?.role === (role === 'section' ? role : 'loose') &&
      !isGap(this.frame.columns.slots[column]) &&
      this.isFree(top, column);
    while (cell.right < wanted && isOpen(cell.right + 1)) cell.right++;
  }
}

export function placeCells(sheet: EditableSheet): Placement {
  const placer = new CellPlacer(sheet);
  placer.placed.forEach((slots, row) => slots.forEach((_, column) => placer.place(row, column)));
  return placer.placed;
}
