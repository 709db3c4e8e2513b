import { setImmediate } from 'node:timers/promises';

const LONGEST_TURN_MS = 20;

/**
 * Synchronous file calls are several times faster than their promises. A loop of them awaits the function made here,
 * which now and then lets signals, timers and messages through.
 */
export function pacer(): () => Promise<void> {
  let turnEnd = Date.now() + LONGEST_TURN_MS;
  return async () => {
    if (Date.now() < turnEnd) return;
    await setImmediate();
    turnEnd = Date.now() + LONGEST_TURN_MS;
  };
}
