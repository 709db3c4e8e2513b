import { formatAddress, type Value } from '@eparse/workbook';
import { rowPathFinder } from '../labels/row-paths';
import type { Column, TableData, TableSummary } from './data';
import { sheetColumnOf, sheetRowOf } from './places';
import { RowReader } from './row-reader';

/** A table that was found. Its cells stay in compact arrays until they are asked for. Rows and columns count from 0. */
export class Table implements TableSummary {
  declare readonly file: string | null;
  declare readonly sheet: string;
  declare readonly hidden: boolean;
  declare readonly name: string;
  declare readonly range: string;
  declare readonly title: string | null;
  declare readonly notes: string[];
  declare readonly headerRows: number;
  declare readonly headerColumns: number;
  declare readonly columns: Column[];
  /** Everything under the header rows, blank rows too. Built on first use. */
  declare readonly rows: Value[][];
  readonly #data: TableData;
  #rows: Value[][] | undefined;
  #findRowPath: ((row: number) => string[]) | undefined;

  /** Each table owns the property, so that spreading or cloning one keeps its rows. */
  static readonly #lazyRows = {
    enumerable: true,
    get(this: Table): Value[][] {
      return (this.#rows ??= [...this.eachRow()]);
    },
  };

  constructor(data: TableData) {
    this.#data = data;
    Object.assign(this, this.summary());
    Object.defineProperty(this, 'rows', Table.#lazyRows);
  }

  /** The plain data behind the table, for code that writes or stores tables. */
  get data(): TableData {
    return this.#data;
  }

  /** The number of rows, with the header rows. */
  get height(): number {
    return this.#data.area.bottom - this.#data.area.top + 1;
  }

  get width(): number {
    return this.columns.length;
  }

  /** The same as `rows`, one at a time. */
  *eachRow(): Generator<Value[]> {
    const reader = this.reader();
    for (let row = this.headerRows; row < this.height; row++) yield reader.read(row).values();
  }

  /** `rows` as objects, keyed by column name. */
  toObjects(): Record<string, Value>[] {
    return Array.from(this.eachRow(), (values) =>
      Object.fromEntries(this.columns.map(({ name }, column) => [name, values[column]!])),
    );
  }

  /** Typed cells, header rows too. */
  reader(): RowReader {
    return new RowReader(this.#data);
  }

  /** The labels beside `rows[index]`, outermost first: `['Assets', 'Current', 'Cash']`. */
  rowPath(index: number): string[] {
    const row = this.headerRows + index;
    if (index < 0 || row >= this.height) return [];
    const { rowPaths, labelledBy = this.#data } = this.#data;
    return rowPaths?.[row] ?? (this.#findRowPath ??= rowPathFinder(labelledBy))(row);
  }

  /** The sheet's row for a row of the table, counted with the header rows. */
  sheetRow(row: number): number {
    return sheetRowOf(this.#data, row);
  }

  sheetColumn(column: number): number {
    return sheetColumnOf(this.#data, column);
  }

  /** A cell's address in the sheet, such as `C3`. The row counts the header rows. */
  address(row: number, column: number): string {
    return formatAddress(this.sheetRow(row), this.sheetColumn(column));
  }

  summary(): TableSummary {
    const { file, sheet, hidden, name, range, title, notes, headerRows, headerColumns, columns } = this.#data;
    return { file, sheet, hidden, name, range, title, notes, headerRows, headerColumns, columns };
  }

  toJSON(): TableSummary & { rows: Value[][] } {
    return { ...this.summary(), rows: this.rows };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}
