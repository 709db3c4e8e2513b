import type { CellRecord } from '@eparse/serializer';
import { columnLetters, parseArea } from '@eparse/workbook/internal';

/** An `excel_RC` as the part that a table's column gives and the part that its row gives. */
export interface Address {
  /** The column's letters, or in a transposed table the sheet's row. All of an `excel_RC` that is no address. */
  letters: string;
  /** The sheet's row, or in a transposed table its column, from 1. */
  line: number | null;
}

export interface RunColumn extends Pick<CellRecord, 'c_header' | 'c_path'> {
  letters: string;
}

function splitAddress(address: string, isTransposed: boolean): Address {
  const match = /^([A-Z]+)([1-9]\d{0,8})$/.exec(address);
  if (!match) return { letters: address, line: null };
  if (!isTransposed) return { letters: match[1]!, line: Number(match[2]) };
  const area = parseArea(address);
  return area ? { letters: match[2]!, line: area.left + 1 } : { letters: address, line: null };
}

/**
 * Consecutive records that are one table, or what a filter left of it. Records carry no key of their table, and names
 * repeat, so a run ends at the first record that cannot belong to it.
 */
export class Run {
  /** By position in the table. */
  readonly columns = new Map<number, RunColumn>();
  /** Whether the table's rows are the sheet's columns. The second record settles that. */
  isTransposed = false;
  private last: CellRecord;
  private lastOffset = 0;
  private firstLine = Infinity;
  private lastLine = 0;

  constructor(readonly first: CellRecord) {
    this.last = first;
    this.add(first);
  }

  addressOf({ excel_RC }: Pick<CellRecord, 'excel_RC'>): Address {
    return splitAddress(excel_RC, this.isTransposed);
  }

  /** Adds the record if it continues this table, and returns whether it does. */
  take(record: CellRecord): boolean {
    if (!this.isOfSameTable(record)) return false;
    if (this.last === this.first && this.liesOnItsSide(record)) this.transpose();
    const address = this.addressOf(record);
    if (!this.follows(record, address) || !this.fitsColumn(record, address)) return false;
    this.add(record, address);
    return true;
  }

  /** The positions of the columns, from the left. */
  positions(): number[] {
    return [...this.columns.keys()].sort((a, b) => a - b);
  }

  /** The smallest range that holds the records; empty if they have no addresses. */
  range(): string {
    const { firstLine, lastLine } = this;
    if (lastLine === 0) return '';
    const letters = this.positions().map((position) => this.columns.get(position)!.letters);
    return this.isTransposed
      ? `${columnLetters(firstLine - 1)}${letters[0]}:${columnLetters(lastLine - 1)}${letters.at(-1)}`
      : `${letters[0]}${firstLine}:${letters.at(-1)}${lastLine}`;
  }

  add(record: CellRecord, { letters, line }: Address = this.addressOf(record)): void {
    const { column, row, c_header, c_path } = record;
    if (!this.columns.has(column)) this.columns.set(column, { letters, c_header, c_path });
    this.last = record;
    this.lastOffset = (line ?? row) - row;
    this.firstLine = Math.min(this.firstLine, line ?? Infinity);
    this.lastLine = Math.max(this.lastLine, line ?? 0);
  }

  private isOfSameTable(next: CellRecord): boolean {
    const { first } = this;
    const isSameFile = next.f_name === first.f_name && next.f_path === first.f_path;
    const isSameTitle = (next.title ?? null) === (first.title ?? null);
    return isSameFile && isSameTitle && next.name === first.name && next.sheet === first.sheet;
  }

  /** Whether the second record is in the first one's row and under it in the sheet, or in its column and beside it. */
  private liesOnItsSide(second: CellRecord): boolean {
    const { first } = this;
    // Tables could not be transposed before records had roles.
    if (!second.role) return false;
    const [a, b] = [splitAddress(first.excel_RC, true), splitAddress(second.excel_RC, true)];
    if (a.line === null || b.line === null) return false;
    if (second.row === first.row) return second.column > first.column && a.line === b.line && a.letters !== b.letters;
    return second.row > first.row && second.column === first.column && a.letters === b.letters && b.line > a.line;
  }

  private transpose(): void {
    this.isTransposed = true;
    this.columns.clear();
    [this.firstLine, this.lastLine] = [Infinity, 0];
    this.add(this.first);
  }

  private follows(next: CellRecord, { line }: Address): boolean {
    const { last, lastOffset } = this;
    const offset = (line ?? next.row) - next.row;
    if (next.row === last.row) return next.column > last.column && offset === lastOffset;
    // Hidden rows may have been left out, but not by Python eparse, whose records have no path.
    return next.row > last.row && (next.f_path === null ? offset === lastOffset : offset >= lastOffset);
  }

  private fitsColumn({ column, c_header, c_path }: CellRecord, { letters }: Address): boolean {
    const known = this.columns.get(column);
    return !known || (known.letters === letters && known.c_header === c_header && known.c_path === c_path);
  }
}
