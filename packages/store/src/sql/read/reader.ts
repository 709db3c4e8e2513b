import type { Doubt, Table, Warning } from '@eparse/core';
import { count, eq, isNotNull, max, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Condition } from '../../filter/conditions';
import type { DoubtfulTable, Failure, StoredSummary, StoreStatus } from '../../store';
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
  const lastSaved = sql<string | null>`${dialect.timestampText(max(files.savedAt))}`;
  const [ofFiles] = await run(session, select({ files: count(files.savedAt), lastSaved }).from(files));
  const sum = (value: SQLWrapper): SQL<number> => sql`cast(coalesce(sum(${value}), 0) as bigint)`;
  const migratedCells = sum(sql`case when ${files.migrated} then ${tables.cells} end`);
  const counts = select({ tables: count(), cells: sum(tables.cells), migratedCells }).from(tables);
  const [ofTables] = await run(session, counts.innerJoin(files, eq(files.id, tables.fileId)));
  const timestamp = dialect.timestampText(files.failedAt);
  const failed = select({ path: files.path, code: files.failureCode, reason: files.failureReason, timestamp });
  const failures = failed.from(files).where(isNotNull(files.failedAt)).orderBy(dialect.sortable(files.path));
  return {
    ...{ files: ofFiles!.files, ...ofTables!, lastSaved: ofFiles!.lastSaved },
    failures: (await run(session, failures)) as Failure[],
    doubtfulTables: version === '1.0' ? [] : await readDoubtfulTables(session),
    warnings: version === '1.0' || version === '1.1' ? [] : await readWarnings(session),
  };
}

async function readWarnings(session: Session): Promise<StoreStatus['warnings']> {
  const query = select({ file: FILE_LABEL, warnings: files.warnings }).from(files).where(isNotNull(files.warnings));
  const found = await run(session, query.orderBy(session.dialect.sortable(FILE_LABEL)));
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
