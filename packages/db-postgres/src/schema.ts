import type { Schema } from '@eparse/store/sql';
import { bigint, boolean, doublePrecision, integer, pgTable, smallint, text, timestamp } from 'drizzle-orm/pg-core';

const NUMBER = { mode: 'number' } as const;
const TEXT = { mode: 'string' } as const;

/** The tables that `migrations.ts` makes. */
export const schema = {
  files: pgTable('eparse_files', {
    id: bigint('id', NUMBER).primaryKey(),
    path: text('path'),
    name: text('name').notNull(),
    migrated: boolean('migrated').notNull(),
    savedAt: timestamp('saved_at', TEXT),
    contentHash: text('content_hash'),
    optionsHash: text('options_hash'),
    stamp: text('stamp'),
    failedAt: timestamp('failed_at', TEXT),
    failureCode: text('failure_code'),
    failureReason: text('failure_reason'),
  }),
  tables: pgTable('eparse_tables', {
    id: bigint('id', NUMBER).primaryKey(),
    lastId: bigint('last_id', NUMBER).notNull(),
    fileId: bigint('file_id', NUMBER).notNull(),
    sheet: text('sheet').notNull(),
    name: text('name').notNull(),
    range: text('range').notNull(),
    title: text('title'),
    cells: bigint('cells', NUMBER).notNull(),
    timestamp: timestamp('timestamp', TEXT).notNull(),
    details: text('details'),
  }),
  columns: pgTable('eparse_columns', {
    tableId: bigint('table_id', NUMBER).notNull(),
    position: integer('position').notNull(),
    letters: text('letters').notNull(),
    header: text('header').notNull(),
    path: text('path'),
  }),
  rows: pgTable('eparse_rows', {
    id: bigint('id', NUMBER).primaryKey(),
    tableId: bigint('table_id', NUMBER).notNull(),
    position: integer('position').notNull(),
    sheetRow: integer('sheet_row'),
    firstColumn: integer('first_column').notNull(),
    lastColumn: integer('last_column').notNull(),
    header: text('header').notNull(),
    path: text('path'),
  }),
  cells: pgTable('eparse_cells', {
    id: bigint('id', NUMBER).primaryKey(),
    number: doublePrecision('number'),
    timestamp: timestamp('timestamp', TEXT),
    kind: smallint('kind').notNull(),
    value: text('value'),
    type: text('type'),
  }),
} satisfies Schema;
