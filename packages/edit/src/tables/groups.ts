// Divides a table's body, by the roles of its rows, into groups of records and the foot under them.
import type { Table } from '@eparse/core';
import type { Value } from '@eparse/workbook';
import { findFilledCells, findReferences, isSpareLine, type PlacedTable, readsRow } from './table-rows';

/** Tax, postage and the like take a few lines between a subtotal and the total. */
const MAX_FOOT_LINES = 6;
/** A label and an amount. */
const FOOT_LINE_CELLS = 2;
const SAMPLED_RECORDS = 20;
const ROUNDING = 0.011;

/** Records that follow each other. Rows count from the top of the sheet. */
export interface Group {
  /** Its last record, or the row above if it has none yet. */
  last: number;
  /** The labels of the section rows above it, or of a subtotal that stands there. */
  headings: string[];
  /** By the column's name: the value that all its records have there. */
  keys: Map<string, string>;
  /** The row under it that sums up this group alone. */
  subtotal?: number;
}

interface Run {
  first: number;
  last: number;
  headings: string[];
  /** The nearest total rows, where no other run stands between. */
  totalAbove?: number;
  totalBelow?: number;
}

export interface Body {
  /** There is always one. */
  groups: Group[];
  /** Undefined if there is none. */
  firstRecord: number | undefined;
  /** The totals, and the other lines of the foot. */
  totalRows: Set<number>;
  /** Whether the first column counts the lines: 1, 2, 3. */
  isNumbered: boolean;
}

export const toKey = (value: Value): string =>
  String(value ?? '')
    .trim()
    .toLowerCase();

export class BodyReader {
  private readonly totalRows = new Set<number>();
  private readonly firstRow: number;
  private readonly reader: ReturnType<Table['reader']>;

  /** `table` was found on the sheet as it is now, with no row or column left out. */
  constructor(
    private readonly placed: PlacedTable,
    private readonly table: Table,
  ) {
    this.firstRow = placed.area.top + table.headerRows;
    this.reader = table.reader();
  }

  /** `knownTotal` is a row that is a total whatever its role. */
  read(knownTotal: number | undefined): Body {
    const { firstRow, totalRows } = this;
    if (knownTotal !== undefined) totalRows.add(knownTotal);
    const { bottom } = this.placed.area;
    for (const row of listRows({ first: firstRow, last: bottom }, MAX_FOOT_LINES + 2))
      if (this.sumsUpAbove(row)) totalRows.add(row);
    const isNumbered = [0, 1].every((line) => this.value(firstRow + line, 0) === line + 1);
    const runs = this.findRuns(isNumbered);
    for (const run of runs) while (run.last >= run.first && this.isSpare(run.last, isNumbered)) run.last--;
    for (let run = runs.at(-1); run; run = runs.at(-1)) {
      while (run.last >= run.first && (this.isDerivedLine(run) || this.isClosingBalance(run)))
        totalRows.add((run.totalBelow = run.last--));
      while (run.last >= run.first && this.isSpare(run.last, isNumbered)) run.last--;
      // A section without records is a note, unless it is one of several and has a total.
      const awaitsRecords = runs[0]!.headings.length > 0 && (runs.length === 1 || run.totalBelow !== undefined);
      if (run.last < run.first ? awaitsRecords : !this.isInFoot(run, runs.at(-2))) break;
      for (let row = run.first; row <= run.last; row++) totalRows.add(row);
      runs.pop();
    }
    const firstRecord = runs.find(({ first, last }) => first <= last)?.first;
    if (runs.length === 0) runs.push({ first: firstRow, last: firstRow - 1, headings: [] });
    return { groups: this.toGroups(runs), firstRecord, totalRows, isNumbered };
  }

  /** A total under one row, or of a form that is still empty, looks like data to the reader. Its formula tells. */
  sumsUpAbove(row: number): boolean {
    const { placed, firstRow } = this;
    return findReferences(placed, row).some(({ column, references }) =>
      references.some(({ area, isSummed, fixed }) => {
        const isRunningSum = fixed.top && !fixed.bottom;
        const startsAtTop = area.top >= placed.area.top && area.top <= firstRow;
        const isOwnColumn = area.left === column && area.right === column;
        return (isSummed || area.top < area.bottom) && !isRunningSum && startsAtTop && isOwnColumn && area.bottom < row;
      }),
    );
  }

  private value(row: number, column: number): Value {
    const index = row - this.placed.area.top;
    return index < this.table.height ? this.reader.read(index).value(column) : null;
  }

  /** Under fuller records, a label and a formula that reads only its own column above: a tax with no subtotal. */
  private isDerivedLine({ first, last }: Run): boolean {
    if (!this.isShortLine(last) || this.isShortLine(first)) return false;
    return findReferences(this.placed, last).some(
      ({ column, references }) =>
        references.length > 0 && references.every(({ area }) => area.left === column && area.bottom < last),
    );
  }

