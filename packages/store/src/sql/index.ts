// What `@eparse/migrations` and `@eparse/adapter-kit` are built from. An adapter's author imports the kit instead.
export type { Pattern, PatternPart } from '../filter/pattern';
export { movePythonRecords } from '../legacy/move-records';
export { adoptTypedTables } from '../legacy/older-typed-tables';
export { isPythonIndex, PYTHON_COLUMNS, PYTHON_INDEXES } from '../legacy/python-source';
export { findAddedColumns, findPythonVersion, PYTHON_VERSIONS } from '../legacy/python-source';
export { VIEW_1_0 } from '../legacy/view-1.0';
export { ConnectionPool } from './connection-pool';
export type { Access, Connection, Driver, Load, Placeholders, Session, SqlDialect, SqlType } from './driver';
export { findMentions } from './read/leave-out';
export type { SelectLimits, SelectOutcome } from './read/user-select';
export { recordedVersion, recordVersion, SCHEMA_VERSION, VERSION_TABLE } from './read/version';
export { schema } from './schema';
export {
  createSearchIndex,
  type FullTextEngine,
  hasPairs,
  type SearchIndex,
  type TermQuery,
} from './search/search-index';
export { SqlStore } from './sql-store';
export { MAX_PARAMETERS, quoteName, runScript } from './statements';
export { now } from './statements';
export type { Parameter, SearchDocument } from './values';
export { createFactsView, recordsViewQuery } from './views';
export { completeTables } from './write/complete-table';
