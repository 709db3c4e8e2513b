import type { CrawlOutcome, FoundFile, TableOutline } from '@eparse/crawler';
import { fileNameOf } from '@eparse/serializer';
import type { Terminal } from '../terminal/terminal';
import type { RunStats } from './run-stats';

/** Prints what Python eparse does for a parsed file: its name and, with `-v`, a line for each table. */
export class FileReporter {
  constructor(
    private readonly terminal: Terminal,
    private readonly stats: RunStats,
    private readonly verbose: boolean,
  ) {}

  file({ name }: FoundFile): void {
    if (this.verbose || !this.terminal.stdoutIsTaken) this.terminal.print(fileNameOf(name));
  }

  table(file: FoundFile, { summary, height, width, corner }: TableOutline): void {
    const { name, range, sheet } = summary;
    this.stats.table(file, summary);
    this.detail(file, `table ${name} (${height}, ${width}) found at ${corner ?? range.split(':')[0]} in ${sheet}`);
  }

  /** Reports whether a file was stored, skipped, removed or failed. */
  outcome(outcome: CrawlOutcome): void {
    const { terminal, stats } = this;
    switch (outcome.status) {
      case 'failed':
        return stats.fail(outcome.error);
      case 'stored':
        this.file(outcome.file);
        for (const table of outcome.tables) this.table(outcome.file, table);
        stats.cells += outcome.cells;
        return stats.done(outcome.file, outcome.warnings);
      case 'unchanged':
        this.file(outcome.file);
        this.detail(outcome.file, 'is unchanged, and was skipped (--force parses it again)');
        stats.unchanged++;
        return stats.done(outcome.file, outcome.warnings);
      case 'pruned':
        stats.pruned++;
        return terminal.note(`pruned ${outcome.file.name}`);
      case 'not-pruned':
        return terminal.warn(outcome.warning, outcome.folder);
    }
  }

  private detail({ name }: FoundFile, text: string): void {
    if (this.verbose) this.terminal.print(`${fileNameOf(name)} ${text}`);
  }
}
