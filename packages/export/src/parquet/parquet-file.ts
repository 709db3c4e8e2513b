import { CellKind, EparseError } from '@eparse/core/internal';
import type { StagedFile } from '@eparse/files';
import type { Encoder, Row, Warn } from '@eparse/serializer/internal';
import { ByteWriter, ParquetWriter } from 'hyparquet-writer';
import { type Batch, rowsOfRecords, toBodyBatch } from '../rows';
import { type ParquetType, type ParquetValue, typesOfRecords, typesOfTable } from './column-types';

/** A row group waits in memory until it has this many cells, or this much text. */
const GROUP_CELLS = 250_000;
const GROUP_CHARACTERS = 16_000_000;

/** The footer's `num_rows` of 0, then its `row_groups`: an empty list, in Thrift's compact protocol. */
const NO_ROW_GROUPS = Buffer.from([0x16, 0x00, 0x19, 0x00]);
const THRIFT_STRUCT = 0x0c;

/** hyparquet-writer gives an empty list the element type 0, which does not exist, and which Arrow refuses. */
function typeEmptyRowGroups(file: Uint8Array): void {
  const at = Buffer.from(file).lastIndexOf(NO_ROW_GROUPS);
  if (at >= 0) file[at + NO_ROW_GROUPS.length - 1] = THRIFT_STRUCT;
}

/** Gathers rows into row groups, and writes each when it is full. */
class ParquetFile {
  private readonly bytes = new ByteWriter();
  private readonly writer: ParquetWriter;
  private group: (ParquetValue | null)[][];
  private cells = 0;
  private characters = 0;
  /** For each column, the errors and placeholders that became nulls. */
  private readonly errorCounts: number[];

  constructor(
    private readonly file: StagedFile,
    private readonly names: readonly string[],
    private readonly types: ParquetType[],
    /** Whether the types are a table's, so that a text that fits none is known to be a placeholder. */
    private readonly hasPlaceholders = false,
  ) {
    const columns = names.map((name, column) => ({
      name,
      repetition_type: 'OPTIONAL' as const,
      ...types[column]!.schema,
    }));
    this.writer = new ParquetWriter({
      writer: this.bytes,
      schema: [{ name: 'root', num_children: names.length }, ...columns],
    });
    this.group = names.map(() => []);
    this.errorCounts = names.map(() => 0);
  }

  async add(batch: Batch): Promise<void> {
    const width = this.names.length;
    for (let index = 0; index < batch.length; index++) {
      const row = batch.read(index);
      for (let column = 0; column < width; column++) this.group[column]!.push(this.valueOf(row, column));
      this.cells += width;
      if (this.cells >= GROUP_CELLS || this.characters >= GROUP_CHARACTERS) await this.writeGroup();
    }
  }

  async finish(warn: Warn): Promise<void> {
    if (this.cells > 0) await this.writeGroup();
    await this.writer.finish();
    if (this.writer.row_groups.length === 0) typeEmptyRowGroups(this.bytes.getBytes());
    await this.flush();
    this.errorCounts.forEach((count, column) => {
      const cells = count === 1 ? 'an error or placeholder' : `${count} errors or placeholders`;
      const message = `the column ${JSON.stringify(this.names[column])} has ${cells}, which Parquet holds as null. The tidy shape and facts keep them as flags.`;
      if (count > 0) warn({ code: 'errors-as-null', message });
    });
  }

  private valueOf(row: Row, column: number): ParquetValue | null {
    if (row.kinds[column] === CellKind.Blank) return null;
    const value = this.types[column]!.valueOf(row, column);
    if (typeof value === 'string') this.characters += value.length;
    if (value !== undefined) return value;
    if (row.kinds[column] !== CellKind.Error && !this.hasPlaceholders) {
      const reason =
        `the field ${JSON.stringify(this.names[column])} changes its type at ${JSON.stringify(row.value(column))}, ` +
        'and a Parquet column has one. Choose another format.';
      throw new EparseError('write-failed', reason, { file: this.file.path });
    }
    if (row.text(column).trim() !== '') this.errorCounts[column]!++;
    return null;
  }

  private async writeGroup(): Promise<void> {
    const columnData = this.names.map((name, column) => ({ name, data: this.group[column]! }));
    this.group = this.names.map(() => []);
    this.cells = this.characters = 0;
    await this.writer.write({ columnData, rowGroupSize: GROUP_CELLS });
    await this.flush();
  }

  private async flush(): Promise<void> {
    await this.file.write(this.bytes.getBytes());
    this.bytes.index = 0;
  }
}

export function createEncoder(file: StagedFile, warn: Warn): Encoder {
  let parquet: ParquetFile | undefined;
  let recordFields: readonly string[] | undefined;
  const forRecords = (fields: readonly string[], first?: Batch): ParquetFile =>
    (parquet ??= new ParquetFile(file, fields, typesOfRecords(fields, first)));
  return {
    oneTableFormat: 'Parquet',
    table(table) {
      const names = table.columns.map(({ name }) => name);
      parquet = new ParquetFile(file, names, typesOfTable(table), true);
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
