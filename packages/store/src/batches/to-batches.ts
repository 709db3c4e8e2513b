import { Table, type TableData } from '@eparse/core/internal';
import { type FileName, toFileLabel, toFileName } from '../file-name';
import { countIds, OpenBatch, type PackedBatch } from './batch';
import { TableBatcher } from './table-batcher';

/** Makes each batch only when it is asked for, so that a large table costs no memory. Ids count from 0. */
export function* toBatches(file: FileName, tables: readonly TableData[]): Generator<PackedBatch> {
  const batch = new OpenBatch();
  let id = 0;
  for (const [index, data] of tables.entries()) {
    // A period may stand in the file's name, so the facts must be those of the table under its stored one.
    const table = new Table({ ...data, file: toFileLabel(file) });
    const { height, width } = table;
    const batcher = new TableBatcher(batch, table, id, file.name);
    for (let row = 0; row < height && width > 0;) {
      row = batcher.addRows(row, height);
      if (batch.isFull) yield batch.pack(id + row * width, width);
    }
    batcher.finish(index);
    id += countIds(data);
    if (batcher.isNearlyEmpty) yield batch.pack(id);
  }
  yield batch.pack(id);
}

/** All that a save of these tables inserts, for `SaveOptions.batches`. */
export const packBatches = (file: string | null, tables: readonly TableData[]): Generator<PackedBatch> =>
  toBatches(toFileName(file), tables);
