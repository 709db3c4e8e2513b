import type { Sql } from 'postgres';
import { clientOf } from '../connect';
import { explain } from '../errors';
import { Link } from '../link';

/** One link, used by one piece of work at a time. A worker's hold on its jobs ends with it, so it is never renewed. */
export class Session {
  readonly link: Link;
  private listener: Sql | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(private readonly url: string) {
    this.link = new Link(url);
  }

  /** Runs `work` after all that came before it. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work).catch((error: unknown) => Promise.reject(explain(error, this.url)));
    this.turn = result.catch(() => {});
    return result;
  }

  /** After a fault the link refuses the commit, also where pg-boss has swallowed the error. Closing it rolls back. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      await this.link.query('begin isolation level read committed');
      const result = await work();
      await this.link.query('commit');
      return result;
    });
  }

  /** `onChange` is also called once listening has begun, since a notice may have been missed before. */
  async listen(channel: string, onChange: () => void): Promise<void> {
    await this.inTurn(() => (this.listener = clientOf(this.url)).listen(channel, onChange, onChange));
  }

  async close(): Promise<void> {
    await this.turn;
    await Promise.all([this.link.close(), this.listener?.end({ timeout: 0 })]);
  }
}
