import type { CrawlOutcome, FoundFile, TableOutline } from '@eparse/crawler/internal';
import { fileNameOf } from '@eparse/serializer/internal';
import type { Terminal } from '../terminal/terminal';
import type { RunStats } from './run-stats';

/** A long report has a subtotal every few rows, and the first ones show how they were found. */
const MAX_REASONS = 20;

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

  /** With `-v`, says on standard error why a table's columns and rows have their roles. */
  reasons({ name }: FoundFile, sheet: string, lines: string[]): void {
    if (!this.verbose) return;
    const more = lines.length > MAX_REASONS ? [`has ${lines.length - MAX_REASONS} more such rows`] : [];
    for (const line of [...lines.slice(0, MAX_REASONS), ...more])
      this.terminal.note(`${fileNameOf(name)} ${sheet} ${line}`);
  }

  /** Reports whether a file was stored, skipped, removed or failed. */
  outcome(outcome: CrawlOutcome): void {
    const { terminal, stats } = this;
    switch (outcome.status) {
      case 'failed':
        return stats.fail(outcome.error);
      case 'stored':
        this.file(outcome.file);
        for (const table of outcome.tables) {
          this.table(outcome.file, table);
          this.reasons(outcome.file, table.summary.sheet, table.reasons);
        }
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
