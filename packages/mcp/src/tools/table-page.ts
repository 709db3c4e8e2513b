import type { Table } from '@eparse/core';
import { parseArea } from '@eparse/workbook';
import { clip, compact } from '../answer';
import { describeColumn } from '../describe-table';

const MAX_LABEL_COLUMNS = 10;
const MAX_OTHER_COLUMNS = 30;

export type Form = 'found' | 'data' | 'tidy';

/** Some columns of a table in one of its forms, with the places in the sheet that let an answer cite a value. */
export class TablePage {
  /** The label columns, and the next few others. */
  private readonly columns: number[];
  /** The `column_offset` of the page to the right. Undefined if this one reaches the last column. */
  readonly nextColumnOffset: number | undefined;

  /** The places in the sheet of the hidden rows and columns. */
  private readonly hidden: Record<'rows' | 'columns', Set<number>>;

  /** `table` is `found` in a form. If that is transposed, rows have letters and columns have numbers. */
  constructor(
    private readonly table: Table,
    private readonly form: Form,
    private readonly found: Table,
    columnOffset: number,
  ) {
    const { rows, columns } = found.data;
    this.hidden = {
      rows: new Set(rows.places.filter((_, row) => rows.hidden[row] === 1)),
      columns: new Set(columns.filter(({ hidden }) => hidden).map(({ place }) => place)),
    };
    const all = table.columns.map((_, column) => column);
    const labels = all.slice(0, Math.min(table.headerColumns, MAX_LABEL_COLUMNS));
    const end = labels.length + columnOffset + MAX_OTHER_COLUMNS;
    this.columns = [...labels, ...all.slice(labels.length + columnOffset, end)];
    this.nextColumnOffset = end < all.length ? columnOffset + MAX_OTHER_COLUMNS : undefined;
  }

  describeColumns(): object[] {
    const { table, form } = this;
    const hiddenNames = new Set(this.found.data.columns.filter(({ hidden }) => hidden).map(({ name }) => name));
    const columns = this.columns.map((column) => {
      const described = table.columns[column]!;
      // A shape computes its labels, and the tidy form has each value's address in a column of its own.
      const isInSheet = form === 'found' || (form === 'data' && described.role !== 'label');
      const hidden = isInSheet ? this.isHidden(table.address(0, column)).column : hiddenNames.has(described.name);
      return {
        ...(isInSheet && { at: this.splitAddress(0, column).column }),
        ...describeColumn(described),
        ...(hidden && { hidden }),
      };
    });
    return this.marksEachValue ? [...columns, { name: 'hidden', type: 'boolean' }] : columns;
  }

  *describeRows(offset: number): Generator<object> {
    const { table, form } = this;
    const reader = table.reader();
    for (let index = offset; index < table.height - table.headerRows; index++) {
      const row = table.headerRows + index;
      const all = reader.read(row).values();
      const values = this.columns.map((column) => clip(all[column]));
      if (form === 'tidy') {
        const hidden = this.marksEachValue && this.isHidden(String(all.at(-1)));
        yield hidden ? [...values, hidden.row || hidden.column] : values;
        continue;
      }
      const role = table.rowRole(row);
      const path = table.rowPath(index);
      yield compact({
        at: this.splitAddress(row, 0).row,
        role: role === 'data' ? null : role,
        hidden: this.isHidden(table.address(row, 0)).row || null,
        path: form === 'found' && path.length > table.headerColumns ? clip(path.join(' / ')) : null,
        unit: clip(this.findRowUnit(row)),
        values: role === 'blank' ? null : values,
      });
    }
  }

  /** The tidy form has no rows and columns of the sheet to mark. Its last column has each value's address. */
  private get marksEachValue(): boolean {
    return this.form === 'tidy' && this.hidden.rows.size + this.hidden.columns.size > 0;
  }

  private isHidden(address: string): Record<'row' | 'column', boolean> {
    const { top = -1, left = -1 } = parseArea(address) ?? {};
    const [row, column] = this.found.data.transposed ? [left, top] : [top, left];
    return { row: this.hidden.rows.has(row), column: this.hidden.columns.has(column) };
  }

  /** A unit that the row has of its own, as under a banner such as "Percent". */
  private findRowUnit(row: number): string | null {
    const { table } = this;
    const units = this.columns.flatMap((column) => (table.columns[column]!.unit ? [] : table.cellUnit(row, column)));
    return units.find((unit) => unit !== null && unit !== table.unit) ?? null;
  }

  private splitAddress(row: number, column: number): Record<'row' | 'column', string | number> {
    const address = this.table.address(row, column);
    const letters = address.replace(/\d+$/, '');
    const number = Number(address.slice(letters.length));
    return this.found.data.transposed ? { row: letters, column: number } : { row: number, column: letters };
  }
}
