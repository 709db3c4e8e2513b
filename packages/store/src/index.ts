export { type Field, FIELDS, type Filter, type FilterValue, type Operator, OPERATORS } from './filter/filter';
export type {
  Failure,
  Fingerprint,
  Group,
  OpenOptions,
  QueryOptions,
  SaveOptions,
  SaveResult,
  Scope,
  Store,
  StoredRecord,
  StoreStatus,
} from './store';
export type { Job, Queue, TakenJob } from './queue';
