import {
  EparseError,
  type Extraction,
  type ReadOptions,
  resultOf,
  sourceName,
  type Warning,
} from '@eparse/core/internal';
import type { Fingerprint, SaveOptions, Store } from '@eparse/store';
import { optionName } from '@eparse/workbook/internal';
import { type FoundFile, isUrl, storeKey } from '../find/found-file';
import { MB } from '../options';
import type { Started } from '../read/in-order';
import type { Reader } from '../read/reader';
import { listReasons } from '../read/reasons';
import { isLarge, listTables, toOutline } from '../read/run-task';
import { sourceSize, statFile } from '../read/stat';
import { optionsForFile } from '../rules/options-for-file';
import { streamBatches } from '../threads/stream-batches';
import { hashFile } from './hash';
import { hashOptions } from './options-hash';
import type { FileOutcome } from './outcome';
import { type IntoOptions, type SaveChoices, splitOptions } from './save-choices';
import { isSameStamp, makeStamp } from './stamp';
import { saveError } from './write-failures';

/** A file that was read or skipped, and waits for its write. */
export interface Prepared {
  /** Set if the file could not be read. The commit notes that. */
  error?: EparseError;
  /** Whether it takes too much memory to wait for other files. */
  isLarge?: boolean;
  /** Rejects only if the store takes no writes at all. */
  commit(): Promise<FileOutcome>;
}

type LastSave = Fingerprint & { hasMigratedNamesake: boolean };

const MAX_WAITING_BYTES = MB;

const NAMESAKE_WARNING: Warning = {
  code: 'migrated-namesake',
  message: `records migrated from Python eparse have this file's name, and may repeat its cells. If they came from this file, replace them with ${optionName('replaceMigrated')}.`,
};

const PAGE_WITHOUT_TABLES =
  'the server sent a web page with no table, such as a sign-in page, instead of the file. Use a link that needs no sign-in or, if the file is gone, remove its records.';

export function prepareFailure(store: Store, file: FoundFile, error: EparseError): Prepared {
  const commit = async (): Promise<FileOutcome> => {
    const key = storeKey(file);
    if (key !== null) await store.recordFailure(key, error);
    return { status: 'failed', file, error };
  };
  return { error, commit };
}

/** Brings files into a store in two steps: the slow one, which may run ahead, and the write. */
export class Saver {
  private readonly read: ReadOptions;
  private readonly into: IntoOptions;
  /** The options hash of the files that no rule fits. */
  private readonly commonOptionsHash: string;

  constructor(
    private readonly store: Store,
    private readonly reader: Reader,
    private readonly options: SaveChoices & { read?: ReadOptions },
  ) {
    ({ read: this.read, into: this.into } = splitOptions(options));
    this.commonOptionsHash = hashOptions({ ...this.read, ...this.into });
  }

  start(file: FoundFile): Started<Prepared> {
    const stats = statFile(file);
    const size = sourceSize(file, stats);
    return { size, result: this.prepare(file, size, stats ? makeStamp(stats) : null) };
  }

  private async prepare(file: FoundFile, size: number | undefined, stamp: string | null): Promise<Prepared> {
    const options = optionsForFile(file, this.read);
    const optionsHash = options === this.read ? this.commonOptionsHash : hashOptions({ ...options, ...this.into });
    const last = await this.findReusableSave(file, optionsHash);
    // A file on a disk is compared here, which needs no thread. Any other must first be downloaded or unzipped.
    if (last && stamp !== null) {
      if (isSameStamp(stamp, last.stamp) || (!file.member && (await hashFile(file.location)) === last.contentHash))
        return { commit: () => this.skip(file, last, stamp) };
    }

    const request = { size, options, knownHash: last?.contentHash, storedAs: storeKey(file) };
    const result = await this.reader.read(file, { kind: 'hashed', ...request });
    if ('error' in result) return prepareFailure(this.store, file, result.error);
    const { contentHash, extraction } = result;
    if (!extraction) return { commit: () => this.skip(file, last!, stamp) };
    if (await this.isPageInPlaceOfTables(file, extraction, options))
      return prepareFailure(
        this.store,
        file,
        new EparseError('download-failed', PAGE_WITHOUT_TABLES, { file: file.name }),
      );
    const tables = listTables(extraction);
    const isStreamed = isLarge(tables) && this.reader.resources.jobs > 1;
    const batches = isStreamed ? streamBatches(storeKey(file), tables) : result.batches;
    const fingerprint = { contentHash, optionsHash, stamp };
    return {
      isLarge: (size ?? Infinity) > MAX_WAITING_BYTES,
      commit: () => this.save(file, extraction, { fingerprint, batches }),
    };
  }

