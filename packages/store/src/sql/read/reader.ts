import type { Table } from '@eparse/core';
import type { Condition } from '../../filter/conditions';
import type { StoredSummary } from '../../store';
import type { Session, SqlDialect } from '../driver';
import { readSummaries, readTables } from '../tables/read-tables';
import { normalizedSource } from './normalized-source';
import type { Page } from './queries';
import { RECORD_FIELDS, RECORD_FIELDS_1_0 } from './record-fields';
import type { Source } from './source';
import { type Contents, readContents, readDoubtfulTables } from './status';

/** What reading a database needs to know of its schema version. */
export interface VersionReader {
  source: Source;
  contents(session: Session): Promise<Contents>;
  tables(session: Session, conditions: Condition[], limit: number): AsyncIterable<Table[]>;
  summaries(session: Session, conditions: Condition[], page: Page): AsyncIterable<StoredSummary[]>;
}

/** Reads schema 1.0 or a later one. */
export function normalizedReader(dialect: SqlDialect, version: string): VersionReader {
  const hasRoles = version !== '1.0';
  const source = normalizedSource(dialect, hasRoles ? RECORD_FIELDS : RECORD_FIELDS_1_0);
  return {
    source,
    contents: async (session) => ({
      ...(await readContents(session)),
      doubtfulTables: hasRoles ? await readDoubtfulTables(session) : [],
    }),
    tables: (session, conditions, limit) => readTables(session, { source, hasRoles }, conditions, limit),
    summaries: (session, conditions, page) => readSummaries(session, { source, hasRoles }, conditions, page),
  };
}
