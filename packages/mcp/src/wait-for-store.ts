import { setTimeout } from 'node:timers/promises';
import { EparseError } from '@eparse/core';
import type { Store } from '@eparse/store';
import type { ServerContext } from '@modelcontextprotocol/server';

/** How far the crawl that fills the store has come, in files. */
export interface CrawlProgress {
  done: number;
  total: number | undefined;
}

/** Under the 60 seconds after which the SDK's client gives up on a call. */
const MAX_WAIT_MS = 45_000;
const PROGRESS_INTERVAL_MS = 500;

const describeProgress = ({ done, total }: CrawlProgress): string =>
  total === undefined ? 'the folders are being searched' : `${done} of ${total} files are read`;

/**
 * Waits for a store that is still being filled, and tells the client how far it is. A long wait ends in an error that
 * asks for another call: an answer from half the files would look like a whole one.
 */
export async function waitForStore(
  opening: Promise<Store>,
  readProgress: () => CrawlProgress,
  { mcpReq: request }: ServerContext,
): Promise<Store> {
  const progressToken = request._meta?.progressToken;
  let reported = -1;
  for (let waited = 0; waited < MAX_WAIT_MS; waited += PROGRESS_INTERVAL_MS) {
    const store = await Promise.race([opening, setTimeout(PROGRESS_INTERVAL_MS, undefined, { ref: false })]);
    if (store) return store;
    request.signal.throwIfAborted();
    const progress = readProgress();
    // The protocol wants each notification to show more than the last.
    if (progressToken === undefined || progress.done <= reported) continue;
    reported = progress.done;
    await request.notify({
      method: 'notifications/progress',
      params: { progressToken, progress: progress.done, total: progress.total, message: describeProgress(progress) },
    });
  }
  throw new EparseError('database', `not ready yet: ${describeProgress(readProgress())}. Call again.`);
}
