import type { CellRecord } from '@eparse/serializer';

/** An `excel_RC` as its column's part and its row's. One that is no address is all the column's. */
export interface Address {
  letters: string;
  sheetRow: number | null;
}

export interface RunColumn extends Pick<CellRecord, 'c_header' | 'c_path'> {
  letters: string;
}

export function splitAddress(address: string): Address {
  const match = /^([A-Z]+)([1-9]\d{0,8})$/.exec(address);
  return match ? { letters: match[1]!, sheetRow: Number(match[2]) } : { letters: address, sheetRow: null };
}

/**
 * Consecutive records that are one table, or what a filter left of it. Records carry no key of their table, and names
 * repeat, so a run ends at the first record that cannot belong to it.
 */
export class Run {
  /** By position in the table. */
  readonly columns = new Map<number, RunColumn>();
  private last: CellRecord | undefined;
  private top = Infinity;
  private bottom = 0;
  private lastOffset = 0;

  constructor(readonly first: CellRecord) {}

  /** Adds the record if it belongs. The first always does. */
  take(record: CellRecord, { letters, sheetRow }: Address): boolean {
    const offset = (sheetRow ?? record.row) - record.row;
    if (this.last && !(this.follows(this.last, record, offset) && this.fitsColumn(record, letters))) return false;
    const { column, c_header, c_path } = record;
    if (!this.columns.has(column)) this.columns.set(column, { letters, c_header, c_path });
    this.last = record;
    this.lastOffset = offset;
    this.top = Math.min(this.top, sheetRow ?? Infinity);
    this.bottom = Math.max(this.bottom, sheetRow ?? 0);
    return true;
  }

  /** The positions of the columns, from the left. */
  positions(): number[] {
    return [...this.columns.keys()].sort((a, b) => a - b);
  }

  /** The smallest range that holds the records; empty if they have no addresses. */
  range(): string {
    const letters = this.positions().map((position) => this.columns.get(position)!.letters);
    return this.bottom === 0 ? '' : `${letters[0]}${this.top}:${letters.at(-1)}${this.bottom}`;
  }

  private follows(last: CellRecord, next: CellRecord, offset: number): boolean {
    if (
      next.name !== last.name ||
      next.sheet !== last.sheet ||
      next.f_name !== last.f_name ||
      next.f_path !== last.f_path
    )
      return false;
    if (next.row === last.row) return next.column > last.column && offset === this.lastOffset;
    // Hidden rows may have been left out, but not by Python eparse, whose records have no path.
    return next.row > last.row && (next.f_path === null ? offset === this.lastOffset : offset >= this.lastOffset);
  }

  private fitsColumn({ column, c_header, c_path }: CellRecord, letters: string): boolean {
    const known = this.columns.get(column);
    return !known || (known.letters === letters && known.c_header === c_header && known.c_path === c_path);
  }
}
