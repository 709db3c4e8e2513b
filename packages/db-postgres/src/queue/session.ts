import type { Sql } from 'postgres';
import { createClient } from '../connect';
import { explain } from '../errors';
import { Link } from '../link';

/** The server ends a transaction whose client is frozen or cut off, and so frees the jobs that it had locked. */
const BEGIN = `begin isolation level read committed; set local idle_in_transaction_session_timeout = '60s'`;

/**
 * One connection, used by one piece of work at a time. It keeps no state between transactions, so it may lead through
 * a pooler. After its first fault every call fails.
 */
export class Session {
  readonly link: Link;
  private listener: Sql | undefined;
  private lastWork: Promise<unknown> = Promise.resolve();

  constructor(private readonly url: string) {
    this.link = new Link(url);
  }

  /** Runs `work` after all that came before it. */
  exclusive<T>(work: () => Promise<T>): Promise<T> {
    const result = this.lastWork.then(work).catch((error: unknown) => Promise.reject(explain(error, this.url)));
    this.lastWork = result.catch(() => {});
    return result;
  }

  /** After a fault the link refuses the commit, also where pg-boss has swallowed the error. Closing it rolls back. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.exclusive(async () => {
      await this.link.query(BEGIN);
      const result = await work();
      await this.link.query('commit');
      return result;
    });
  }

  /**
   * `onChange` is also called once listening has begun, since a notice may have been missed before. Behind a pooler
   * nothing is heard, as the notices would go to whichever client had the server's connection next.
   */
  listen(channel: string, onChange: () => void): Promise<void> {
    return this.exclusive(async () => {
      const client = (this.listener = createClient(this.url, { max: 1, prepare: false, fetch_types: false }));
      // A pooler greets its clients with a process id of its own making.
      const result = await client<{ pid: number }[]>`select pg_backend_pid() as pid`;
      if (result[0]!.pid === result.state.pid) await client.listen(channel, onChange, onChange);
    });
  }

  async close(): Promise<void> {
    await this.lastWork;
    await Promise.all([this.link.close(), this.listener?.end({ timeout: 0 })]);
  }
}
