import { CellKind } from '@eparse/workbook';
import type { ShapeOptions } from '../options';
import type { Column } from '../table/data';
import { RowReader } from '../table/row-reader';
import type { Table } from '../table/table';
import type { ComputedRow } from './computed-table';
import { typeOfKinds } from '../table/column-types';
import { PlaceholderFinder } from './placeholders';
import { RowLabels } from './row-labels';
import type { FormattedData } from './show-values';

export const newColumn = (name: string, role: Column['role'], type: Column['type'] = 'text'): Column => ({
  name,
  path: [name],
  type,
  role,
  unit: null,
});

/** What both shapes need to know of a table: the rows that stay, their labels, and the placeholders among the values. */
export class Analysis {
  /** The rows that stay, counted with the header rows. */
  readonly rows: Int32Array;
  readonly labelColumns: number[];
  /** The columns that hold neither labels nor nothing. */
  readonly valueColumns: number[];
  /** How many steps of a row's path, at most, stand in none of the label columns. */
  levelCount = 0;
  private readonly labelKinds: number[];
  private readonly placeholders = new Map<number, PlaceholderFinder>();

  constructor(
    readonly table: Table,
    { keepTotals }: ShapeOptions,
  ) {
    const rows: number[] = [];
    for (let row = table.headerRows; row < table.height; row++) {
      const role = table.rowRole(row);
      if (role === 'data' || (keepTotals && role === 'total')) rows.push(row);
    }
    this.rows = Int32Array.from(rows);
    const columns = [...table.columns.keys()];
    this.labelColumns = columns.filter((column) => table.columns[column]!.role === 'label');
    // In a table with only its header every column is blank, and its names are all that it has to give.
    const keptRoles = table.height > table.headerRows ? ['data', 'total'] : ['data', 'total', 'blank'];
    this.valueColumns = columns.filter((column) => keptRoles.includes(table.columns[column]!.role));
    this.labelKinds = this.labelColumns.map(() => 0);
    this.measureLabels();
    this.findPlaceholders();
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

  valueReader(): ValueReader {
    return new ValueReader(this.table, this.placeholders);
  }

  private measureLabels(): void {
    const walker = new RowLabels(this.table, this.labelColumns);
    for (const row of this.rows) {
      walker.moveTo(row);
      this.levelCount = Math.max(this.levelCount, walker.levels.length);
      walker.labels.forEach((label, place) => (this.labelKinds[place]! |= 1 << (label?.kind ?? CellKind.Blank)));
    }
  }

  private findPlaceholders(): void {
    const finders = this.valueColumns.map((column) => new PlaceholderFinder(column));
    const cells = typedReader(this.table);
    for (const row of this.rows) {
      cells.read(row);
      for (const finder of finders) finder.count(cells);
    }
    const hasFigures = finders.some((finder) => finder.hasFigures);
    finders.forEach((finder, place) => {
      if (finder.hasText && (finder.hasFigures || (hasFigures && finder.hasOnlyMarks)))
        this.placeholders.set(this.valueColumns[place]!, finder);
    });
  }
}

/** Reads numbers as numbers, also where the table shows them as text. */
function typedReader(table: Table): RowReader {
  const { unformatted } = table.data as FormattedData;
  return unformatted ? new RowReader({ ...table.data, grid: unformatted }) : table.reader();
}

/** Reads a row's values, and tells them from placeholders such as `..` or `n/a`. */
export class ValueReader {
  readonly cells: RowReader;
  private readonly typedCells: RowReader;

  constructor(
    table: Table,
    private readonly placeholders: Map<number, PlaceholderFinder>,
  ) {
    this.cells = table.reader();
    this.typedCells = 'unformatted' in table.data ? typedReader(table) : this.cells;
  }

  read(row: number): void {
    this.cells.read(row);
    if (this.typedCells !== this.cells) this.typedCells.read(row);
  }

  isPlaceholder(column: number): boolean {
    return this.placeholders.get(column)?.isPlaceholder(this.typedCells) ?? false;
  }

  hasValue(column: number): boolean {
    return !this.cells.isBlank(column) && !this.isPlaceholder(column);
  }
}
