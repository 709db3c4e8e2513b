import {
  type Access,
  type Connection,
  type Load,
  MAX_PARAMETERS,
  type Parameter,
  type Placeholders,
  quoteName,
} from '@eparse/store/sql';
import { getTableName, type SQL, sql } from 'drizzle-orm';
import { createCompiler } from './compiler';
import type { Client, DialectDefinition } from './definition';
import { lockWrites } from './write-lock';

const BATCH_ROWS = 256;

/** What a `ClientConnection` needs to know of its database. */
export interface ClientSetup {
  target: string;
  dialect: Required<Pick<DialectDefinition, 'listColumns'>> & DialectDefinition;
  explain(error: unknown): Error;
}

const withNumbers = (row: object): object =>
  Object.fromEntries(
    Object.entries(row).map(([key, value]) => [key, typeof value === 'bigint' ? Number(value) : value]),
  );

function* rowsOf({ columns: { length: width }, batches, firstId }: Load): Generator<Parameter[]> {
  let id = firstId;
  for (const batch of batches) {
    for (let at = 0; at < batch.length; at += width)
      yield id === undefined ? batch.slice(at, at + width) : [id++, ...batch.slice(at, at + width)];
  }
}

/** Does with plain statements all that the store asks of a connection. */
export class ClientConnection implements Connection {
  isOpen = true;
  private readonly compile: ReturnType<typeof createCompiler>;
  private readonly cursors = new Set<AsyncIterator<object> | Iterator<object>>();
  private unlock: (() => void) | undefined;

  constructor(
    private readonly client: Client,
    private readonly setup: ClientSetup,
  ) {
    this.compile = createCompiler(setup.dialect.placeholder);
  }

  async begin(access: Access): Promise<void> {
    const { target, dialect } = this.setup;
    if (access === 'look-up' || access === 'scan') return void (await this.query(dialect.beginRead ?? 'begin'));
    this.unlock = await lockWrites(target);
    const hasSchema = (await this.run(dialect.listColumns('eparse_ids'))).length > 0;
    await this.query('begin');
    // Writers in other processes wait for this row.
    if (hasSchema) await this.query('update eparse_ids set "last" = "last"');
  }

  async commit(): Promise<void> {
    await this.query('commit');
    this.releaseLock();
  }

  async run<Row>(query: SQL, values?: Placeholders): Promise<Row[]> {
    return (await this.query(...this.compile(query, values))) as Row[];
  }

  async *stream<Row>(query: SQL): AsyncGenerator<Row[]> {
    const [text, parameters] = this.compile(query);
    const rows = await this.call(
      () =>
        this.client.iterate?.(text, parameters as Parameter[]) ?? this.client.query(text, parameters as Parameter[]),
    );
    const cursor = Symbol.asyncIterator in rows ? rows[Symbol.asyncIterator]() : rows[Symbol.iterator]();
    this.cursors.add(cursor);
    try {
      for (let batch = await this.fetch(cursor); batch.length > 0; batch = await this.fetch(cursor))
        yield batch as Row[];
    } finally {
      if (this.cursors.delete(cursor)) await cursor.return?.();
    }
  }

  async load(load: Load): Promise<void> {
    const names = [...(load.firstId === undefined ? [] : ['id']), ...load.columns.map(({ name }) => name)];
    const head = `insert into ${quoteName(getTableName(load.table))} (${names.map(quoteName).join(', ')}) values `;
    const { placeholder = (): string => '?' } = this.setup.dialect;
    const insert = (rows: Parameter[][]): Promise<unknown> => {
      const lists = rows.map((row, at) => `(${row.map((_, column) => placeholder(at * row.length + column)).join()})`);
      return this.query(head + lists.join(), rows.flat());
    };
    const rows: Parameter[][] = [];
    for (const row of rowsOf(load))
      if ((rows.push(row) + 1) * names.length > MAX_PARAMETERS) await insert(rows.splice(0));
    if (rows.length > 0) await insert(rows);
  }

  async reserveIds(count: number): Promise<number> {
    const [reserved] = await this.run<{ last: number }>(
      sql`update eparse_ids set "last" = "last" + ${count} returning "last"`,
    );
    return reserved!.last - count + 1;
  }

  async close(): Promise<void> {
    if (!this.isOpen) return;
    this.isOpen = false;
    try {
      for (const cursor of this.cursors) await cursor.return?.();
      this.cursors.clear();
      await this.client.close();
    } catch {
      // A connection that is already broken has nothing left to roll back.
    }
    this.releaseLock();
  }

  private releaseLock(): void {
    this.unlock?.();
    this.unlock = undefined;
  }

  private fetch(cursor: AsyncIterator<object> | Iterator<object>): Promise<object[]> {
    return this.call(async () => {
      const batch: object[] = [];
      for (let next; batch.length < BATCH_ROWS && !(next = await cursor.next()).done;)
        batch.push(withNumbers(next.value));
      return batch;
    });
  }

  private query(text: string, parameters: unknown[] = []): Promise<object[]> {
    return this.call(async () => Array.from(await this.client.query(text, parameters as Parameter[]), withNumbers));
  }

  private async call<T>(work: () => T | Promise<T>): Promise<T> {
    try {
      if (!this.isOpen) throw new Error('the connection is closed');
      return await work();
    } catch (error) {
      throw this.setup.explain(error);
    }
  }
}
