import { EparseError, type Value } from '@eparse/workbook';
import type { Fact } from '../facts/fact';
import { loaded } from '../facts/loaded';
import { holdsNumbers } from './column-types';
import type { CellAnnotation, Column, TableData, TableSummary } from './data';
import type { Doubt } from './doubt';
import { sheetAddress } from './places';
import { type CellRole, filledCellRole, ROW_ROLES, type RowRole } from './roles';
import { RowReader } from './row-reader';
import { pathTexts, stepText } from './steps';
import { statedUnit } from './units';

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
  declare readonly unit: string | null;
  declare readonly fields: Record<string, Value>;
  declare readonly confidence: number;
  declare readonly doubts: Doubt[];
  /** By address. Only where the `annotations` option asked for them. */
  declare readonly annotations?: Record<string, CellAnnotation>;
  /** The marks on numbers, by address: the `*` of `95.3 *`. Only where there are any. */
  declare readonly flags?: Record<string, string>;
  /** One for each of `rows`. Built on first use. */
  declare readonly rowRoles: RowRole[];
  /** Everything under the header rows, blank rows too. Built on first use. */
  declare readonly rows: Value[][];
  readonly #data: TableData;
  #rows: Value[][] | undefined;
  #rowRoles: RowRole[] | undefined;

  /** Each table owns the property, so that spreading or cloning one keeps its rows. */
  static readonly #lazyRows = {
    enumerable: true,
    get(this: Table): Value[][] {
      return (this.#rows ??= [...this.eachRow()]);
    },
  };

  static readonly #lazyRowRoles = {
    enumerable: true,
    get(this: Table): RowRole[] {
      const length = this.height - this.headerRows;
      return (this.#rowRoles ??= Array.from({ length }, (_, index) => this.rowRole(this.headerRows + index)));
    },
  };

  constructor(data: TableData) {
    this.#data = data;
    Object.assign(this, this.summary());
    Object.defineProperty(this, 'rows', Table.#lazyRows);
    Object.defineProperty(this, 'rowRoles', Table.#lazyRowRoles);
    if (data.annotations) Object.assign(this, { annotations: data.annotations });
    const flags = data.columns.flatMap(({ flags }, column) =>
      Object.entries(flags).map(([row, flag]) => [this.address(Number(row), column), flag] as const),
    );
    if (flags.length > 0) Object.assign(this, { flags: Object.fromEntries(flags) });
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

  /** Each number, and each placeholder among numbers, with its labels, period, unit and scale. */
  facts(): Fact[] {
    return [...this.eachFact()];
  }

  /** The same as `facts()`, one at a time. */
  eachFact(): Generator<Fact> {
    if (!loaded.FactReader)
      throw new EparseError('unsupported', 'outside Node, facts load only on request. Give readTables `facts: true`.');
    return new loaded.FactReader(this.#data)[Symbol.iterator]();
  }

  /** Typed cells, header rows too. */
  reader(): RowReader {
    return new RowReader(this.#data);
  }

  /** The labels beside `rows[index]`, outermost first: `['Assets', 'Current', 'Cash']`. */
  rowPath(index: number): string[] {
    const { steps, paths } = this.#data.rows;
    return pathTexts(steps, index < 0 ? -1 : (paths[this.headerRows + index] ?? -1));
  }

  /** The one label that names `rows[index]`, or an empty text: a cell record's `r_header`. */
  rowHeader(index: number): string {
    const { steps, headers } = this.#data.rows;
    return stepText(steps, headers[this.headerRows + index] ?? -1);
  }

  /** The role of a row of the table, counted with the header rows. */
  rowRole(row: number): RowRole {
    return ROW_ROLES[this.#data.rows.roles[row]!]!;
  }

  /** The role of a cell that is not blank (see `RowReader.isBlank`). The row counts the header rows. */
  cellRole(row: number, column: number): CellRole {
    return filledCellRole(this.rowRole(row), this.columns[column]!.role);
  }

  /**
   * The unit of a value: its own or its column's; else, in a column that holds numbers, its row's or the table's.
   * Headers and labels have none. The row counts the header rows.
   */
  cellUnit(row: number, column: number): string | null {
    const role = this.cellRole(row, column);
    if (role === 'header' || role === 'label' || role === 'blank') return null;
    if (!holdsNumbers(this.columns[column]!) && !this.isPlaceholder(row, column)) return this.columns[column]!.unit;
    return statedUnit(this.#data, row, column);
  }

  /** Whether a cell stands in the place of a value, as `..` or `n/a` among numbers. The row counts the header rows. */
  isPlaceholder(row: number, column: number): boolean {
    return this.#data.columns[column]!.placeholders[row] !== undefined;
  }

  /** A placeholder's text, or the mark on a number: the `*` of `95.3 *`. The row counts the header rows. */
  flag(row: number, column: number): string | null {
    const { placeholders, flags } = this.#data.columns[column]!;
    return placeholders[row] ?? flags[row] ?? null;
  }

  /** The sheet's row for a row of the table, counted with the header rows. */
  sheetRow(row: number): number {
    return this.#data.rows.places[row]!;
  }

  sheetColumn(column: number): number {
    return this.#data.columns[column]!.place;
  }

  /** A cell's address in the sheet, such as `C3`. The row counts the header rows. */
  address(row: number, column: number): string {
    return sheetAddress(this.#data, this.sheetRow(row), this.sheetColumn(column));
  }

  /** The table without `rows`, `rowRoles`, `flags` and `annotations`. */
  summary(): TableSummary {
    const { file, sheet, hidden, name, range, title, notes, headerRows, headerColumns } = this.#data;
    const { unit, fields, confidence, doubts } = this.#data;
    const columns = this.#data.columns.map(({ name, path, type, role, unit }) => ({ name, path, type, role, unit }));
    const meaning = { columns, unit, fields, confidence, doubts };
    return { file, sheet, hidden, name, range, title, notes, headerRows, headerColumns, ...meaning };
  }

  toJSON(): TableSummary & Pick<Table, 'rows' | 'rowRoles' | 'flags' | 'annotations'> {
    const { rows, rowRoles, flags, annotations } = this;
    return { ...this.summary(), rows, rowRoles, ...(flags && { flags }), ...(annotations && { annotations }) };
  }

  [Symbol.for('nodejs.util.inspect.custom')](): unknown {
    return this.toJSON();
  }
}
