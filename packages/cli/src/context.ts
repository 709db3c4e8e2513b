import type { Database } from './endpoints/database';
import type { Terminal } from './terminal/terminal';

/** What a command is handed besides its settings. */
export interface Context {
  version: string;
  databases: readonly Database[];
  terminal: Terminal;
  /** The files that the search for spreadsheets did not take, by extension. The summary counts them. */
  passedOver?: Record<string, number>;
  /** Aborted by Ctrl-C, and when the reader of the results has gone. */
  signal: AbortSignal;
  /**
   * Keeps the command running if standard output closes, as under `| head`. For results that go to a file or database.
   */
  outliveStdout(): void;
}
