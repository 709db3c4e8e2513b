import { crawl, type CrawlOptions, type FileList } from '@eparse/crawler';
import type { CrawlProgress } from '@eparse/mcp';
import type { Store } from '@eparse/store';
import type { Context } from '../../context';
import { FileReporter } from '../../files/file-reporter';
import { withRunStats } from '../../files/run-stats';
import { counted, grouped } from '../../terminal/wording';

/** A client keeps standard error as a log, where a bar cannot be drawn. */
const LOG_INTERVAL_MS = 2000;

/** Removes the cached files that were not found this time. That is safe: a later crawl can add them again. */
async function removeUnlisted(cache: Store, locations: readonly string[], { files }: FileList): Promise<void> {
  const listed = new Set(files.flatMap(({ location, name }) => [location, name]));
  for (const location of locations) {
    const stored = await cache.filesAt(location);
    await cache.remove(stored.map(({ path }) => path).filter((path) => !listed.has(path)));
  }
}

/** What is crawled into the cache. */
export interface CacheJob {
  /** The full paths and URLs that were given. */
  locations: readonly string[];
  found: FileList;
  options: CrawlOptions;
  /** Updated during the crawl, so that a tool that waits for it can report its progress. */
  progress: CrawlProgress;
}

/** Makes the cache hold the files that were found, and no others. Unchanged files are skipped. */
export async function fillCache(
  cache: Store,
  { locations, found, options, progress }: CacheJob,
  verbose: boolean,
  context: Context,
): Promise<void> {
  const { terminal, signal } = context;
  const log = (): void => {
    if (!terminal.isWatched) terminal.note(`read ${grouped(progress.done)} of ${counted(found.files.length, 'file')}`);
  };
  await removeUnlisted(cache, locations, found);
  const timer = setInterval(log, LOG_INTERVAL_MS);
  await withRunStats(context, found.files.length, async (stats) => {
    const reporter = new FileReporter(terminal, stats, verbose);
    for await (const outcome of crawl(found, cache, { ...options, signal })) {
      reporter.outcome(outcome);
      progress.done = stats.progress.done;
    }
  }).finally(() => clearInterval(timer));
  log();
}