  /** Its one number repeats the running balance of the record before, which has an amount too. */
  private isClosingBalance({ first, last }: Run): boolean {
    if (last === first) return false;
    const numberColumns = (row: number): number[] =>
      [...this.table.columns.keys()].filter((column) => typeof this.value(row, column) === 'number');
    const [column, other] = numberColumns(last);
    if (column === undefined || other !== undefined || numberColumns(last - 1).length < 2) return false;
    const [closing, balance, earlier] = [0, 1, 2].map((above) => this.value(last - above, column));
    return closing === balance && balance !== earlier;
  }

  private findLabel(row: number): string {
    return this.table.columns.map((_, column) => toKey(this.value(row, column))).find(Boolean) ?? '';
  }

  private isShortLine(row: number): boolean {
    return findFilledCells(this.placed, row).length <= FOOT_LINE_CELLS;
  }

  private isSpare(row: number, isNumbered: boolean): boolean {
    return isSpareLine(this.placed, row, isNumbered) && !this.sumsUpAbove(row);
  }

  private findRuns(isNumbered: boolean): Run[] {
    const { table, totalRows } = this;
    const runs: Run[] = [];
    let totalAbove: number | undefined;
    for (let index = table.headerRows; index < table.height; index++) {
      const [row, run] = [table.sheetRow(index), runs.at(-1)];
      const role = totalRows.has(row) ? 'total' : table.rowRole(index);
      const awaitsRecords = run !== undefined && run.last < run.first && run.totalBelow === undefined;
      if (role === 'total') {
        totalRows.add((totalAbove = row));
        if (run) run.totalBelow ??= row;
      } else if (role === 'section' && !this.isSpare(row, isNumbered)) {
        const heading = this.findLabel(row);
        runs.push({ first: row + 1, last: row, headings: [...(awaitsRecords ? runs.pop()!.headings : []), heading] });
      } else if (role === 'data' || role === 'detail') {
        if (awaitsRecords) run.first = run.last = row;
        else if (run?.last === row - 1) run.last = row;
        else runs.push({ first: row, last: row, headings: [], totalAbove });
        totalAbove = undefined;
      }
    }
    return runs;
  }

  /** Lines after a total that are not shaped like the records before it, or that build on that total. */
  private isInFoot(run: Run, earlier: Run | undefined): boolean {
    const { placed, table } = this;
    const rows = listRows(run, MAX_FOOT_LINES + 1);
    const { totalAbove, totalBelow } = run;
    if (totalAbove === undefined || rows.length > MAX_FOOT_LINES) return false;
    if (!earlier) return this.sumsUpAbove(totalAbove);
    if (this.isSumOf(totalBelow, run) && !rows.some((row) => readsRow(placed, row, totalAbove))) return false;
    const records = listRows(earlier, SAMPLED_RECORDS);
    const isLeftOut = (column: number): boolean =>
      records.every((row) => this.value(row, column) !== null) && rows.every((row) => this.value(row, column) === null);
    if (records.length > 0 && table.columns.some((_, column) => isLeftOut(column))) return true;
    if (!rows.every((row) => this.isShortLine(row))) return false;
    const readers = totalBelow === undefined ? rows : [...rows, totalBelow];
    return (
      this.isSumOf(totalBelow, { first: totalAbove, last: run.last }) ||
      readers.some((row) => readsRow(placed, row, totalAbove))
    );
  }

  private isSumOf(total: number | undefined, rows: Pick<Run, 'first' | 'last'>): boolean {
    return this.table.columns.some((_, column) => {
      const stated = total === undefined ? null : this.value(total, column);
      if (typeof stated !== 'number' || stated === 0) return false;
      const sum = listRows(rows).reduce((sum, row) => sum + (Number(this.value(row, column)) || 0), 0);
      return Math.abs(sum - stated) < ROUNDING;
    });
  }

  /** Blanks under a label repeat it. */
  private findCommonKey(run: Run, column: number): string | undefined {
    const key = toKey(this.value(run.first, column));
    for (let row = run.first + 1; row <= run.last; row++)
      if (![key, ''].includes(toKey(this.value(row, column)))) return undefined;
    return key || undefined;
  }

  private toGroups(runs: Run[]): Group[] {
    const groups = runs.map(({ last, headings }): Group => ({ last, headings, keys: new Map() }));
    if (runs.length === 1) return groups;
    // Where each group is one record, every column would pass.
    const columns = runs.some(({ first, last }) => first < last) ? this.table.columns : this.table.columns.slice(0, 1);
    columns.forEach(({ name, role, type }, column) => {
      const keys = role === 'label' || type === 'text' ? runs.map((run) => this.findCommonKey(run, column)) : [];
      if (!keys.includes(undefined) && new Set(keys).size > 1)
        keys.forEach((key, at) => groups[at]!.keys.set(name, key!));
    });
    runs.forEach((run, at) => {
      if (this.isSumOf(run.totalBelow, run)) groups[at]!.subtotal = run.totalBelow;
      else if (this.isSumOf(run.totalAbove, run)) groups[at]!.headings.push(this.findLabel(run.totalAbove!));
    });
    return groups;
  }
}

/** The last `most` of them. */
function listRows({ first, last }: Pick<Run, 'first' | 'last'>, most = Infinity): number[] {
  const length = Math.max(0, Math.min(most, last - first + 1));
  return Array.from({ length }, (_, place) => last - length + 1 + place);
}
