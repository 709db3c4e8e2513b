import type { EparseError, Extraction, ReadOptions, TableSummary } from '@eparse/core';
import type { PackedBatch } from '@eparse/store/batches';
import type { FoundFile } from '../find/found-file';

/** What a file holds, without its cells. */
export interface Overview extends Omit<Extraction, 'sheets'> {
  /** The sheets that were read. `rows` and `columns` count from A1 to the last filled cell. */
  sheets: { name: string; rows: number; columns: number; tables: TableOutline[] }[];
}

/** A table's summary and its size, header rows included. */
export interface TableOutline {
  summary: TableSummary;
  height: number;
  width: number;
  /** Where the corner rule found the table. */
  corner: string | null;
}

/** What each kind of task makes of a file. */
export interface TaskOutputs {
  extraction: { extraction: Extraction };
  overview: { overview: Overview };
  /** No extraction where the content has the task's `knownHash`. */
  hashed: { contentHash: string; extraction?: Extraction; batches?: PackedBatch[] };
}

export type TaskKind = keyof TaskOutputs;

/** One file's work, as plain data that can cross threads. */
export interface Task<Kind extends TaskKind = TaskKind> {
  kind: Kind;
  name: string;
  /** A full path, a URL, or the bytes of standard input. */
  source: string | Uint8Array;
  /** Read instead of `source`, for a file in a zip. */
  member?: FoundFile['member'];
  /** In bytes, where it is known. */
  size?: number;
  options: ReadOptions;
  knownHash?: string;
  /** The file's path in the store. With it, a `hashed` task also makes what the store inserts. */
  storedAs?: string | null;
}

export type Result<Kind extends TaskKind = TaskKind> = TaskOutputs[Kind] | { error: EparseError };
