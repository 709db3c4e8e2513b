import {
  type Access,
  type Connection,
  createCompiler,
  type Load,
  type Placeholders,
  type SQL,
} from '@eparse/adapter-kit/internal';
import type { Database, Statement } from 'better-sqlite3';
import { untilFree } from './busy';
import type { Opened } from './connect';
import { insertAll } from './load';

const BATCH_ROWS = 256;
const MAX_STATEMENTS = 200;

const compile = createCompiler();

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

  private readonly client: Database;

  constructor(private readonly opened: Opened) {
    this.client = opened.client;
  }

  get isOpen(): boolean {
    return this.client.open && !this.opened.snapshot?.isStale();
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
      const next = (): unknown[] => this.whileUnchanged(() => take(rows, names));
      for (let batch = next(); batch.length > 0; batch = next()) {
        yield batch as Row[];
        // Nothing else here waits for anything, and signals and timers need their turn.
        await new Promise(setImmediate);
        if (!this.client.open) throw new Error('the connection is closed');
      }
    } finally {
      if (this.cursors.delete(rows)) rows.return?.();
    }
  }

  load(load: Load): Promise<void> {
    return Promise.resolve(insertAll(load, (text) => this.prepare(text)));
  }

  async reserveIds(count: number): Promise<number> {
    const [reserved] = (await this.execute('update eparse_ids set last = last + ? returning last', [count])) as {
      last: number;
    }[];
    return reserved!.last - count + 1;
  }

  close(): Promise<void> {
    for (const cursor of this.cursors) cursor.return?.();
    this.cursors.clear();
    this.client.close();
    this.opened.snapshot?.dispose();
    return Promise.resolve();
  }

  private execute(text: string, params: unknown[] = []): Promise<unknown[]> {
    return untilFree(() => {
      const statement = this.prepare(text);
      if (statement.reader) return this.whileUnchanged(() => statement.all(params));
      statement.run(params);
      return [];
    });
  }

  /** A snapshot holds no lock, so a writer may have changed the pages under a read. That explains its errors too. */
  private whileUnchanged<T>(read: () => T): T {
    try {
      return read();
    } finally {
      this.opened.snapshot?.checkUnchanged();
    }
  }

  private prepare(text: string): Statement {
    let statement = this.statements.get(text);
    if (!statement) {
      if (this.statements.size === MAX_STATEMENTS) this.statements.clear();
      this.statements.set(text, (statement = this.client.prepare(text)));
    }
    return statement;
  }
}
