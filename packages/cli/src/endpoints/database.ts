import type { OpenOptions, Queue, Store } from '@eparse/store';

export interface Adapter {
  open(target: string, options?: OpenOptions): Promise<Store>;
  migrate(
    target: string,
    options?: { steps?: readonly string[]; dryRun?: boolean; onApplied?: (step: string) => void },
  ): Promise<string[]>;
  openQueue?(target: string): Promise<Queue>;
}

/** A kind of database that `-i` and `-o` can name. */
export interface Database {
  /** What its URIs have before `://`. */
  schemes: readonly string[];
  /** For a database in a file: the extensions of plain paths. Its adapter is handed a path, not a URI. */
  extensions?: readonly string[];
  load(): Promise<{ adapter: Adapter }>;
}
