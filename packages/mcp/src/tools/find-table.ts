import { EparseError, type Table } from '@eparse/core';
import type { Filter } from '@eparse/store';
import type { Call } from '../tool';

/** A table is named by the id of one of its cells, or by that cell's place. */
export interface TableLocation {
  id?: number;
  file?: string;
  sheet?: string;
  cell?: string;
}

async function readMatches({ store, scope }: Call, filter: Filter): Promise<Table[]> {
  const tables: Table[] = [];
  for await (const table of store.tables(filter)) {
    // A second match is enough to know that the location is ambiguous.
    if (scope.has(table.file, table.sheet) && tables.push(table) === 2) break;
  }
  return tables;
}

async function readCandidates(call: Call, { id, file, sheet, cell }: TableLocation): Promise<Table[]> {
  if (id !== undefined) return readMatches(call, { id });
  if (file === undefined) throw new EparseError('bad-option', 'no table was named. Give id, or file, sheet and cell.');
  const place = {
    ...(sheet !== undefined && { sheet }),
    ...(cell !== undefined && { excel_RC: cell.split(':')[0]!.toUpperCase() }),
  };
  const byPath = await readMatches(call, { f_path: file, ...place });
  return byPath.length > 0 ? byPath : readMatches(call, { f_name: file, ...place });
}

/** Reads a table from the store. `file` is only compared with the stored paths: no file is opened. */
export async function findTable(call: Call, location: TableLocation): Promise<Table> {
  const [table, other] = await readCandidates(call, location);
  if (!table)
    throw new EparseError(
      'not-found',
      'no such table is served. Get an id from search or list_tables: ids change when a file does.',
    );
  if (other)
    throw new EparseError('several-tables', 'several tables fit. Add sheet and cell, or get an id from list_tables.');
  return table;
}
