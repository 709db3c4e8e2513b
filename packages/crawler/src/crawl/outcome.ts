import type { EparseError, Warning } from '@eparse/core';
import type { FoundFile } from '../find/found-file';
import type { TableOutline } from '../read/task';

/** What became of one file. */
export type FileOutcome = { file: FoundFile } &
  /** A table's `summary.doubts` include those that the store found, such as `columns-changed`. */
  (
    | { status: 'stored'; tables: (TableOutline & { reasons: string[] })[]; cells: number; warnings: Warning[] }
    | { status: 'unchanged'; warnings: Warning[] }
    /** The failure is noted in the store, and the file's old records stay. */
    | { status: 'failed'; error: EparseError }
  );

export type PruneOutcome =
  /** The file is gone, and now so are its records. */
  | { status: 'pruned'; file: FoundFile }
  /** Files below this folder were not pruned, since they may only be out of reach. */
  | { status: 'not-pruned'; folder: string; warning: Warning };

export type CrawlOutcome = FileOutcome | PruneOutcome;