  /** The file's last save, if it can be kept provided that the file's content has not changed. */
  private async findReusableSave(file: FoundFile, optionsHash: string): Promise<LastSave | null> {
    const { force, replaceMigrated } = this.options;
    const key = storeKey(file);
    const last = key === null || force ? null : await this.store.fingerprint(key);
    return last?.optionsHash !== optionsHash || (replaceMigrated && last.hasMigratedNamesake) ? null : last;
  }

  /** Whether a URL that had tables now gives a page with none. That may be a sign-in page, and must not erase them. */
  private async isPageInPlaceOfTables(
    file: FoundFile,
    { format, sheets }: Extraction,
    { table, rules }: ReadOptions,
  ): Promise<boolean> {
    const mayRightlyBeEmpty = table !== undefined || rules?.some(({ skip }) => skip);
    if (!isUrl(file.location) || format !== 'html' || mayRightlyBeEmpty) return false;
    if (sheets.some(({ tables }) => tables.length > 0)) return false;
    const records = this.store.query({ f_path: file.name }, { limit: 1 })[Symbol.asyncIterator]();
    const { done } = await records.next();
    await records.return?.();
    return !done;
  }

  private async skip(file: FoundFile, last: LastSave, stamp: string | null): Promise<FileOutcome> {
    const { contentHash, optionsHash, hasMigratedNamesake } = last;
    if (stamp !== null && !isSameStamp(stamp, last.stamp))
      await this.store.refreshFingerprint(storeKey(file)!, { contentHash, optionsHash, stamp });
    await this.clearArchiveFailure(file);
    return { status: 'unchanged', file, warnings: hasMigratedNamesake ? [NAMESAKE_WARNING] : [] };
  }

  private async save(file: FoundFile, extraction: Extraction, options: SaveOptions): Promise<FileOutcome> {
    const { sheets, table, range } = this.read;
    const result = resultOf(extraction);
    const { tables, warnings } = result;
    try {
      const saved = await this.store.save(storeKey(file), tables, {
        ...this.into,
        ...options,
        warnings,
        acceptColumns: this.options.force,
        hashCoversScope: true,
        scope: { sheets, table, range, sheetNames: extraction.sheetList.map(({ name }) => name) },
        replaceMigrated: this.options.replaceMigrated,
        looseText: !table && range === undefined ? result.looseText : undefined,
      });
      await this.clearArchiveFailure(file);
      warnings.push(...(saved.warnings ?? []), ...(saved.hasMigratedNamesake ? [NAMESAKE_WARNING] : []));
      const outlines = tables.map((each) => ({ ...toOutline(each), reasons: listReasons(each) }));
      for (const { table: index, ...doubt } of saved.doubts ?? []) {
        const { summary } = outlines[index]!;
        summary.doubts = [...(summary.doubts ?? []), doubt];
      }
      return { status: 'stored', file, tables: outlines, cells: saved.cells, warnings };
    } catch (error) {
      // If the store cannot record the failure either, the crawl ends with the first error, which names the cause.
      const failure = prepareFailure(this.store, file, saveError(file.name, error));
      return failure.commit().catch(() => Promise.reject(error as Error));
    }
  }

  /** A zip that could not be opened failed under its own path, which no save of a member clears. */
  private async clearArchiveFailure({ member }: FoundFile): Promise<void> {
    if (member?.index !== 0) return;
    const archive = sourceName(member.archive)!;
    if ((await this.store.filesAt(archive)).some(({ path }) => path === archive)) await this.store.remove([archive]);
  }
}
