import type { Table } from '@eparse/core';
import type { Condition } from '../../filter/conditions';
import type { StoredSummary } from '../../store';
import type { Session, SqlDialect } from '../driver';
import { readSummaries, readTables } from '../tables/read-tables';
import { normalizedSource } from './normalized-source';
import type { Page } from './queries';
import type { Source } from './source';
import { type Contents, readContents } from './status';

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
