import type { Column, Table } from '@eparse/core';
import type { StagedFile } from '@eparse/files';
import type { Encoder, Row, Warn } from '@eparse/serializer/internal';
import type { OutputOptions } from '../options';
import { type Rows, rowsOfTable, toBodyBatch, writeLines } from '../rows';
import { Alignment, bestFit } from './alignment';
import { refusal } from './existing-file';
import { copyLines, type ExistingLines } from './existing-lines';

/** Spelled out, since JavaScript would move a key such as `2024` to the front. */
const formatObject = (keys: string[], values: unknown[]): string =>
  `{${keys.map((key, column) => `${JSON.stringify(key)}:${JSON.stringify(values[column] ?? null)}`).join(',')}}`;

const listValues = (row: Row): unknown[] => Array.from(row.kinds, (_, column) => row.value(column));

const listNames = (columns: Column[]): string[] => columns.map(({ name }) => name);

/** New lines take the shape of the old: a table a line, or a row a line. */
export class JsonLinesAppender implements Encoder {
  private existing: ExistingLines | undefined;

  constructor(
    private readonly file: StagedFile,
    private readonly options: OutputOptions,
    private readonly warn: Warn,
  ) {}

  async table(table: Table): Promise<void> {
    const { keys, tables } = (this.existing ??= await copyLines(this.file));
    if (!keys) return this.writeTableLine(table, tables);
    const { columns, batches } = this.align(keys, listNames(table.columns)).arrange(this.newRows(rowsOfTable(table)));
    await writeLines(batches, (row) => `${formatObject([...columns], listValues(row))}\n`, this.write);
  }

  async records(batches: AsyncIterable<object[]>, fields: readonly string[]): Promise<void> {
    const { keys, tables } = (this.existing ??= await copyLines(this.file));
    if (tables.length > 0) throw refusal(this.file, 'it holds tables, and these are records. Write a new file.');
    const { columns, sources } = this.align(keys ?? fields, fields);
    const isAligned = columns.length === fields.length && columns.every((name, index) => name === fields[index]);
    const formatRecord = (record: object): string =>
      isAligned
        ? JSON.stringify(record)
        : formatObject(
            columns,
            sources.map((source) => (source < 0 ? null : (record as Record<string, unknown>)[fields[source]!])),
          );
    for await (const batch of batches) await this.write(`${batch.map(formatRecord).join('\n')}\n`);
  }

  finish(): Promise<void> {
    return Promise.resolve();
  }

  private readonly write = (text: string): Promise<void> => this.file.write(text);

  private newRows(rows: Rows): Rows {
    return this.existing!.sources.leaveOut(rows, this.file.path, this.warn);
  }

  private align(keys: readonly string[], names: readonly string[]): Alignment {
    if (keys.includes('excel_RC') && !names.includes('excel_RC'))
      throw refusal(this.file, 'it holds cell records. Give -z, or write a new file.');
    const alignment = new Alignment(keys, names);
    if (alignment.added.length === names.length)
      throw refusal(this.file, 'its first line has none of the new columns. Check the path, or write a new file.');
    alignment.warnOfDifferences(this.file.path, this.warn);
    return alignment;
  }

  /** The columns take the order and the names of the table in the file that is most like this one. */
  private async writeTableLine(table: Table, earlier: Column[][]): Promise<void> {
    const names = listNames(table.columns);
    const like = bestFit(
      earlier.map((model) => ({ model, columns: listNames(model) })),
      names,
    );
    const alignment = new Alignment(like?.columns ?? names, names);
    alignment.warnOfDifferences(this.file.path, this.warn);
    const columns = alignment.sources.map((source, column) => ({
      ...(like?.model[column] ?? table.columns[source]!),
      type: table.columns[source]?.type ?? 'empty',
    }));

    // Rows from a known source are left out, so each role is taken as its row is written.
    const body = toBodyBatch(table);
    const roles: string[] = [];
    let role: string;
    const read = (index: number): Row => ((role = table.rowRole(table.headerRows + index)), body.read(index));
    const rows = this.newRows({ ...rowsOfTable(table), batches: [{ ...body, read }] });
    const formatRow = (row: Row): string =>
      (roles.push(role) === 1 ? '' : ',') +
      (this.options.objects ? formatObject(alignment.columns, listValues(row)) : JSON.stringify(listValues(row)));
    await this.write(`${JSON.stringify({ ...table.summary(), columns }).slice(0, -1)},"rows":[`);
    await writeLines(alignment.arrange(rows).batches, formatRow, this.write);
    const { flags, annotations } = table;
    await this.write(`],${JSON.stringify({ rowRoles: roles, flags, annotations }).slice(1)}\n`);
  }
}
