import type { Table, Warning } from '@eparse/core';

export type Warn = (warning: Warning) => void;

/** One format on one destination. `createWriter` adds what all formats share. */
export interface Encoder {
  /** The format's name, if it holds only one table. */
  oneTableFormat?: string;
  table(table: Table): Promise<void>;
  records(batches: AsyncIterable<object[]>, fields: readonly string[]): Promise<void>;
  finish(): Promise<void>;
  abort?(): Promise<void>;
}
