import type { Table } from '@eparse/core';
import type { Area, Span } from '@eparse/workbook';
import { containsCell, parseRef } from '../areas';
import type { Shift } from '../changes/shift';
import type { Sheet } from '../sheet/sheet';

/** A table that rows can be added to. Its rows count from the top of the sheet. */
export class TableTarget {
  /** The first and the last row of data; undefined if there is none. */
  data: Span | undefined;
  totalRows = new Set<number>();
  /** The rows under the header that hold no data: totals, sections and blank rows. */
  private otherRows = new Set<number>();

  constructor(
    readonly sheet: Sheet,
    readonly name: string,
    public area: Area,
    readonly headerRows: number,
    /** One for each column of `area`; empty for one without a header. */
    public columns: readonly string[],
  ) {}

  /** `table` was found on the sheet as it is now, with no row or column left out. */
  static from(sheet: Sheet, table: Table): TableTarget {
    const columns = table.columns.map(({ name }) => name);
    const target = new TableTarget(sheet, table.name, parseRef(table.range)!, table.headerRows, columns);
    target.takeRoles(table);
    return target;
  }

  get firstBodyRow(): number {
    return this.area.top + this.headerRows;
  }

  /** Where rows go that are added at the end: under the last row of data, and so above the totals. */
  get endRow(): number {
    return this.data ? this.data.last + 1 : this.firstBodyRow;
  }

  /** The row of data that rows added at `at` take after: the nearest above them, or else below. */
  findModelRow(at: number): number | undefined {
    if (!this.data) return undefined;
    let row = Math.min(at - 1, this.data.last);
    while (row >= this.data.first && this.otherRows.has(row)) row--;
    return Math.max(row, this.data.first);
  }

  /** Takes in the body of a table that stands at its place or under it. */
  takeRoles(table: Table): void {
    for (let index = table.headerRows; index < table.height; index++) {
      const [row, role] = [table.sheetRow(index), table.rowRole(index)];
      if (role === 'data') this.data = { first: this.data?.first ?? row, last: row };
      else this.otherRows.add(row);
      if (role === 'total') this.totalRows.add(row);
    }
    this.area = { ...this.area, bottom: Math.max(this.area.bottom, table.sheetRow(table.height - 1)) };
  }

  /** Marks the table's last row as a total, whatever it looks like. */
  declareTotalRow(row: number): void {
    this.totalRows.add(row);
    this.otherRows.add(row);
    if (this.data && this.data.last >= row)
      this.data = this.data.first < row ? { first: this.data.first, last: row - 1 } : undefined;
  }

  /** For an insertion on its sheet. */
  follow(shift: Shift): void {
    const { left } = this.area;
    this.area = shift.mapRange(this.area) ?? this.area;
    if (shift.axis === 'columns') {
      const place = shift.at - left;
      if (place > 0 && place < this.columns.length)
        this.columns = this.columns.toSpliced(place, 0, ...new Array<string>(shift.count).fill(''));
    } else if (containsCell(shift.area, shift.at, left)) {
      const shifted = (rows: Set<number>): Set<number> => new Set([...rows].map((row) => shift.nearestIndex(row)));
      [this.totalRows, this.otherRows] = [shifted(this.totalRows), shifted(this.otherRows)];
      this.data &&= shift.mapSpan(this.data);
    }
  }

  addDataRows({ top, bottom }: Area): void {
    this.data = { first: Math.min(this.data?.first ?? top, top), last: Math.max(this.data?.last ?? bottom, bottom) };
    this.area = { ...this.area, bottom: Math.max(this.area.bottom, bottom) };
    for (const row of this.otherRows) if (row >= top && row <= bottom) this.otherRows.delete(row);
  }
}
