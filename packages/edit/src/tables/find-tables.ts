import { readTables, type ReadOptions, type Table } from '@eparse/core';
import { sameArea } from '../areas';
import { parseFormula, referencesIn } from '../formula/formula';
import type { Book } from '../package/book';
import { readFormula } from '../sheet/cell-formula';
import { findDeclaration } from './add-rows';
import { TableTarget } from './table-target';

export interface FoundTable {
  table: Table;
  target: TableTarget;
}

/** A total under one row, or without a saved result, looks like data to the reader. Its formula tells. */
function endsInSum({ sheet, data, area }: TableTarget): boolean {
  const cells = data && data.first < data.last ? sheet.data.findRow(data.last)?.cells : undefined;
  return (cells ?? []).some((cell) => {
    const formula = cell.column >= area.left && cell.column <= area.right ? readFormula(cell) : undefined;
    const column = { top: data!.first, bottom: data!.last - 1, left: cell.column, right: cell.column };
    return referencesIn(parseFormula(formula?.text ?? '')).some(
      (reference) => reference.isSummed && reference.prefix === '' && sameArea(reference.area!, column),
    );
  });
}

/**
 * Finds the tables in `bytes`, which hold the workbook as it is now.
 * @internal
 */
export async function findTables(book: Book, bytes: Uint8Array, options: ReadOptions = {}): Promise<FoundTable[]> {
  const { tables } = await readTables(bytes, { ...book.parts.archive.limits, ...options });
  return tables.map((table) => {
    const target = TableTarget.from(book.worksheet(table.sheet), table);
    const declared = findDeclaration(book, target);
    if (declared && declared.totalRows > 0) target.declareTotalRow(declared.area.bottom);
    else if (endsInSum(target)) target.declareTotalRow(target.data!.last);
    return { table, target };
  });
}
