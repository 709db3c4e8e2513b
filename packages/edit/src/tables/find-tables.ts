import { readTables, type ReadOptions, type Table } from '@eparse/core';
import { parseRef, WHOLE_SHEET } from '../areas';
import { settle } from '../follow/apply-change';
import type { Book } from '../package/book';
import { findDeclaration } from './add-rows';
import { BodyReader } from './groups';
import { TableTarget } from './table-target';

export interface FoundTable {
  table: Table;
  target: TableTarget;
}

/** A declared total row, or the total of a form, which its spare lines may have parted from the table. */
function findKnownTotal(book: Book, target: TableTarget, body: BodyReader): number | undefined {
  const declared = findDeclaration(book, target);
  if (declared && declared.totalRows > 0) return declared.area.bottom;
  const { sheet, area } = target;
  const [next] = sheet.data.filledCells({ ...area, top: area.bottom + 1, bottom: WHOLE_SHEET.bottom });
  return next && body.sumsUpAbove(next[0].index) ? next[0].index : undefined;
}

/** Finds the tables in `bytes`, which hold the workbook as it is now. */
export async function findTables(book: Book, bytes: Uint8Array, options: ReadOptions = {}): Promise<FoundTable[]> {
  const { tables } = await readTables(bytes, { ...book.parts.archive.limits, ...options });
  return tables.map((table) => {
    const columns = table.columns.map(({ name }) => name);
    const target = new TableTarget(
      book.worksheet(table.sheet),
      table.name,
      parseRef(table.range)!,
      table.headerRows,
      columns,
    );
    const body = new BodyReader(target, table);
    target.takeBody(table, body.read(findKnownTotal(book, target, body)));
    return { table, target };
  });
}

/** The tables of a workbook that is being edited. */
export class FoundTables {
  private all: FoundTable[] | undefined;

  constructor(readonly book: Book) {}

  /** Detects them once. */
  async list(): Promise<FoundTable[]> {
    return (this.all ??= await this.read({}));
  }

  async read(options: ReadOptions): Promise<FoundTable[]> {
    settle(this.book);
    return findTables(this.book, await this.book.parts.toBytes(), options);
  }
}
