export { EparseError, type ErrorCode } from '@eparse/core';
export type { Adapter, MigrateOptions, OpenOptions, Queue, SelectValue, Store } from '@eparse/store';
export type { Pattern, PatternPart } from '@eparse/store/sql';
export { type SQL, sql } from 'drizzle-orm';
export { defineAdapter } from './define-adapter';
export { formatPattern, type PatternSyntax } from './format-pattern';
export type { AdapterDefinition, Client, DatabaseDefinition, DialectDefinition, OpenMode } from './definition';

// For an adapter that brings its own connection, migration hooks or search.
export type { Migration, MigrationHooks, ViewChange } from '@eparse/migrations';
export {
  type Access,
  type Connection,
  createSearchIndex,
  type FullTextEngine,
  type Load,
  type Parameter,
  type Placeholders,
  type SearchIndex,
  type SelectLimits,
  type SelectOutcome,
  type Session,
} from '@eparse/store/sql';
