// What `@eparse/migrations` and `@eparse/adapter-kit` are built from. An adapter's author imports the kit instead.
import { ConnectionPool } from './connection-pool';
import type { SqlDialect } from './driver';
import type { StoreSetup } from './sql-store';

export type { Pattern, PatternPart } from '../filter/pattern';
export { movePythonRecords } from '../legacy/move-records';
export { isPythonIndex, PYTHON_COLUMNS, PYTHON_INDEXES } from '../legacy/python-source';
export { findAddedColumns, findPythonVersion, PYTHON_VERSIONS } from '../legacy/python-versions';
export { VIEW_1_0, viewQuery } from '../legacy/view-1.0';
export { compilerOf } from './compiler';
export { ConnectionPool };
export type { Access, Connection, Driver, Load, Parameter, Placeholders, Session, SqlDialect, SqlType } from './driver';
export { currentViewQuery } from './read/record-fields';
export type { SelectLimits, SelectOutcome } from './read/user-select';
export { recordedVersion, recordVersion, SCHEMA_VERSION, VERSION_TABLE } from './read/version';
export { schema, type Schema } from './schema';
export { runScript } from './script';
export { createSearchIndex } from './search/create-search-index';
export type { FullTextEngine, SearchDocument, TermQuery } from './search/full-text-engine';
export type { SavedFile, SearchIndex } from './search/search-index';
export { SqlStore, type StoreSetup } from './sql-store';
export { quoteName } from './statements';
export { now } from './timestamp';

/** @deprecated Use `ConnectionPool`. */
export class Database extends ConnectionPool {}
/** @deprecated Use `SqlDialect`. */
export type Dialect = SqlDialect;
/** @deprecated Use `StoreSetup`. */
export type Layout = StoreSetup;
