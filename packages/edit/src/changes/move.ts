import { type Area, contains, overlaps, type Position, type Span } from '@eparse/workbook/internal';
import {
  type Axis,
  containsCell,
  intersect,
  joinNeighbours,
  offsetArea,
  otherAxis,
  spanAlong,
  subtract,
  WHOLE_SHEET,
  withSpan,
} from '../areas';
import type { Change } from './change';

const covers = (outer: Span, inner: Span): boolean => outer.first <= inner.first && outer.last >= inner.last;

/** A range is cut and pasted elsewhere on its sheet, over what was there. */
export class Move implements Change {
  readonly target: Area;

  constructor(
    readonly sheetKey: string,
    readonly source: Area,
    readonly offset: Record<Axis, number>,
  ) {
    this.target = this.moved(source);
  }

  mapCell(row: number, column: number): Position | undefined {
    if (containsCell(this.source, row, column))
      return { row: row + this.offset.rows, column: column + this.offset.columns };
    return containsCell(this.target, row, column) ? undefined : { row, column };
  }

  mapRange(area: Area): Area | undefined {
    if (contains(this.source, area)) return this.moved(area);
    return this.stretch(area, 'rows') ?? this.stretch(area, 'columns') ?? this.mapBlock(area);
  }

  mapBlock(area: Area): Area | undefined {
    if (contains(this.source, area)) return this.moved(area);
    return contains(this.target, area) ? undefined : area;
  }

  mapRegion(area: Area): Area[] {
    const taken = intersect(area, this.source);
    const left = subtract(area, this.source).flatMap((rest) => subtract(rest, this.target));
    return joinNeighbours(taken ? [...left, this.moved(taken)] : left);
  }

  boundaries(axis: Axis): number[] {
    return [this.source, this.target].flatMap((area) => [spanAlong(area, axis).first, spanAlong(area, axis).last + 1]);
  }

  splits(area: Area): boolean {
    if (overlaps(area, this.source)) return !contains(this.source, area);
    return overlaps(area, this.target) && !contains(this.target, area);
  }

  private moved(area: Area): Area {
    return offsetArea(area, this.offset.rows, this.offset.columns);
  }

  /** As in Excel, a range follows one whole side that moves straight out or in: A1:A5 becomes A1:A8 if A5 goes to A8. */
  private stretch(area: Area, axis: Axis): Area | undefined {
    const across = otherAxis(axis);
    if (this.offset[across] !== 0 || !overlaps(area, this.source)) return undefined;
    if (!covers(spanAlong(this.source, across), spanAlong(area, across))) return undefined;
    const [span, source, offset] = [spanAlong(area, axis), spanAlong(this.source, axis), this.offset[axis]];
    if (covers(span, spanAlong(WHOLE_SHEET, axis))) return undefined;
    if (source.first <= span.first && span.first + offset <= span.last) {
      const last = Math.max(span.last, source.last + offset);
      const first =
        source.last + offset < span.last ? span.first + offset : Math.min(span.first + offset, source.last + 1);
      return withSpan(area, axis, { first, last });
    }
    if (source.last >= span.last && span.last + offset >= span.first) {
      const first = Math.min(span.first, source.first + offset);
      const last =
        source.first + offset > span.first ? span.last + offset : Math.max(span.last + offset, source.first - 1);
      return withSpan(area, axis, { first, last });
    }
    return undefined;
  }
}
