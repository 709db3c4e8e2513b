import { CellKind, type Grid, GridBuilder, holdsText } from '@eparse/workbook/internal';
import type { Fact } from '../facts/fact';
import { isSpacesText } from '../table/blank-text';
import type { RowsData, TableData, TableSummary } from '../table/data';
import type { RowRole } from '../table/roles';
import { RowReader } from '../table/row-reader';
import { toColumnData } from '../table/columns';
import { toRowsData } from '../table/rows';
import { Table } from '../table/table';

const EMPTY_GRID = new GridBuilder({ expectedCells: 0 }).finish();

/** All that is known of a computed table before its rows are read. It has one header row, of its columns' names. */
export interface ComputedTableOutline
  extends Omit<TableSummary, 'headerRows'>, Pick<TableData, 'captions' | 'annotations' | 'ruleKey'> {}

export interface RowSource {
  /** Without the header row. */
  rowCount: number;
  /** Gives a function that fills a blank row. Each reader gets its own, which may remember how far it has come. */
  open(): (index: number, row: ComputedRow) => void;
  /** The table that a row comes from, and its row there, counted with the header rows. */
  origin(index: number): [Table, number];
}

/** One row of a computed table. */
export class ComputedRow extends RowReader {
  private readonly texts: string[];

  constructor(
    private readonly names: string[],
    private readonly fill: ReturnType<RowSource['open']>,
  ) {
    const area = { top: 0, left: 0, bottom: 0, right: names.length - 1 };
    super({ grid: EMPTY_GRID, area, merges: [], headerRows: 1, headerColumns: 0 });
    this.texts = names.map(() => '');
    this.cells.fill(-1);
  }

  override read(tableRow: number): this {
    this.kinds.fill(CellKind.Blank);
    if (tableRow > 0) this.fill(tableRow - 1, this);
    else this.names.forEach((name, column) => this.setText(column, name));
    return this;
  }

  override text(column: number): string {
    return holdsText(this.kinds[column]!) ? this.texts[column]! : '';
  }

  override isBlank(column: number): boolean {
    const kind = this.kinds[column];
    return kind === CellKind.Blank || (kind === CellKind.Text && isSpacesText(this.texts[column]!));
  }

  set(column: number, kind: number, number: number, text: string): void {
    this.kinds[column] = kind;
    this.numbers[column] = number;
    this.texts[column] = text;
  }

  /** Null and empty text leave the cell blank. */
  setText(column: number, text: string | null | undefined): void {
    if (text) this.set(column, CellKind.Text, 0, text);
  }

  copy(column: number, from: RowReader, fromColumn: number): void {
    this.set(column, from.kinds[fromColumn]!, from.numbers[fromColumn]!, from.text(fromColumn));
  }
}

function buildGrid(table: Table): Grid {
  const builder = new GridBuilder();
  const reader = table.reader();
  for (let row = 0; row < table.height; row++) {
    reader.read(row).kinds.forEach((kind, column) => {
      if (kind === CellKind.Blank) return;
      const value = holdsText(kind) ? builder.poolText(reader.text(column)) : reader.numbers[column]!;
      builder.add(row, column, kind as CellKind, value);
    });
  }
  return builder.finish();
}

function buildRows(table: Table): RowsData {
  return toRowsData(
    Array.from({ length: table.height }, (_, row) => ({
      place: table.sheetRow(row),
      role: table.rowRole(row),
      path: table.rowPath(row - 1),
      header: table.rowHeader(row - 1),
      unit: null,
    })),
  );
}

/**
 * A table whose rows are worked out from other tables as they are read, so that it takes no memory of its own.
 * Its `data.grid` and `data.rows` are built only for a caller who asks for them.
 */
export class ComputedTable extends Table {
  readonly #rows: RowSource;

  constructor(outline: ComputedTableOutline, rows: RowSource) {
    const area = { top: 0, left: 0, bottom: rows.rowCount, right: outline.columns.length - 1 };
    const { range, headerColumns } = outline;
    super({
      ...outline,
      ...{ grid: EMPTY_GRID, area, merges: [], headerRows: 1, transposed: false, corner: null },
      columns: outline.columns.map(toColumnData),
      rows: toRowsData([]),
      found: { range, headerRows: 1, headerColumns },
    });
    this.#rows = rows;
    let grid: Grid | undefined;
    let rowsData: RowsData | undefined;
    Object.defineProperties(this.data, {
      grid: { enumerable: true, get: () => (grid ??= buildGrid(this)) },
      rows: { enumerable: true, get: () => (rowsData ??= buildRows(this)) },
    });
  }

  override reader(): RowReader {
    return new ComputedRow(
      this.columns.map(({ name }) => name),
      this.#rows.open(),
    );
  }

  /** The facts of the tables that its rows come from. */
  override *eachFact(): Generator<Fact> {
    const sources = new Set<Table>();
    for (let index = 0; index < this.#rows.rowCount; index++) sources.add(this.#rows.origin(index)[0]);
    for (const source of sources) yield* source.eachFact();
  }

  override rowRole(row: number): RowRole {
    if (row === 0) return 'header';
    const [table, sourceRow] = this.#rows.origin(row - 1);
    return table.rowRole(sourceRow);
  }

  override rowPath(index: number): string[] {
    if (index < 0 || index >= this.#rows.rowCount) return [];
    const [table, row] = this.#rows.origin(index);
    return table.rowPath(row - table.headerRows);
  }

  override rowHeader(index: number): string {
    if (index < 0 || index >= this.#rows.rowCount) return '';
    const [table, row] = this.#rows.origin(index);
    return table.rowHeader(row - table.headerRows);
  }

  override sheetRow(row: number): number {
    return row;
  }
}
