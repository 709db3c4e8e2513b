import { EparseError, type Table } from '@eparse/core';
import type { Filter, Store } from '@eparse/store';

/** A table is named by the id of one of its cells, or by that cell's place. */
export interface TableLocation {
  id?: number;
  file?: string;
  sheet?: string;
  cell?: string;
}

async function readMatches(store: Store, filter: Filter): Promise<Table[]> {
  const tables: Table[] = [];
  // A second match is enough to know that the location is ambiguous.
  for await (const table of store.tables(filter, { limit: 2 })) tables.push(table);
  return tables;
}

async function readCandidates(store: Store, { id, file, sheet, cell }: TableLocation): Promise<Table[]> {
  if (id !== undefined) return readMatches(store, { id });
  if (file === undefined) throw new EparseError('bad-option', 'no table was named. Give id, or file, sheet and cell.');
  const place = {
    ...(sheet !== undefined && { sheet }),
    ...(cell !== undefined && { excel_RC: cell.split(':')[0]!.toUpperCase() }),
  };
  const byPath = await readMatches(store, { f_path: file, ...place });
  return byPath.length > 0 ? byPath : readMatches(store, { f_name: file, ...place });
}

/** Reads a table from the store. `file` is only compared with the stored paths: no file is opened. */
export async function findTable(store: Store, location: TableLocation): Promise<Table> {
  const [table, other] = await readCandidates(store, location);
  if (!table)
    throw new EparseError('not-found', 'the database has no such table. Get an id from search or list_tables.');
  if (other)
    throw new EparseError('several-tables', 'several tables fit. Add sheet and cell, or get an id from list_tables.');
  return table;
}
