import type { StagedFile } from '@eparse/files';
import type { Encoder, OpenEncoder, Warn } from '@eparse/serializer/internal';
import type * as Hyparquet from 'hyparquet-writer';
import { type Batch, toBodyBatch, rowsOfRecords } from '../rows';
import { typesOfRecords, typesOfTable } from './column-types';
import { ParquetFile } from './parquet-file';

function createEncoder(library: typeof Hyparquet, file: StagedFile, warn: Warn): Encoder {
  let parquet: ParquetFile | undefined;
  let recordFields: readonly string[] | undefined;
  const forRecords = (fields: readonly string[], first?: Batch): ParquetFile =>
    (parquet ??= new ParquetFile(library, file, fields, typesOfRecords(fields, first)));
  return {
    oneTableFormat: 'Parquet',
    table(table) {
      const names = table.columns.map(({ name }) => name);
      parquet = new ParquetFile(library, file, names, typesOfTable(table), true);
      return parquet.add(toBodyBatch(table));
    },
    async records(batches, fields) {
      recordFields = fields;
      for await (const batch of rowsOfRecords(batches, fields).batches) await forRecords(fields, batch).add(batch);
    },
    async finish() {
      if (recordFields) forRecords(recordFields);
      await parquet?.finish(warn);
    },
  };
}

export async function loadParquet(file: StagedFile): Promise<OpenEncoder> {
  const library = await import('hyparquet-writer');
  return (warn) => createEncoder(library, file, warn);
}
