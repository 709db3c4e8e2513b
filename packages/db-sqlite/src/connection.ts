import { type Access, compilerOf, type Connection, type Load, type Placeholders } from '@eparse/store/sql';
import type { Database, Statement } from 'better-sqlite3';
import { type SQL, sql } from 'drizzle-orm';
import { SQLiteSyncDialect } from 'drizzle-orm/sqlite-core';
import { untilFree } from './busy';
import { insertAll } from './load';
import { ids } from './schema';

const BATCH_ROWS = 256;
const MOST_STATEMENTS = 200;

const compile = compilerOf(new SQLiteSyncDialect());

/** Making the objects here takes a third less time than having the native module make them. */
function take(rows: Iterator<unknown[]>, names: string[]): unknown[] {
  const blank = Object.fromEntries<unknown>(names.map((name) => [name, null]));
  const batch: unknown[] = [];
  for (let next; batch.length < BATCH_ROWS && !(next = rows.next()).done;) {
    const row = { ...blank };
    for (let column = 0; column < names.length; column++) row[names[column]!] = next.value[column];
    batch.push(row);
  }
  return batch;
}

export class SqliteConnection implements Connection {
  private readonly statements = new Map<string, Statement>();
  private readonly cursors = new Set<Iterator<unknown>>();

  constructor(private readonly client: Database) {}

  get isOpen(): boolean {
    return this.client.open;
  }

  async begin(access: Access): Promise<void> {
    if (access !== 'look-up' && access !== 'scan') return void (await this.execute('begin immediate'));
    await this.execute('begin');
    // The first read takes the snapshot, and is the only one that may have to wait.
    await this.execute('pragma schema_version');
  }

  async commit(): Promise<void> {
    await this.execute('commit');
  }

  run<Row>(query: SQL, values?: Placeholders): Promise<Row[]> {
    return this.execute(...compile(query, values)) as Promise<Row[]>;
  }

  async *stream<Row>(query: SQL): AsyncGenerator<Row[]> {
    const [text, params] = compile(query);
    const statement = this.client.prepare<unknown[], unknown[]>(text).raw();
    const names = statement.columns().map(({ name }) => name);
    const rows = statement.iterate(params);
    this.cursors.add(rows);
    try {
      for (let batch = take(rows, names); batch.length > 0; batch = take(rows, names)) {
        yield batch as Row[];
        // Nothing else here waits for anything, and signals and timers need their turn.
        await new Promise(setImmediate);
        if (!this.isOpen) throw new Error('the connection is closed');
      }
    } finally {
      if (this.cursors.delete(rows)) rows.return?.();
    }
  }

  load(load: Load): Promise<void> {
    return Promise.resolve(insertAll(load, (text) => this.prepare(text)));
  }

  async reserveIds(count: number): Promise<number> {
    const [reserved] = await this.run<{ last: number }>(sql`update ${ids} set last = last + ${count} returning last`);
    return reserved!.last - count + 1;
  }

  close(): Promise<void> {
    for (const cursor of this.cursors) cursor.return?.();
    this.cursors.clear();
    this.client.close();
    return Promise.resolve();
  }

  private execute(text: string, params: unknown[] = []): Promise<unknown[]> {
    return untilFree(() => {
      const statement = this.prepare(text);
      if (statement.reader) return statement.all(params);
      statement.run(params);
      return [];
    });
  }

  private prepare(text: string): Statement {
    let statement = this.statements.get(text);
    if (!statement) {
      if (this.statements.size === MOST_STATEMENTS) this.statements.clear();
      this.statements.set(text, (statement = this.client.prepare(text)));
    }
    return statement;
  }
}
