import { CellKind } from '@eparse/workbook';
import type { ShapeOptions } from '../options';
import type { Column } from '../table/data';
import type { RowReader } from '../table/row-reader';
import type { Table } from '../table/table';
import type { ComputedRow } from './computed-table';
import { typeOfKinds } from '../table/column-types';
import { RowLabels } from './row-labels';

export const newColumn = (name: string, role: Column['role'], type: Column['type'] = 'text'): Column => ({
  name,
  path: [name],
  type,
  role,
  unit: null,
});

/** What both shapes need to know of a table: the rows that stay, and their labels. */
export class Analysis {
  /** The rows that stay, counted with the header rows. */
  readonly rows: Int32Array;
  readonly labelColumns: number[];
  /** The columns that hold neither labels nor nothing. */
  readonly valueColumns: number[];
  /** How many steps of a row's path, at most, stand in none of the label columns. */
  levelCount = 0;
  private readonly labelKinds: number[];

  constructor(
    readonly table: Table,
    { keepTotals }: ShapeOptions,
  ) {
    const rows: number[] = [];
    for (let row = table.headerRows; row < table.height; row++) {
      const role = table.rowRole(row);
      if (role === 'data' || (keepTotals && (role === 'total' || role === 'detail'))) rows.push(row);
    }
    this.rows = Int32Array.from(rows);
    const columns = [...table.columns.keys()];
    this.labelColumns = columns.filter((column) => table.columns[column]!.role === 'label');
    // In a table with only its header every column is blank, and its names are all that it has to give.
    const keptRoles = table.height > table.headerRows ? ['data', 'total'] : ['data', 'total', 'blank'];
    this.valueColumns = columns.filter((column) => keptRoles.includes(table.columns[column]!.role));
    this.labelKinds = this.labelColumns.map(() => 0);
    this.measureLabels();
  }

  /** The label columns under their own names, then `row_1`, `row_2`… */
  describeLabels(levelCount: number): Column[] {
    return [
      ...this.labelColumns.map((column, place) => ({
        ...this.table.columns[column]!,
        type: typeOfKinds(this.labelKinds[place]!),
      })),
      ...Array.from({ length: levelCount }, (_, level) => newColumn(`row_${level + 1}`, 'label')),
    ];
  }

  /** Gives a function that writes a row's labels into the columns of `describeLabels`. */
  labelWriter(levelCount: number): (row: number, into: ComputedRow) => void {
    const walker = new RowLabels(this.table, this.labelColumns);
    const first = this.labelColumns.length;
    return (row, into) => {
      walker.moveTo(row);
      walker.labels.forEach((label, place) => label && into.set(place, label.kind, label.number, label.text));
      for (let level = 0; level < levelCount; level++) into.setText(first + level, walker.levels[level]);
    };
  }

  /** Whether a cell of the row that `cells` has read holds a value, and not a placeholder. */
  hasValue(cells: RowReader, row: number, column: number): boolean {
    return !cells.isBlank(column) && !this.table.isPlaceholder(row, column);
  }

  private measureLabels(): void {
    const walker = new RowLabels(this.table, this.labelColumns);
    for (const row of this.rows) {
      walker.moveTo(row);
      this.levelCount = Math.max(this.levelCount, walker.levels.length);
      walker.labels.forEach((label, place) => (this.labelKinds[place]! |= 1 << (label?.kind ?? CellKind.Blank)));
    }
  }
}
