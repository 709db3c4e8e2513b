import type { Schema } from '@eparse/store/sql';
import { integer, real, sqliteTable, text } from 'drizzle-orm/sqlite-core';

/** The last id that was given out. */
export const ids = sqliteTable('eparse_ids', { last: integer('last').notNull() });

/** The tables that `migrations.ts` makes. */
export const schema = {
  files: sqliteTable('eparse_files', {
    id: integer('id').primaryKey(),
    path: text('path'),
    name: text('name').notNull(),
    migrated: integer('migrated').notNull(),
    savedAt: text('saved_at'),
    contentHash: text('content_hash'),
    optionsHash: text('options_hash'),
    stamp: text('stamp'),
    failedAt: text('failed_at'),
    failureCode: text('failure_code'),
    failureReason: text('failure_reason'),
  }),
  tables: sqliteTable('eparse_tables', {
    id: integer('id').primaryKey(),
    lastId: integer('last_id').notNull(),
    fileId: integer('file_id').notNull(),
    sheet: text('sheet').notNull(),
    name: text('name').notNull(),
    range: text('range').notNull(),
    title: text('title'),
    cells: integer('cells').notNull(),
    timestamp: text('timestamp').notNull(),
    details: text('details'),
  }),
  columns: sqliteTable('eparse_columns', {
    tableId: integer('table_id').notNull(),
    position: integer('position').notNull(),
    letters: text('letters').notNull(),
    header: text('header').notNull(),
    path: text('path'),
  }),
  rows: sqliteTable('eparse_rows', {
    id: integer('id').primaryKey(),
    tableId: integer('table_id').notNull(),
    position: integer('position').notNull(),
    sheetRow: integer('sheet_row'),
    firstColumn: integer('first_column').notNull(),
    lastColumn: integer('last_column').notNull(),
    header: text('header').notNull(),
    path: text('path'),
  }),
  cells: sqliteTable('eparse_cells', {
    id: integer('id').primaryKey(),
    kind: integer('kind').notNull(),
    value: text('value'),
    number: real('number'),
    type: text('type'),
    timestamp: text('timestamp'),
  }),
} satisfies Schema;
