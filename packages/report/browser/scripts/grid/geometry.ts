import type { Position } from '@eparse/workbook';
import type { Box } from '../../../src/model/frame';
import type { Drawing } from './draw';

export interface Point {
  clientX: number;
  clientY: number;
}

const slotAt = (lines: number[], offset: number): number =>
  Math.min(
    lines.length - 2,
    Math.max(
      0,
      lines.findLastIndex((line) => line <= offset),
    ),
  );

function nearestLine(lines: number[], offset: number): number {
  const slot = slotAt(lines, offset);
  return offset - lines[slot]! < lines[slot + 1]! - offset ? slot : slot + 1;
}

/** Where a drawing's grid lines lie, in pixels from its corner. Line `i` is the start of slot `i`. */
export class Geometry {
  private readonly table: HTMLElement;
  private readonly rowLines: number[];
  private readonly columnLines: number[];

  constructor({ table, rowHeads, columnHeads }: Drawing) {
    const origin = table.getBoundingClientRect();
    this.table = table;
    // The heads stick to the edge, but each only across its own axis.
    this.rowLines = [...rowHeads.map((head) => head.getBoundingClientRect().top - origin.top), origin.height];
    this.columnLines = [...columnHeads.map((head) => head.getBoundingClientRect().left - origin.left), origin.width];
  }

  /** Lays an element over a box. */
  cover({ style }: HTMLElement, { top, left, bottom, right }: Box): void {
    style.top = `${this.rowLines[top]}px`;
    style.left = `${this.columnLines[left]}px`;
    style.height = `${this.rowLines[bottom + 1]! - this.rowLines[top]!}px`;
    style.width = `${this.columnLines[right + 1]! - this.columnLines[left]!}px`;
  }

  /** The slots under a point, or the nearest ones. */
  slotsAt(point: Point): Position {
    return this.find(point, slotAt);
  }

  linesNear(point: Point): Position {
    return this.find(point, nearestLine);
  }

  private find({ clientX, clientY }: Point, choose: typeof slotAt): Position {
    const { top, left } = this.table.getBoundingClientRect();
    return { row: choose(this.rowLines, clientY - top), column: choose(this.columnLines, clientX - left) };
  }
}
