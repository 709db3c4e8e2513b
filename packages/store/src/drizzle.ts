// `@eparse/store/drizzle`: the view `facts`, for typed queries with Drizzle's own client.
import type { Fact } from '@eparse/core';
import * as pg from 'drizzle-orm/pg-core';
import * as sqlite from 'drizzle-orm/sqlite-core';

/**
 * @example
 * const rows = await drizzle('cells.db').select().from(sqliteFacts).where(eq(sqliteFacts.period, '2024'));
 */
export const sqliteFacts = sqlite
  .sqliteView('facts', {
    row_label: sqlite.text().notNull(),
    column_label: sqlite.text().notNull(),
    period: sqlite.text(),
    period_start: sqlite.text(),
    period_end: sqlite.text(),
    value: sqlite.real(),
    flag: sqlite.text(),
    unit: sqlite.text(),
    scale: sqlite.real().notNull(),
    role: sqlite.text().$type<Fact['role']>().notNull(),
    title: sqlite.text(),
    table: sqlite.text().notNull(),
    file: sqlite.text(),
    sheet: sqlite.text().notNull(),
    cell: sqlite.text().notNull(),
    hidden: sqlite.integer({ mode: 'boolean' }).notNull(),
  } satisfies Record<keyof Fact, unknown>)
  .existing();

export const postgresFacts = pg
  .pgView('facts', {
    row_label: pg.text().notNull(),
    column_label: pg.text().notNull(),
    period: pg.text(),
    period_start: pg.date(),
    period_end: pg.date(),
    value: pg.doublePrecision(),
    flag: pg.text(),
    unit: pg.text(),
    scale: pg.doublePrecision().notNull(),
    role: pg.text().$type<Fact['role']>().notNull(),
    title: pg.text(),
    table: pg.text().notNull(),
    file: pg.text(),
    sheet: pg.text().notNull(),
    cell: pg.text().notNull(),
    hidden: pg.boolean().notNull(),
  } satisfies Record<keyof Fact, unknown>)
  .existing();
