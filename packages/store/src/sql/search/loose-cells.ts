import { sql } from 'drizzle-orm';
import { bigint, doublePrecision, integer, pgTable, smallint, text, timestamp } from 'drizzle-orm/pg-core';
import type { Session, SqlDialect } from '../driver';
import { type Fields, NULL_TEXT } from '../read/source';
import { files } from '../schema';
import { runScript } from '../statements';

export const HiddenBy = { RowOrColumn: 1, Sheet: 2 } as const;

/** The filled cells that are in no table. Only a database with a search index has them. */
export const looseCells = pgTable('eparse_loose_cells', {
  fileId: bigint('file_id', { mode: 'number' }).notNull(),
  /** Counts the file's documents in the index, from 0. A block lies in one sheet. */
  block: integer('block').notNull(),
  sheet: text('sheet').notNull(),
  /** In the sheet, from 0. */
  row: integer('row').notNull(),
  column: integer('column').notNull(),
  address: text('address').notNull(),
  value: text('value').notNull(),
  type: text('type').notNull(),
  number: doublePrecision('number'),
  timestamp: timestamp('timestamp', { mode: 'string' }).notNull(),
  /** Null, or one of `HiddenBy`. */
  hidden: smallint('hidden'),
});

export type LooseCell = Omit<typeof looseCells.$inferSelect, 'fileId' | 'block'>;

export function createLooseCells(session: Session): Promise<void> {
  const { types = {} } = session.dialect;
  return runScript(
    session,
    `create table eparse_loose_cells (
      file_id bigint not null,
      block integer not null,
      sheet text not null,
      "row" integer not null,
      "column" integer not null,
      address text not null,
      value text not null,
      type text not null,
      number ${types['double precision'] ?? 'double precision'},
      "timestamp" ${types.timestamp ?? 'timestamp'} not null
    );
    create index eparse_loose_cells_block on eparse_loose_cells (file_id, block);`,
  );
}

/** A loose cell as a record, from the join with its file. */
export function looseFields(dialect: SqlDialect, isCurrent: boolean): Fields {
  const { row, column, value, type, address, sheet, number } = looseCells;
  const empty = sql`cast('' as text)`;
  return {
    ...{ id: sql`cast(null as bigint)`, row, column, value, type, c_header: empty, r_header: empty },
    ...{ excel_RC: address, name: empty, sheet, f_name: files.name },
    ...{ timestamp: dialect.timestampText(looseCells.timestamp), c_path: empty, r_path: empty, f_path: files.path },
    ...{ number, role: NULL_TEXT, title: NULL_TEXT, unit: NULL_TEXT },
    hidden: isCurrent ? sql`case when ${looseCells.hidden} is null then 0 else 1 end` : sql`0`,
  };
}

export const MAX_FILE_BLOCKS = 2 ** 22;

/** The id of a block in the index. It is negative, unlike that of a table's block. */
export const toDocumentId = (fileId: number, block: number): number => -(fileId * MAX_FILE_BLOCKS + block);

export const fromDocumentId = (id: number): { fileId: number; block: number } => ({
  fileId: Math.floor(-id / MAX_FILE_BLOCKS),
  block: -id % MAX_FILE_BLOCKS,
});

/** Whole numbers may be years or account numbers. Fractions are not searched for. */
export const isIndexed = ({ number }: Pick<LooseCell, 'number'>): boolean =>
  number === null || Number.isInteger(number);
