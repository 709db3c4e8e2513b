import type { Table } from '@eparse/core';

/** How a text format spells one list of records. */
export interface RecordSyntax {
  head: string;
  record(record: object): string;
  foot(): string;
}

/** How a text format spells one document. It does no I/O. */
export interface Syntax {
  oneTableFormat?: string;
  /** Set where each call of `writeRecords` is a list of its own. */
  listsApart?: boolean;
  table(table: Table): Iterable<string>;
  records(fields: readonly string[]): RecordSyntax;
  end(): string;
}
