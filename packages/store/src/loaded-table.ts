import { Table, type TableData } from '@eparse/core/internal';
import type { FileName } from './file-name';
import type { StoredRecord } from './stored-record';

/** What a copy of a table needs beside the table. */
export interface Origin {
  file: FileName;
  /** Whether its records came without a path, as Python eparse's do. */
  isMigrated: boolean;
  timestamp: string | null;
  /**
   * Only for a table that was put together from records, which may say what no table can, such as a type of pandas.
   * They can be read until the next table is asked for.
   */
  readRecords?(): AsyncIterable<StoredRecord[]> | Iterable<StoredRecord[]>;
}

/** A table that came out of a database. */
export class LoadedTable extends Table {
  readonly #origin: Origin;

  constructor(data: TableData, origin: Origin) {
    super(data);
    this.#origin = origin;
  }

  get origin(): Origin {
    return this.#origin;
  }
}
