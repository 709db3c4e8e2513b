import type { Queue } from './queue';
import type { Store } from './store';

export interface OpenOptions {
  /** Create and change nothing. The database must exist, and may be in one of Python eparse's layouts. */
  readOnly?: boolean;
}

export interface MigrateOptions {
  /** Apply only these steps. By default, all that are pending. */
  steps?: readonly string[];
  /** Change nothing, and resolve to the steps that would be applied. */
  dryRun?: boolean;
  /** Called as each step is committed, since a later one may fail. */
  onApplied?: (step: string) => void;
}

/** All that the command line needs of a kind of database. `target` is a path or a URL. */
export interface Adapter {
  /** What its URLs have before `://`. The command line needs this of an adapter that `--adapter` loads. */
  schemes?: readonly string[];
  /** For a database in a file: the extensions of plain paths, such as `.db`. `target` is then always a path. */
  extensions?: readonly string[];
  /** False for an engine that Python eparse never ran on. The contract tests then skip its layouts. */
  readsPythonLayouts?: boolean;
  /** The methods of its stores that reject with `unsupported`. The contract tests skip them. */
  lacks?(): ('search' | 'select')[];
  /** Unless the database is opened for reading only, eparse's tables are created where there are none. */
  open(target: string, options?: OpenOptions): Promise<Store>;
  /** Brings a database up to date, and resolves to the names of the steps applied. */
  migrate(target: string, options?: MigrateOptions): Promise<string[]>;
  openQueue?(target: string): Promise<Queue>;
}
