import type { Warning } from '@eparse/workbook';
import { type Extraction, extractTables } from './extract';
import { type LooseText, looseTextOf } from './loose-text';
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

export function resultOf({ sheets, warnings }: Extraction): ReadResult {
  let looseText: LooseText[] | undefined;
  return {
    tables: sheets.flatMap(({ tables }) => tables.map((data) => new Table(data))),
    get looseText() {
      return (looseText ??= sheets.flatMap(looseTextOf));
    },
    warnings,
  };
}

/** Finds the tables of a spreadsheet of any format. Rejects with an `EparseError` that names the file and the cause. */
export async function readTables(source: Source, options: ReadOptions = {}): Promise<ReadResult> {
  return resultOf(await extractTables(source, options));
}
