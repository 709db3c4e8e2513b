import type { Adapter, OpenOptions } from '../adapter';
import type { Store } from '../store';

/** The adapter under test, and the way to its engine. */
export interface Subject {
  adapter: Adapter;
  /** Resolves to the path or URL of a database that holds nothing. */
  createDatabase(): Promise<string>;
  /** Runs one statement as any other client would, and resolves to its rows, with numbers and text for values. */
  runSql(target: string, statement: string): Promise<Record<string, unknown>[]>;
  /** Paths of spreadsheets that must come back from the database as they went in. */
  workbooks?: readonly string[];
}

export type Case = (context: Context) => Promise<void>;

/** One test's database. */
export class Context {
  private readonly stores: Store[] = [];
  private created: Promise<string> | undefined;

  constructor(readonly subject: Subject) {}

  target(): Promise<string> {
    return (this.created ??= this.subject.createDatabase());
  }

  async open(options?: OpenOptions): Promise<Store> {
    return this.opened(await this.target(), options);
  }

  /** A store on a second database. */
  async openAnother(): Promise<Store> {
    return this.opened(await this.subject.createDatabase());
  }

  async sql(statement: string): Promise<Record<string, unknown>[]> {
    return this.subject.runSql(await this.target(), statement);
  }

  async close(): Promise<void> {
    await Promise.all(this.stores.map((store) => store.close()));
  }

  private async opened(target: string, options?: OpenOptions): Promise<Store> {
    const store = await this.subject.adapter.open(target, options);
    this.stores.push(store);
    return store;
  }
}
