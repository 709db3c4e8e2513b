import type { Table } from '@eparse/core';
import type { Area, Span } from '@eparse/workbook';
import { containsCell } from '../areas';
import type { Shift } from '../changes/shift';
import type { Sheet } from '../sheet/sheet';
import type { Body, Group } from './groups';

const SAMPLED_VALUES = 50;
/** One word with a digit in it: `0041`, `K-7`. */
const CODE = /^\S*\d\S*$/;

/** The names of the columns of text that mostly hold codes. */
function findCodeColumns(table: Table, records: number[]): Set<string> {
  const reader = table.reader();
  const holdsCodes = (column: number): boolean => {
    const texts = records.map((row) => String(reader.read(row).value(column) ?? '')).filter(Boolean);
    return 2 * texts.filter((text) => CODE.test(text)).length > texts.length;
  };
  return new Set(
    table.columns.flatMap(({ name, type }, column) => (type === 'text' && holdsCodes(column) ? name : [])),
  );
}

/** A table that rows can be added to. Its rows count from the top of the sheet. */
export class TableTarget {
  /** The first and the last record; undefined if there is none. */
  data: Span | undefined;
  /** From the top down. */
  groups: Group[];
  /** The totals, and the other lines of the foot. */
  totalRows = new Set<number>();
  codeColumns = new Set<string>();
  /** The columns in which added rows got a formula. */
  readonly calculatedColumns = new Set<string>();
  isNumbered = false;
  /** The rows under the header that new ones must not take after: totals, details, sections and blank rows. */
  private otherRows = new Set<number>();

  constructor(
    readonly sheet: Sheet,
    readonly name: string,
    public area: Area,
    readonly headerRows: number,
    /** One for each column of `area`; empty for one without a header. */
    public columns: readonly string[],
  ) {
    this.groups = [{ last: this.firstBodyRow - 1, headings: [], keys: new Map() }];
  }

  get firstBodyRow(): number {
    return this.area.top + this.headerRows;
  }

  /** Where rows go that are added at the end: under the last record, and so above the foot. */
  get endRow(): number {
    return this.groups.at(-1)!.last + 1;
  }

  takeBody(table: Table, { groups, firstRecord, totalRows, isNumbered }: Body): void {
    Object.assign(this, { groups, totalRows, isNumbered });
    if (firstRecord !== undefined) this.data = { first: firstRecord, last: this.endRow - 1 };
    const records: number[] = [];
    for (let index = table.headerRows; index < table.height; index++) {
      const row = table.sheetRow(index);
      if (table.rowRole(index) !== 'data' || totalRows.has(row)) this.otherRows.add(row);
      else if (records.length < SAMPLED_VALUES) records.push(index);
    }
    this.codeColumns = findCodeColumns(table, records);
    for (const row of totalRows) if (row > this.area.bottom) this.area = { ...this.area, bottom: row };
  }

  /** The records that rows added at `at` take after, nearest first: some above them, or else below, in one group. */
  findModelRows(at: number, most: number): number[] {
    const { data, otherRows } = this;
    if (!data) return [];
    let row = Math.min(at - 1, data.last);
    while (row >= data.first && otherRows.has(row)) row--;
    const step = row < data.first ? 1 : -1;
    const rows = [Math.max(row, data.first)];
    for (
      row = rows[0]! + step;
      rows.length < most && row >= data.first && row <= data.last && !otherRows.has(row);
      row += step
    )
      rows.push(row);
    return rows;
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
      for (const group of this.groups) {
        group.last = shift.nearestIndex(group.last);
        group.subtotal &&= shift.nearestIndex(group.subtotal);
      }
    }
  }

  addDataRows({ top, bottom }: Area): void {
    this.data = { first: Math.min(this.data?.first ?? top, top), last: Math.max(this.data?.last ?? bottom, bottom) };
    this.area = { ...this.area, bottom: Math.max(this.area.bottom, bottom) };
    for (const row of this.otherRows) if (row >= top && row <= bottom) this.otherRows.delete(row);
    const group = this.groups.find(({ last }) => last + 1 >= top) ?? this.groups.at(-1)!;
    group.last = Math.max(group.last, bottom);
  }
}
