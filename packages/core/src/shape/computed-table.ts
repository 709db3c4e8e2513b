import { CellKind, type Grid, GridBuilder, holdsText } from '@eparse/workbook';
import { isSpacesText } from './placeholders';
import type { TableData } from '../table/data';
import type { RowRole } from '../table/roles';
import { RowReader } from '../table/row-reader';
import { Table } from '../table/table';

const EMPTY_GRID = new GridBuilder({ expectedCells: 0 }).finish();

/** All that is known of a computed table before its rows are read. It has one header row, of its columns' names. */
export type ComputedTableOutline = Omit<
  TableData,
  'grid' | 'area' | 'merges' | 'headerRows' | 'cornerRule' | 'labelledBy'
>;

/** @internal */
export interface RowSource {
  /** Without the header row. */
  rowCount: number;
  /** Gives a function that fills a blank row. Each reader gets its own, which may remember how far it has come. */
  open(): (index: number, row: ComputedRow) => void;
  role(index: number): RowRole;
}

/**
 * One row of a computed table.
 * @internal
 */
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

/**
 * A table whose rows are worked out from other tables as they are read, so that it takes no memory of its own.
 * Its `data.grid` is built only for a caller who asks for it.
 * @internal
 */
export class ComputedTable extends Table {
  readonly #rows: RowSource;

  constructor(outline: ComputedTableOutline, rows: RowSource) {
    const area = { top: 0, left: 0, bottom: rows.rowCount, right: outline.columns.length - 1 };
    super({ ...outline, grid: EMPTY_GRID, area, merges: [], headerRows: 1, cornerRule: false });
    this.#rows = rows;
    let grid: Grid | undefined;
    Object.defineProperty(this.data, 'grid', { enumerable: true, get: () => (grid ??= buildGrid(this)) });
  }

  override reader(): RowReader {
    return new ComputedRow(
      this.columns.map(({ name }) => name),
      this.#rows.open(),
    );
  }

  override rowRole(row: number): RowRole {
    return row === 0 ? 'header' : this.#rows.role(row - 1);
  }
}
