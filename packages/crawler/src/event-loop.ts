import { setImmediate } from 'node:timers/promises';

const MAX_BUSY_MS = 20;

/**
 * Synchronous file calls are several times faster than their promises. A loop of them awaits the function made here,
 * which now and then lets signals, timers and messages through.
 */
export function createYielder(): () => Promise<void> {
  let dueAt = Date.now() + MAX_BUSY_MS;
  return async () => {
    if (Date.now() < dueAt) return;
    await setImmediate();
    dueAt = Date.now() + MAX_BUSY_MS;
  };
}
