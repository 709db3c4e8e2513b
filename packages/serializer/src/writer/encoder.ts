import type { Table, Warning } from '@eparse/core';

/** A warning that is given again counts once. */
export type Warn = (warning: Warning) => void;

/** One format on one destination. `createWriter` adds what all formats share. */
export interface Encoder {
  /** The format's name, if it holds only one table. */
  oneTableFormat?: string;
  /** Set where each call of `records` is a list of its own. */
  listsApart?: boolean;
  table(table: Table): Promise<void>;
  /** Called again to continue the list. */
  records(batches: AsyncIterable<object[]>, fields: readonly string[]): Promise<void>;
  finish(): Promise<void>;
  abort?(): void;
}

export type OpenEncoder = (warn: Warn) => Encoder;
