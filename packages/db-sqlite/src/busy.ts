import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, MAX_WAIT_SECONDS } from './errors';

const MAX_PAUSE_MILLISECONDS = 25;

/**
 * Tries again while another connection holds the lock. SQLite's own waiting would block the thread, and with it Ctrl-C
 * and any other store in this process, which may be the one that holds the lock.
 */
export async function untilFree<T>(attempt: () => T): Promise<T> {
  const deadline = Date.now() + MAX_WAIT_SECONDS * 1000;
  for (let pause = 1; ; pause = Math.min(2 * pause, MAX_PAUSE_MILLISECONDS)) {
    try {
      return attempt();
    } catch (error) {
      if (!codeOf(error).startsWith('SQLITE_BUSY') || Date.now() > deadline) throw error;
    }
    await sleep(pause * Math.random());
  }
}
