import {
  type Access,
  type Connection,
  createCompiler,
  type Load,
  type Placeholders,
  type SQL,
} from '@eparse/adapter-kit/internal';
import { Link } from './link';
import { copyData, copyStatement } from './load';

const BATCH_ROWS = 1000;

const WRITERS_LOCK = `hashtext('eparse'), 0`;
const IDS_LOCK = `hashtext('eparse'), 1`;

/** Compiling a plan takes longer than most of these queries run. */
const SCAN = 'set local jit = off; set local extra_float_digits = 3';
/** Without these, a plan would rest on statistics, which are missing or stale after a crawl. */
const LOOK_UP = `${SCAN}; set local join_collapse_limit = 1; set local enable_seqscan = off;
  set local enable_hashjoin = off; set local enable_mergejoin = off; set local enable_bitmapscan = off`;

/** The server would keep the locks of a machine that was cut off for two hours. With these, it keeps them a minute. */
const KEEP_ALIVE = `set local tcp_keepalives_idle = 30; set local tcp_keepalives_interval = 10;
  set local tcp_keepalives_count = 3`;

const compile = createCompiler((index) => `$${index + 1}`);

export class PostgresConnection implements Connection {
  private cursors = 0;

  private constructor(
    private readonly link: Link,
    readonly encoding: string,
  ) {}

  static async open(url: string): Promise<PostgresConnection> {
    const link = new Link(url);
    try {
      return new PostgresConnection(link, await link.open());
    } catch (error) {
      await link.close();
      throw error;
    }
  }

  get isOpen(): boolean {
    return this.link.isOpen;
  }

  async begin(access: Access): Promise<void> {
    const { link } = this;
    if (access === 'look-up' || access === 'scan') {
      await link.query(`begin isolation level repeatable read, read only; ${access === 'scan' ? SCAN : LOOK_UP}`);
      return;
    }
    // Each statement must see what the lock's last holder committed, whatever the server's default.
    const lock = access === 'write' ? 'pg_advisory_xact_lock' : 'pg_advisory_xact_lock_shared';
    await link.query(
      `begin isolation level read committed; ${LOOK_UP}; ${KEEP_ALIVE}; select ${lock}(${WRITERS_LOCK})`,
    );
    if (access !== 'write')
      await link.query('select pg_advisory_xact_lock(hashtextextended($1, 0))', [access.file], true);
  }

  async commit(): Promise<void> {
    await this.link.query('commit');
  }

  run<Row>(query: SQL, values?: Placeholders): Promise<Row[]> {
    return this.link.query(...compile(query, values), true);
  }

  async *stream<Row>(query: SQL): AsyncGenerator<Row[]> {
    const [text, params] = compile(query);
    const cursor = `eparse_${++this.cursors}`;
    await this.link.query(`declare ${cursor} no scroll cursor for ${text}`, params);
    for (let isLast = false; !isLast;) {
      const rows = await this.link.query<Row>(`fetch ${BATCH_ROWS} from ${cursor}`);
      isLast = rows.length < BATCH_ROWS;
      yield rows;
    }
    await this.link.query(`close ${cursor}`);
  }

  load(load: Load): Promise<void> {
    return this.link.copy(copyStatement(load), copyData(load));
  }

  /** A sequence, unlike a row, is not locked until the commit, so writers wait for each other only this instant. */
  async reserveIds(count: number): Promise<number> {
    const results = await this.link.query<{ last?: number }[]>(
      `select pg_advisory_lock(${IDS_LOCK});
      select setval('eparse_ids', nextval('eparse_ids') + ${count - 1}) as last;
      select pg_advisory_unlock(${IDS_LOCK})`,
    );
    return results[1]![0]!.last! - count + 1;
  }

  close(): Promise<void> {
    return this.link.close();
  }
}
