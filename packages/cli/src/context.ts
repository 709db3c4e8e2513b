import type { Database } from './endpoints/database';
import type { Terminal } from './terminal/terminal';

/** What a command is handed besides its settings. */
export interface Context {
  version: string;
  databases: readonly Database[];
  terminal: Terminal;
  /** Aborted by Ctrl-C, and when the reader of the results has gone. */
  signal: AbortSignal;
  /** Says that the results go somewhere else than standard output, so that its closing must not lose them. */
  outliveStdout(): void;
}
