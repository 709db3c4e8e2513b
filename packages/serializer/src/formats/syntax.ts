import type { Table } from '@eparse/core';
import type { Encoder } from '../writer/encoder';

/** How a text format spells one list of records. */
export interface RecordSyntax {
  head: string;
  record(record: object): string;
  foot(): string;
}

/** How a text format spells one document. It does no I/O. */
export interface Syntax extends Pick<Encoder, 'oneTableFormat' | 'listsApart'> {
  table(table: Table): Iterable<string>;
  records(fields: readonly string[]): RecordSyntax;
  end(): string;
}
