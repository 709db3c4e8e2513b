import type { Store } from '@eparse/store';
import type { FileList } from '../find/found-file';
import type { RunOptions } from '../options';
import { inOrder } from '../read/in-order';
import { Reader } from '../read/reader';
import { inGroups } from './in-groups';
import type { CrawlOutcome } from './outcome';
import type { SaveChoices } from './save-choices';
import { WriteFailures } from './write-failures';

export interface CrawlOptions extends RunOptions, SaveChoices {
  /** Afterwards, remove the records of files that are gone from the folders and zips. */
  prune?: boolean;
}

/**
 * Saves the files that are new or changed, each whole or not at all. Yields one outcome for each file, in order, and
 * then those of the prune. A file's failure is an outcome; it rejects only if the store takes no more writes.
 *
 * @example
 * const found = await findFiles(['reports'], { recursive: true });
 * for await (const outcome of crawl(found, store, { prune: true })) console.log(outcome.status);
 */
export async function* crawl(found: FileList, store: Store, options: CrawlOptions = {}): AsyncGenerator<CrawlOutcome> {
  const { Saver } = await import('./saver');
  const reader = await Reader.open(options, found.files.length);
  const saver = new Saver(store, reader, options);
  try {
    const writeFailures = new WriteFailures();
    const prepared = inOrder(found.files, (file) => saver.start(file), reader.resources.jobs, options.signal);
    for await (const group of inGroups(prepared, ({ isLarge = false }) => isLarge || !store.sharesCommits)) {
      for (const commit of await Promise.allSettled(group.map((file) => file.commit()))) {
        if (commit.status === 'rejected') throw commit.reason;
        yield commit.value;
        writeFailures.check(commit.value);
      }
    }
  } finally {
    await reader.close();
  }
  if (options.prune && !options.signal?.aborted) {
    const { prune } = await import('./prune');
    yield* prune(found, store, options.signal);
  }
}
