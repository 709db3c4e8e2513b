import type { Fact } from '../facts/fact';
import { uniqueNames } from '../table/column-names';
import type { Column } from '../table/data';
import type { Table } from '../table/table';
import { ComputedTable, type RowSource } from './computed-table';

/** A shape of a table, and the way back to the cells that it came from. */
export interface Shape extends Omit<RowSource, 'origin'> {
  columns: Column[];
  /** Those of `columns` that the shape adds, such as `value`. A column of the sheet with such a name gets a ` (2)`. */
  addedColumns: Column[];
  labelCount: number;
  /** The source's row for one of the shape's `rows`, counted with the source's header rows. */
  sourceRow(index: number): number;
  /** The source's column for a cell of the shape. The index is -1 for the header. */
  sourceColumn(index: number, column: number): number;
}

function nameColumns({ columns, addedColumns }: Shape): Column[] {
  const ordered = [...new Set([...addedColumns, ...columns])];
  const names = uniqueNames(ordered.map(({ name }) => name));
  const nameOf = new Map(ordered.map((column, index) => [column, names[index]!]));
  return columns.map((column) => ({ ...column, name: nameOf.get(column)! }));
}

/** A table in another shape. Its cells keep the addresses, paths and units that they have in the sheet. */
export class ShapedTable extends ComputedTable {
  readonly #source: Table;
  readonly #shape: Shape;
  readonly #keepsTotals: boolean;

  constructor(source: Table, shape: Shape, keepsTotals = false) {
    const { captions, annotations, ruleKey } = source.data;
    const columns = nameColumns(shape);
    super(
      { ...source.summary(), captions, annotations, ruleKey, columns, headerColumns: shape.labelCount },
      { ...shape, origin: (index) => [source, shape.sourceRow(index)] },
    );
    this.#source = source;
    this.#shape = shape;
    this.#keepsTotals = keepsTotals;
  }

  /** The table as it was before it was shaped. */
  static unshape(table: Table): Table {
    return #source in table ? ShapedTable.unshape(table.#source) : table;
  }

  override *eachFact(): Generator<Fact> {
    for (const fact of this.#source.eachFact()) if (this.#keepsTotals || fact.role === 'data') yield fact;
  }

  override cellUnit(row: number, column: number): string | null {
    if (row === 0 || this.columns[column]!.role === 'label') return null;
    return this.#source.cellUnit(this.#sourceRow(row), this.#shape.sourceColumn(row - 1, column));
  }

  override sheetRow(row: number): number {
    return this.#source.sheetRow(this.#sourceRow(row));
  }

  override sheetColumn(column: number): number {
    return this.#source.sheetColumn(this.#shape.sourceColumn(-1, column));
  }

  override address(row: number, column: number): string {
    return this.#source.address(this.#sourceRow(row), this.#shape.sourceColumn(row - 1, column));
  }

  #sourceRow(row: number): number {
    return row === 0 ? Math.max(0, this.#source.headerRows - 1) : this.#shape.sourceRow(row - 1);
  }
}
