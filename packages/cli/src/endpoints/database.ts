import type { Adapter } from '@eparse/store';

/** A kind of database that `-i` and `-o` can name. */
export interface Database {
  /** What its URIs have before `://`. */
  schemes: readonly string[];
  /** For a database in a file: the extensions of plain paths. Its adapter is handed a path, not a URI. */
  extensions?: readonly string[];
  load(): Promise<{ adapter: Adapter }>;
}
