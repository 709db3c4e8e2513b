import { setImmediate } from 'node:timers/promises';

const ITEMS_PER_TURN = 4096;

/**
 * Counts a query's results. It yields to the event loop now and then, or SQLite's synchronous calls would block
 * Ctrl-C.
 */
export class ResultCounter {
  count = 0;

  constructor(private readonly signal: AbortSignal) {}

  async *over<Item>(items: AsyncIterable<Item>): AsyncGenerator<Item> {
    for await (const item of items) {
      if (++this.count % ITEMS_PER_TURN === 0) await setImmediate();
      this.signal.throwIfAborted();
      yield item;
    }
  }
}
