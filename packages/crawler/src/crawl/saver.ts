import { type EparseError, type Extraction, type ReadOptions, resultOf, type Warning } from '@eparse/core';
import type { Fingerprint, Store } from '@eparse/store';
import { optionName } from '@eparse/workbook';
import { type FoundFile, isOnDisk, isPiped } from '../find/found-file';
import type { Started } from '../read/in-order';
import type { Reader } from '../read/reader';
import { outlineOf } from '../read/run-task';
import { statsOf } from '../read/stat';
import { hashOfFile } from './hash';
import { optionsHashOf } from './options-hash';
import type { FileOutcome } from './outcome';
import { isSameStamp, stampOf } from './stamp';
import { saveError } from './store-faults';

/** What to do with a file, beside how to parse it. */
export interface SaveChoices {
  /** Parse also the files that have not changed. */
  force?: boolean;
  /** Replace the records that were migrated from Python eparse under a crawled file's name. */
  replaceMigrated?: boolean;
}

/** The write that ends a file's work. It rejects only if the store takes no writes at all. */
export type Commit = () => Promise<FileOutcome>;

type Known = Fingerprint & { hasMigratedNamesake: boolean };

const NAMESAKE_WARNING: Warning = {
  code: 'migrated-namesake',
  message: `records migrated from Python eparse have this file's name, and may repeat its cells. If they came from this file, replace them with ${optionName('replaceMigrated')}.`,
};

/** What the store knows a file by. */
function keyOf(file: FoundFile): string | null {
  if (isPiped(file)) return null;
  return isOnDisk(file) ? file.location : file.name;
}

export async function recordFailure(store: Store, file: FoundFile, error: EparseError): Promise<FileOutcome> {
  const key = keyOf(file);
  if (key !== null) await store.recordFailure(key, error);
  return { status: 'failed', file, error };
}

/** Brings files into a store in two steps: the slow one, which may run ahead, and the write. */
export class Saver {
  private readonly read: ReadOptions;
  private readonly optionsHash: string;

  constructor(
    private readonly store: Store,
    private readonly reader: Reader,
    private readonly options: SaveChoices & { read?: ReadOptions },
  ) {
    this.read = options.read ?? {};
    this.optionsHash = optionsHashOf(this.read);
  }

  start(file: FoundFile): Started<Commit> {
    const stats = statsOf(file);
    const size = stats && Number(stats.size);
    return { size, result: this.prepare(file, size, stats ? stampOf(stats) : null) };
  }

  private async prepare(file: FoundFile, size: number | undefined, stamp: string | null): Promise<Commit> {
    const known = await this.reusable(file);
    // A file on a disk is compared here, which needs no thread. A URL must be downloaded first.
    if (known && size !== undefined) {
      if (isSameStamp(stamp, known.stamp) || (await hashOfFile(file.location)) === known.contentHash)
        return () => this.skip(file, known, stamp);
    }

    const knownHash = known?.contentHash;
    const result = await this.reader.read(file, { kind: 'hashed', size, options: this.read, knownHash });
    if ('error' in result) return () => recordFailure(this.store, file, result.error);
    const { contentHash, extraction } = result;
    if (!extraction) return () => this.skip(file, known!, stamp);
    return () => this.save(file, extraction, { contentHash, optionsHash: this.optionsHash, stamp });
  }

  /** The fingerprint of the file's last save, if that save stands so long as the content is the same. */
  private async reusable(file: FoundFile): Promise<Known | null> {
    const { force, replaceMigrated } = this.options;
    const key = keyOf(file);
    const known = key === null || force ? null : await this.store.fingerprint(key);
    return known?.optionsHash !== this.optionsHash || (replaceMigrated && known.hasMigratedNamesake) ? null : known;
  }

  private async skip(file: FoundFile, known: Known, stamp: string | null): Promise<FileOutcome> {
    const { contentHash, optionsHash, hasMigratedNamesake } = known;
    if (stamp !== null && !isSameStamp(stamp, known.stamp))
      await this.store.refreshFingerprint(keyOf(file)!, { contentHash, optionsHash, stamp });
    return { status: 'unchanged', file, warnings: hasMigratedNamesake ? [NAMESAKE_WARNING] : [] };
  }

  private async save(file: FoundFile, extraction: Extraction, fingerprint: Fingerprint): Promise<FileOutcome> {
    const { sheets, table, range } = this.read;
    const { tables, warnings } = resultOf(extraction);
    try {
      const { cells, hasMigratedNamesake } = await this.store.save(keyOf(file), tables, {
        fingerprint,
        scope: { sheets, table, range, sheetNames: extraction.sheetList.map(({ name }) => name) },
        replaceMigrated: this.options.replaceMigrated,
      });
      if (hasMigratedNamesake) warnings.push(NAMESAKE_WARNING);
      return { status: 'stored', file, tables: tables.map(outlineOf), cells, warnings };
    } catch (error) {
      // A store that cannot even note the failure is of no more use, and the first error says best why.
      return recordFailure(this.store, file, saveError(file.name, error)).catch(() => Promise.reject(error as Error));
    }
  }
}
