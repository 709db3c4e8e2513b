import type { Warning } from '@eparse/workbook';
import { type Extraction, extractTables } from './extract';
import { type LooseText, listLooseText } from './loose-text';
import type { ReadOptions } from './options';
import { shapeTable } from './shape/shape-table';
import type { Source } from './source/load';
import { Table } from './table/table';

export interface ReadResult {
  /** Sheet by sheet, in reading order. */
  readonly tables: Table[];
  /** The filled cells that belong to no table. Built on first use. */
  readonly looseText: LooseText[];
  readonly warnings: Warning[];
}

/** The tables and loose text of an `Extraction`, which may have come from another thread. */
export function resultOf({ sheets, warnings, shape = {} }: Extraction): ReadResult {
  let looseText: LooseText[] | undefined;
  return {
    tables: sheets.flatMap(({ tables }) => tables.map((data) => shapeTable(new Table(data), shape))),
    get looseText() {
      return (looseText ??= sheets.flatMap(listLooseText));
    },
    warnings,
  };
}

/**
 * Finds the tables of a spreadsheet of any format. Rejects with an `EparseError` that names the file and the cause.
 *
 * @example
 * const { tables } = await readTables('report.xlsx', { dataOnly: true });
 * for (const table of tables) console.log(table.title, table.unit, table.toObjects());
 */
export async function readTables(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  return resultOf(await extractTables(source, options));
}
