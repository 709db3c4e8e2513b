import { existsSync } from 'node:fs';
import { crawl, type CrawlOptions, type FileList, type FoundFile, readSettledStamp } from '@eparse/crawler/internal';
import type { CrawlProgress } from '@eparse/mcp';
import type { Store } from '@eparse/store';
import type { Context } from '../../context';
import type { DatabaseEndpoint } from '../../endpoints/endpoint';
import { openForWriting, using } from '../../endpoints/open';
import { FileReporter } from '../../files/file-reporter';
import { find } from '../../files/find';
import { toRunOptions } from '../../files/read-options';
import { withRunStats } from '../../files/run-stats';
import { toSaveOptions } from '../../files/save-options';
import { counted, grouped } from '../../terminal/wording';
import { createPrivateCache, isUrl, locateCache } from './cache-location';
import { keepFilesWithin } from './confine';
import type { McpSettings } from './options';

/** A client keeps standard error as a log, where a bar cannot be drawn. */
const LOG_INTERVAL_MS = 2000;
/** Only a download tells whether a URL has changed. The next waits this long, and no less than the last one took. */
const MIN_DOWNLOAD_PAUSE_MS = 5000;
/** The crawler's default. To name it has even a lone file parsed in a thread, so that the server goes on answering. */
const FILE_TIMEOUT_SECONDS = 600;

/** What a file's records depend on. Null if only reading it can tell. */
function readVersion(file: FoundFile): string | null {
  const stamp = readSettledStamp(file);
  return stamp && JSON.stringify([stamp, file.rules]);
}

/** A database that is kept in step with the files that a server was given. */
export class FileCache {
  readonly database: DatabaseEndpoint;
  readonly progress: CrawlProgress = { done: 0, total: undefined };
  private readonly options: CrawlOptions;
  /** By location: what each file was when it was last crawled. */
  private versions = new Map<string, string | null>();
  private downloaded: { files: FoundFile[]; until: number } | undefined;
  private running: Promise<unknown> = Promise.resolve();
  private queued: Promise<FileList | undefined> | undefined;

  constructor(
    private readonly paths: readonly string[],
    private readonly settings: McpSettings,
    private readonly context: Context,
  ) {
    this.options = {
      fileTimeoutSeconds: FILE_TIMEOUT_SECONDS,
      ...toRunOptions(settings, context),
      ...toSaveOptions(settings),
    };
    this.database = locateCache(paths, settings, context);
    createPrivateCache(this.database.target);
  }

  /** Makes the cache hold the files as they are now, and no others. A refresh under way may have missed a change. */
  refresh(): Promise<FileList | undefined> {
    this.queued ??= this.running.then(() => {
      this.queued = undefined;
      return this.update();
    });
    this.running = this.queued.catch(() => {});
    return this.queued;
  }

  private async update(): Promise<FileList | undefined> {
    const started = Date.now();
    Object.assign(this.progress, { done: 0, total: undefined });
    // The user may have deleted it meanwhile.
    if (!existsSync(this.database.target)) {
      createPrivateCache(this.database.target);
      this.versions.clear();
      this.downloaded = undefined;
    }
    const fresh = this.downloaded && started < this.downloaded.until ? this.downloaded.files : undefined;
    const found = await this.find(this.paths.filter((path) => !fresh || !isUrl(path)));
    const files = found?.files ?? [];
    const versions = new Map(files.map((file) => [file.location, readVersion(file)]));
    const changed = files.filter(
      ({ location }) => !versions.get(location) || versions.get(location) !== this.versions.get(location),
    );

    await using(openForWriting(this.database, this.context), async (store) => {
      await this.removeOthers(store, [...files, ...(fresh ?? [])]);
      if (changed.length > 0) await this.crawl(store, { ...found!, files: changed });
    });
    this.context.signal.throwIfAborted();
    this.options.force = false;
    this.versions = versions;
    if (!fresh) {
      const until = Date.now() + Math.max(MIN_DOWNLOAD_PAUSE_MS, Date.now() - started);
      const names = files.filter(({ location }) => isUrl(location)).map(({ name, location }) => ({ name, location }));
      this.downloaded = { files: names, until };
    }
    return found;
  }

  private async find(paths: string[]): Promise<FileList | undefined> {
    if (paths.length === 0) return undefined;
    const found = await find({ ...this.settings, file: [], operands: paths }, { kind: 'null' }, this.context);
    return { ...found, files: keepFilesWithin(paths, found.files, this.context.terminal) };
  }

  /** That is safe: a later crawl can add them again. */
  private async removeOthers(store: Store, files: FoundFile[]): Promise<void> {
    const listed = new Set(files.flatMap(({ location, name }) => [location, name]));
    const saved = (await store.sources()).map(({ file }) => file);
    const failed = (await store.status()).failures.map(({ path }) => path);
    const gone = [...saved, ...failed].filter((path) => !listed.has(path));
    if (gone.length > 0) await store.remove(gone);
  }

  private async crawl(store: Store, found: FileList): Promise<void> {
    const { context, progress } = this;
    const { terminal } = context;
    const total = (progress.total = found.files.length);
    const log = (): void => {
      if (!terminal.isWatched) terminal.note(`read ${grouped(progress.done)} of ${counted(total, 'file')}`);
    };
    const timer = setInterval(log, LOG_INTERVAL_MS);
    await withRunStats(context, total, async (stats) => {
      const reporter = new FileReporter(terminal, stats, Boolean(this.settings.verbose));
      for await (const outcome of crawl(found, store, this.options)) {
        reporter.outcome(outcome);
        progress.done = stats.progress.done;
      }
    }).finally(() => clearInterval(timer));
    log();
  }
}
