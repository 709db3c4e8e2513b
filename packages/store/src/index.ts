export type { Adapter, MigrateOptions, OpenOptions } from './adapter';
export { type Field, FIELDS, type Filter, type FilterValue, type Operator, OPERATORS } from './filter/filter';
export type { Job, Queue, TakenJob } from './queue';
export type { SearchHit, SearchOptions } from './search';
export type {
  DoubtfulTable,
  Failure,
  Fingerprint,
  Group,
  LooseValue,
  Place,
  PlainColumn,
  QueryOptions,
  SaveOptions,
  SaveResult,
  Scope,
  SelectOptions,
  SelectResult,
  SelectValue,
  Store,
  StoredFile,
  StoredRecord,
  StoredSheet,
  StoredSource,
  StoredSummary,
  StoreStatus,
  TypedTable,
} from './store';
