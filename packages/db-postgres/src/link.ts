import type { Writable } from 'node:stream';
import type { ParameterOrJSON, Sql } from 'postgres';
import { createClient, readConnectSeconds } from './connect';
import { explain, failure } from './errors';
import { fromStored, toStored } from './nul';
import { readSettings } from './url';

const SERVER_FACTS = `select current_setting('server_encoding') as encoding, pg_backend_pid() as pid,
  current_setting('search_path') as path`;

interface ServerFacts {
  encoding: string;
  pid: number;
  path: string;
}

const TYPES = {
  bigint: { to: 20, from: [20], serialize: String, parse: Number },
  text: { to: 25, from: [25, 1043], serialize: String, parse: fromStored },
  // The client would read a timestamp's text in the local time zone.
  timestamp: { to: 1114, from: [1114], serialize: String, parse: String },
};

/**
 * One socket to the server. The client reconnects in silence, which would run the rest of a lost transaction outside
 * any, and it leaves some calls unanswered when a socket closes. A link ends at its first fault, and fails every call.
 */
export class Link {
  private readonly client: Sql;
  private readonly waiting = new Set<(fault: Error) => void>();
  private fault: Error | undefined;
  private isPooled = false;

  constructor(private readonly url: string) {
    const onclose = (): void => this.fail(failure('CONNECTION_CLOSED'));
    this.client = createClient(url, { max: 1, max_lifetime: null, fetch_types: false, types: TYPES, onclose });
  }

  get isOpen(): boolean {
    return !this.fault;
  }

  /** Connects, and resolves to the database's encoding. */
  async open(): Promise<string> {
    // The client's own timer starts anew for each socket, so it would try for ever where no host is of the kind asked for.
    const timer = setTimeout(() => this.fail(failure('CONNECT_TIMEOUT')), readConnectSeconds(this.url) * 1000);
    const result = await this.call(() => this.client.unsafe<ServerFacts[]>(SERVER_FACTS)).finally(() =>
      clearTimeout(timer),
    );
    const { encoding, pid, path } = result[0]!;
    // A pooler gives its clients process ids of its own making.
    this.isPooled = result.state.pid !== pid;
    const { search_path: wanted = path } = readSettings(this.url);
    if (this.isPooled && wanted !== path) throw explain(failure('SETTING_DROPPED'), this.url);
    return encoding;
  }

  /**
   * A text without parameters may hold several statements. Behind a pooler nothing is prepared, since the next
   * transaction may run on another of the server's connections.
   */
  query<Row>(text: string, parameters: unknown[] = [], prepare = false): Promise<Row[]> {
    const values = parameters.map((value) => (typeof value === 'string' ? toStored(value) : value));
    return this.call(
      async () =>
        [
          ...(await this.client.unsafe(text, values as ParameterOrJSON<never>[], {
            prepare: prepare && !this.isPooled,
          })),
        ] as Row[],
    );
  }

  async copy(statement: string, chunks: Iterable<Buffer>): Promise<void> {
    let stream: Writable | undefined;
    for (const chunk of chunks) {
      const target = (stream ??= await this.call(() => this.startCopy(statement)));
      await this.call(() => new Promise((resolve) => target.write(chunk, resolve)));
      // A write that the socket takes at once ends without a look at what the server has sent.
      await new Promise(setImmediate);
    }
    if (stream) await this.call(() => new Promise((resolve) => stream.end(resolve)));
  }

  async close(): Promise<void> {
    this.fail(failure('CONNECTION_ENDED'));
    await this.client.end({ timeout: 0 }).catch(() => {});
  }

  private async startCopy(statement: string): Promise<Writable> {
    const query = this.client.unsafe(statement);
    const stream = await query.writable();
    // An error that follows the last row goes only to the query, which has long been resolved.
    void Object.assign(query, { reject: (error: Error) => this.fail(error) });
    return stream.on('error', (error) => this.fail(error));
  }

  private call<T>(send: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      if (this.fault) return reject(this.fault);
      this.waiting.add(reject);
      send().then(
        (result) => (this.waiting.delete(reject), resolve(result)),
        (error: unknown) => this.fail(error),
      );
    });
  }

  private fail(error: unknown): void {
    this.fault ??= explain(error, this.url);
    for (const reject of this.waiting) reject(this.fault);
    this.waiting.clear();
  }
}
