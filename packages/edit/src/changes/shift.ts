import { type Area, contains, overlaps, type Position, type Span } from '@eparse/workbook/internal';
import {
  type Axis,
  containsCell,
  intersect,
  joinNeighbours,
  otherAxis,
  sameArea,
  spanAlong,
  subtract,
  WHOLE_SHEET,
  withSpan,
} from '../areas';
import type { Change } from './change';

/** Rows or columns are inserted or deleted, and what follows them shifts. */
export class Shift implements Change {
  readonly at: number;
  /** Negative for a deletion. */
  readonly count: number;
  /** The cells that shift or are deleted. */
  readonly affected: Area;
  /** False where only some columns are shifted down, or some rows to the right. */
  readonly spansSheet: boolean;
  private readonly lastIndex: number;
  /** The whole length of the rows or columns in which cells shift. */
  private readonly band: Area;

  /** `area` holds the new cells, or the deleted ones. */
  constructor(
    readonly sheetKey: string,
    kind: 'insert' | 'delete',
    readonly axis: Axis,
    readonly area: Area,
  ) {
    const { first, last } = spanAlong(area, axis);
    this.at = first;
    this.count = (last - first + 1) * (kind === 'insert' ? 1 : -1);
    this.lastIndex = spanAlong(WHOLE_SHEET, axis).last;
    this.affected = withSpan(area, axis, { first, last: this.lastIndex });
    this.band = withSpan(area, axis, { first: 0, last: this.lastIndex });
    this.spansSheet = sameArea(this.band, WHOLE_SHEET);
  }

  /** The cells that an insertion pushes off the sheet. */
  get overflow(): Area | undefined {
    const first = Math.max(this.at, this.lastIndex - this.count + 1);
    return this.count > 0 ? withSpan(this.area, this.axis, { first, last: this.lastIndex }) : undefined;
  }

  /** Where a row or column goes; undefined if it is deleted or pushed off the sheet. */
  mapIndex(index: number): number | undefined {
    if (index < this.at) return index;
    const shifted = index + this.count;
    return shifted < this.at || shifted > this.lastIndex ? undefined : shifted;
  }

  /** As `mapIndex`, but a deleted row or column gives the one that takes its place. */
  nearestIndex(index: number): number {
    return this.mapIndex(index) ?? (this.count < 0 ? this.at : this.lastIndex);
  }

  mapSpan({ first, last }: Span): Span | undefined {
    const { at, count, lastIndex } = this;
    // A range that reaches the sheet's edge stays there, as A:A does.
    if (first === 0 && last === lastIndex) return { first, last };
    const newFirst = first < at ? first : Math.max(at, first + count);
    const newLast = last < at ? last : Math.min(lastIndex, Math.max(at - 1, last + count));
    if (newFirst > newLast) return undefined;
    return { first: newFirst, last: last === lastIndex && first < last ? last : newLast };
  }

  mapCell(row: number, column: number): Position | undefined {
    if (!containsCell(this.affected, row, column)) return { row, column };
    const index = this.mapIndex(this.axis === 'rows' ? row : column);
    if (index === undefined) return undefined;
    return this.axis === 'rows' ? { row: index, column } : { row, column: index };
  }

  mapRange(area: Area): Area | undefined {
    // This runs for each reference and each edit, so it copies no area that stays, and spreads none.
    const { top, left, bottom, right } = area;
    const isRows = this.axis === 'rows';
    if ((isRows ? bottom : right) < this.at || !(this.spansSheet || contains(this.band, area))) return area;
    const span = this.mapSpan({ first: isRows ? top : left, last: isRows ? bottom : right });
    if (!span) return undefined;
    return isRows
      ? { top: span.first, left, bottom: span.last, right }
      : { top, left: span.first, bottom, right: span.last };
  }

  mapBlock(area: Area): Area | undefined {
    return this.mapRange(area);
  }

  mapRegion(area: Area): Area[] {
    const inside = intersect(area, this.band);
    if (!inside) return [area];
    const { first, last } = spanAlong(inside, this.axis);
    // New cells take the format of the row above them, or of the column to their left.
    const spreads = this.count > 0 && last === this.at - 1;
    const span = spreads ? { first, last: last + this.count } : this.mapSpan({ first, last });
    const shifted = span ? [withSpan(inside, this.axis, span)] : [];
    if (shifted[0] && sameArea(shifted[0], inside)) return [area];
    return joinNeighbours([...shifted, ...subtract(area, this.band)]);
  }

  boundaries(axis: Axis): number[] {
    if (axis === this.axis) return this.count > 0 ? [this.at] : [this.at, this.at - this.count];
    const { first, last } = spanAlong(this.area, otherAxis(this.axis));
    return this.spansSheet ? [] : [first, last + 1];
  }

  splits(area: Area): boolean {
    if (!overlaps(area, this.affected)) return false;
    if (!contains(this.affected, area)) return true;
    return this.count < 0 && overlaps(area, this.area) && !contains(this.area, area);
  }
}
