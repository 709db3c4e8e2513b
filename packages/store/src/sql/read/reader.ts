import type { Doubt, Table, Warning } from '@eparse/core';
import { count, eq, isNotNull, max, sql } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { DoubtfulTable, StoredSummary, StoreStatus } from '../../store';
import type { Session, SqlDialect } from '../driver';
import { files, tables } from '../schema';
import { run, select } from '../statements';
import { readSummaries, readTables } from '../tables/read-tables';
import { FILE_LABEL } from '../tables/stored-tables';
import { normalizedSource } from './normalized-source';
import type { Page, Source } from './source';

export type Contents = Omit<StoreStatus, 'schemaVersion' | 'pendingMigrations'>;

async function readContents(session: Session, version: string): Promise<Contents> {
  const { dialect } = session;
  const [ofFiles] = await run(
    session,
    select({
      saved: count(files.savedAt),
      lastSaved: sql<string | null>`${dialect.timestampText(max(files.savedAt))}`,
    }).from(files),
  );
  const [ofTables] = await run(
    session,
    select({
      tables: count(),
      cells: sql<number>`cast(coalesce(sum(${tables.cells}), 0) as bigint)`,
      migratedCells: sql<number>`cast(coalesce(sum(case when ${files.migrated} then ${tables.cells} end), 0) as bigint)`,
    })
      .from(tables)
      .innerJoin(files, eq(files.id, tables.fileId)),
  );
  const failures = await run(
    session,
    select({
      path: sql<string>`${files.path}`,
      code: sql<string>`${files.failureCode}`,
      reason: sql<string>`${files.failureReason}`,
      timestamp: sql<string>`${dialect.timestampText(files.failedAt)}`,
    })
      .from(files)
      .where(isNotNull(files.failedAt))
      .orderBy(dialect.sortable(files.path)),
  );
  return {
    files: ofFiles!.saved,
    ...ofTables!,
    lastSaved: ofFiles!.lastSaved,
    failures,
    doubtfulTables: version === '1.0' ? [] : await readDoubtfulTables(session),
    warnings: version === '1.0' || version === '1.1' ? [] : await readWarnings(session),
  };
}

async function readWarnings(session: Session): Promise<StoreStatus['warnings']> {
  const found = await run(
    session,
    select({ file: FILE_LABEL, warnings: files.warnings })
      .from(files)
      .where(isNotNull(files.warnings))
      .orderBy(session.dialect.sortable(FILE_LABEL)),
  );
  return found.flatMap(({ file, warnings }) => (JSON.parse(warnings!) as Warning[]).map((each) => ({ file, ...each })));
}

async function readDoubtfulTables(session: Session): Promise<DoubtfulTable[]> {
  const { sheet, name, range, confidence, doubts } = tables;
  const found = await run(
    session,
    select({ file: FILE_LABEL, sheet, name, range, confidence, doubts })
      .from(tables)
      .innerJoin(files, eq(files.id, tables.fileId))
      .where(isNotNull(doubts))
      .orderBy(session.dialect.sortable(FILE_LABEL), tables.id),
  );
  return found.map((table) => ({
    ...table,
    confidence: table.confidence ?? 1,
    doubts: JSON.parse(table.doubts!) as Doubt[],
  }));
}

/** What reading a database needs to know of its schema version. */
export interface VersionReader {
  source: Source;
  contents(session: Session): Promise<Contents>;
  tables(session: Session, conditions: Condition[], limit: number): AsyncIterable<Table[]>;
  summaries(session: Session, conditions: Condition[], page: Page): AsyncIterable<StoredSummary[]>;
}

/** Reads schema 1.0 or a later one. */
export function normalizedReader(dialect: SqlDialect, version: string): VersionReader {
  const source = normalizedSource(dialect, version);
  return {
    source,
    contents: (session) => readContents(session, version),
    tables: (session, conditions, limit) => readTables(session, source, conditions, limit),
    summaries: (session, conditions, page) => readSummaries(session, source, conditions, page),
  };
}
