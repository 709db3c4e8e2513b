import { EparseError } from '@eparse/core';
import postgres, { type ParameterOrJSON, type Sql } from 'postgres';

/** pg-boss hands over some JSON as text and some as objects. */
const JSON_TYPE = {
  to: 114,
  from: [114, 3802],
  serialize: (value: unknown): string => (typeof value === 'string' ? value : JSON.stringify(value)),
  parse: (text: string): unknown => JSON.parse(text),
};

/**
 * One connection, used by one piece of work at a time. A worker's hold on its jobs ends with the connection, so after
 * any fault the session stays failed, and is never resumed on a new one.
 */
export class Session {
  private readonly sql: Sql;
  private turn: Promise<unknown> = Promise.resolve();
  private fault: EparseError | undefined;

  constructor(url: string) {
    this.sql = postgres(url, {
      max: 1,
      max_lifetime: null,
      types: { json: JSON_TYPE },
      onnotice: () => {},
      onclose: () => void this.fail(new Error('the connection was lost')),
    });
  }

  /** pg-boss sends its statements through this too. */
  async executeSql<Row>(text: string, values: unknown[] = []): Promise<{ rows: Row[] }> {
    if (this.fault) throw this.fault;
    try {
      const parameters = values.map((value) => value ?? null) as ParameterOrJSON<never>[];
      return { rows: await this.sql.unsafe<Row[] & object[]>(text, parameters) };
    } catch (error) {
      throw this.fail(error);
    }
  }

  /** Runs `work` after all that came before it. It rejects on any fault, also one that pg-boss has swallowed. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const result = this.turn.then(work).then(
      (value) => (this.fault ? Promise.reject(this.fault) : value),
      (error: unknown) => Promise.reject(this.fail(error)),
    );
    this.turn = result.catch(() => {});
    return result;
  }

  /** A transaction that fails is left open: closing the failed session rolls it back. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.inTurn(async () => {
      await this.executeSql('begin');
      const result = await work();
      await this.executeSql('commit');
      return result;
    });
  }

  /** `onChange` is also called once listening has begun, since a notice may have been missed before. */
  async listen(channel: string, onChange: () => void): Promise<void> {
    await this.inTurn(() => this.sql.listen(channel, onChange, onChange));
  }

  async close(): Promise<void> {
    await this.turn;
    await this.sql.end({ timeout: this.fault ? 0 : 5 });
  }

  private fail(error: unknown): EparseError {
    return (this.fault ??= new EparseError('database', (error as Error).message));
  }
}
