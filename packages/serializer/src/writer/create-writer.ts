import { EparseError, FACT_FIELDS, type Table, type Warning } from '@eparse/core/internal';
import { combineTables } from '../combine/combine-tables';
import { cellRecords } from '../records/cell-records';
import type { Encoder, OpenEncoder, Warn } from './encoder';
import type { Records, WriteOptions, Writer, WriteResult } from './writer';

const BATCH_SIZE = 512;
const MAX_LISTED_TABLES = 5;

/** An await for each record would cost more than encoding it. */
async function* inBatches(records: Records): AsyncGenerator<object[], void> {
  const batch: object[] = [];
  if (Symbol.asyncIterator in records) {
    for await (const record of records) if (batch.push(record) === BATCH_SIZE) yield batch.splice(0);
  } else {
    for (const record of records) if (batch.push(record) === BATCH_SIZE) yield batch.splice(0);
  }
  if (batch.length > 0) yield batch;
}

async function* startingWith<T>(first: T, rest: AsyncIterable<T>): AsyncGenerator<T> {
  yield first;
  yield* rest;
}

class EncoderWriter implements Writer {
  private readonly warnings = new Map<string, Warning>();
  private readonly warn: Warn = (warning) => void this.warnings.set(warning.message, warning);
  private readonly encoder: Encoder;
  /** Tables that wait for the end: to be combined, or to see that no other follows. */
  private held: Table[] = [];
  private readonly listed: string[] = [];
  private tableCount = 0;
  private hasRecords = false;
  private fields: readonly string[] | undefined;
  private isClosed = false;

  constructor(
    openEncoder: OpenEncoder,
    private readonly options: WriteOptions,
  ) {
    this.encoder = openEncoder(this.warn);
  }

  async writeTable(table: Table): Promise<void> {
    if (this.options.facts) return this.writeRecords(table.eachFact(), FACT_FIELDS);
    if (this.options.serialize) return this.writeRecords(cellRecords(table));
    this.tableCount++;
    this.checkUsable();
    if (this.options.combine) this.held.push(table);
    else if (this.encoder.oneTableFormat === undefined) await this.encoder.table(table);
    else {
      this.held = this.tableCount === 1 ? [table] : [];
      if (this.tableCount <= MAX_LISTED_TABLES)
        this.listed.push(`${JSON.stringify(table.name)} at ${table.sheet}!${table.range}`);
    }
  }

  async writeRecords(records: Records, fields?: readonly string[]): Promise<void> {
    this.hasRecords = true;
    this.checkUsable();
    const batches = inBatches(records);
    try {
      const { value: first } = await batches.next();
      // The terminal alone starts a new list, with its own fields, on every call.
      if (!this.fields || this.encoder.listsApart) this.fields = fields ?? (first ? Object.keys(first[0]!) : undefined);
      if (this.fields) await this.encoder.records(first ? startingWith(first, batches) : batches, this.fields);
    } finally {
      // The source may hold a database cursor.
      await batches.return();
    }
  }

  async finish(): Promise<WriteResult> {
    this.checkUsable();
    try {
      await this.writeHeld();
      await this.encoder.finish();
    } catch (error) {
      await this.abort();
      throw error;
    }
    this.isClosed = true;
    return { warnings: [...this.warnings.values()] };
  }

  abort(): Promise<void> {
    if (!this.isClosed) this.encoder.abort?.();
    this.isClosed = true;
    this.held = [];
    return Promise.resolve();
  }

  private async writeHeld(): Promise<void> {
    const { encoder, tableCount } = this;
    if (this.options.combine && tableCount > 0) {
      const { table, warnings } = combineTables(this.held.splice(0), this.options);
      warnings.forEach(this.warn);
      return encoder.table(table);
    }
    if (encoder.oneTableFormat !== undefined && tableCount > 1) {
      const others = tableCount > MAX_LISTED_TABLES ? ', …' : '';
      throw new EparseError(
        'several-tables',
        `${encoder.oneTableFormat} holds one table, but ${tableCount} were found (${this.listed.join(', ')}${others}). ` +
          'Choose one with `table`, stack them with `combine`, or write to a folder for a file each.',
      );
    }
    for (const table of this.held.splice(0)) await encoder.table(table);
  }

  private checkUsable(): void {
    if (this.isClosed) throw new EparseError('write-failed', 'the writer is closed. Open a new one.');
    if (this.hasRecords && this.tableCount > 0)
      throw new EparseError('bad-option', 'a writer takes tables or records, not both. Open one for each.');
  }
}

/** Makes a `Writer` of a format's encoder, adding `facts`, `serialize`, `combine` and the one-table rule. */
export const createWriter = (openEncoder: OpenEncoder, options: WriteOptions = {}): Writer =>
  new EncoderWriter(openEncoder, options);
