import { EparseError } from '@eparse/core';
import type { Access, Connection, Driver, Session } from './driver';

/** An open socket would keep alive a program that never closes its store. */
const IDLE_MILLISECONDS = 3000;

type Work<T> = (session: Session) => Promise<T>;

/** A write that waits for a transaction which it shares with others. */
interface SharedWrite {
  work: Work<unknown>;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Runs calls one after the other. */
class SerialQueue {
  last: Promise<unknown> = Promise.resolve();

  add<T>(call: () => Promise<T>): Promise<T> {
    const result = this.last.then(call);
    this.last = result.catch(() => {});
    return result;
  }
}

/** Lends out connections: one to the writes, one to the short reads, and one to each stream. */
export class ConnectionPool {
  private readonly reads = new SerialQueue();
  private readonly writes = new SerialQueue();
  private readonly idle = new Map<Connection, NodeJS.Timeout>();
  private readonly connections = new Set<Connection>();
  /** Those that the last write in the queue will do, until it starts. */
  private sharing: SharedWrite[] | undefined;
  private isClosed = false;

  constructor(readonly driver: Driver) {}

  /** Runs short queries, each on its own. */
  read<T>(work: Work<T>): Promise<T> {
    return this.reads.add(() => this.use(work));
  }

  /** Runs `work` in one transaction. */
  write<T>(access: Access, work: Work<T>): Promise<T> {
    this.sharing = undefined;
    return this.writes.add(() => this.transact(access, work));
  }

  /**
   * Runs `work` in one transaction with all that waits next to it, since a commit costs more than a small file does.
   * If one of them fails, each is run again alone, so it must be repeatable.
   */
  writeTogether<T>(work: Work<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const group = (this.sharing ??= []);
      if (group.push({ work, resolve, reject }) === 1) void this.writes.add(() => this.transactAll(group));
    });
  }

  /** Reads one snapshot for as long as the caller takes items. */
  async *stream<T>(access: Access, batches: (session: Session) => AsyncIterable<T[]>): AsyncGenerator<T> {
    let connection: Connection | undefined;
    try {
      connection = await this.take();
      await connection.begin(access);
      for await (const batch of batches({ ...this.driver, connection })) for (const item of batch) yield item;
      await connection.commit();
      this.keep(connection);
      connection = undefined;
    } catch (error) {
      throw this.explained(error);
    } finally {
      if (connection) await this.discard(connection);
    }
  }

  async close(): Promise<void> {
    await Promise.all([this.reads.last, this.writes.last]);
    if (this.isClosed) return;
    this.isClosed = true;
    await Promise.all([...this.connections].map((connection) => this.discard(connection)));
    this.driver.release?.();
  }

  private transact<T>(access: Access, work: Work<T>): Promise<T> {
    return this.use(async (session) => {
      await session.connection.begin(access);
      const result = await work(session);
      await session.connection.commit();
      return result;
    });
  }

  private async transactAll(group: SharedWrite[]): Promise<void> {
    if (this.sharing === group) this.sharing = undefined;
    const results: unknown[] = [];
    let hasBegun = false;
    try {
      await this.transact('write', async (session) => {
        hasBegun = true;
        for (const { work } of group) results.push(await work(session));
      });
      group.forEach((write, index) => write.resolve(results[index]));
    } catch (error) {
      for (const write of group)
        if (hasBegun && group.length > 1) await this.transactAll([write]);
        else write.reject(error);
    }
  }

  private async use<T>(work: Work<T>): Promise<T> {
    let connection: Connection | undefined;
    try {
      connection = await this.take();
      const result = await work({ ...this.driver, connection });
      this.keep(connection);
      return result;
    } catch (error) {
      if (connection) await this.discard(connection);
      throw this.explained(error);
    }
  }

  private async take(): Promise<Connection> {
    if (this.isClosed) throw this.closedError();
    for (const [connection, timer] of this.idle) {
      clearTimeout(timer);
      this.idle.delete(connection);
      if (connection.isOpen) return connection;
      await this.discard(connection);
    }
    const connection = await this.driver.connect();
    this.connections.add(connection);
    if (!this.isClosed) return connection;
    await this.discard(connection);
    throw this.closedError();
  }

  private keep(connection: Connection): void {
    this.idle.set(connection, setTimeout(() => void this.discard(connection), IDLE_MILLISECONDS).unref());
  }

  private discard(connection: Connection): Promise<void> {
    clearTimeout(this.idle.get(connection));
    this.idle.delete(connection);
    this.connections.delete(connection);
    return connection.close();
  }

  private explained(error: unknown): unknown {
    return this.isClosed ? this.closedError() : (this.driver.explain?.(error) ?? error);
  }

  private closedError(): EparseError {
    return new EparseError('database', 'the store was closed. Open it again.', { file: this.driver.name });
  }
}
