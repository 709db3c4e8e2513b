import type { Warning } from '@eparse/workbook';
import { type Extraction, extractTables } from './extract';
import { type LooseText, listLooseText } from './loose-text';
import type { ReadOptions } from './options';
import type { Source } from './source/load';
import { Table } from './table/table';

export interface ReadResult {
  /** Sheet by sheet, in reading order. */
  readonly tables: Table[];
  /** The filled cells that belong to no table. Built on first use. */
  readonly looseText: LooseText[];
  readonly warnings: Warning[];
}

/** `shape` gives each table the form that was asked for. */
export function toResult({ sheets, warnings }: Extraction, shape = (table: Table): Table => table): ReadResult {
  let looseText: LooseText[] | undefined;
  return {
    tables: sheets.flatMap(({ tables }) => tables.map((data) => shape(new Table(data)))),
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
  const extraction = await extractTables(source, options);
  const { shape } = extraction;
  if (!shape) return toResult(extraction);
  const { shapeTable } = await import('./on-demand');
  return toResult(extraction, (table) => shapeTable(table, shape));
}
