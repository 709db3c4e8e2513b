import type { Area, Position, Sheet } from '@eparse/workbook';
import type { CornerOptions, ReadOptions } from '../options';

export interface Headers {
  headerRows: number;
  headerColumns: number;
  /** See `TableCells`. */
  nestedLabels?: boolean;
}

/** Where a table is. Its names, paths and types are worked out from this, in the same way for every detector. */
export interface FoundTable extends Headers {
  area: Area;
  /** A name that comes before the title: a declared table's, or a corner's text. */
  name?: string;
  /** The cell that the corner rule started from, which may lie beside or below the area's first. */
  corner?: Position;
  title?: Position;
  /** In reading order. */
  notes?: Position[];
}

export type Detector = (sheet: Sheet, options: CornerOptions & Pick<ReadOptions, 'headerRows'>) => FoundTable[];
