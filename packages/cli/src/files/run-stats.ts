import type { EparseError, TableSummary, Warning } from '@eparse/core';
import type { FoundFile } from '@eparse/crawler';
import type { Context } from '../context';
import { UsageError } from '../grammar/usage-error';
import { Progress } from '../terminal/progress';
import { counted, duration, grouped } from '../terminal/wording';

/** How doubts are reported. */
export interface DoubtSettings {
  strict?: boolean;
  verbose?: number | boolean;
}

/** A table that a rule asks for is not there. It has no doubts to show that, but `--strict` must not let it pass. */
const MISSING_TABLE_WARNINGS = ['anchor-not-found', 'empty-range'];

const MAX_EXTENSIONS_SHOWN = 8;

function describePassedOver(counts: Record<string, number>): string | undefined {
  const entries = Object.entries(counts).sort(([, a], [, b]) => b - a);
  if (entries.length === 0) return undefined;
  const total = entries.reduce((sum, [, count]) => sum + count, 0);
  const kinds = entries
    .slice(0, MAX_EXTENSIONS_SHOWN)
    .map(([extension, count]) => `${grouped(count)} ${extension || 'without an extension'}`);
  if (entries.length > kinds.length) kinds.push('others');
  return `passed over ${counted(total, 'file')}: ${kinds.join(', ')}. To read some, name them with --include.`;
}

/** Follows a run over files: reports each one's warnings or error, moves the bar, and sums up. */
export class RunStats {
  tables = 0;
  cells = 0;
  unchanged = 0;
  pruned = 0;
  private failed = 0;
  private doubtful = 0;
  private missing = 0;
  private uncalculated = 0;
  readonly progress: Progress;

  constructor(
    private readonly context: Context,
    private readonly total: number | undefined,
    private readonly settings: DoubtSettings,
  ) {
    this.progress = new Progress(context.terminal, total);
  }

  get succeeded(): number {
    return this.progress.done - this.failed;
  }

  /** Counts a table that was found, and reports its doubts. */
  table(file: FoundFile, table: Pick<TableSummary, 'sheet' | 'range' | 'doubts'>): void {
    this.tables++;
    this.doubts(file.name, table);
  }

  /** `columns-changed` is always reported. Other doubts need `-v` or `--strict`, since a large crawl has many. */
  doubts(file: string, { sheet, range, doubts = [] }: Pick<TableSummary, 'sheet' | 'range' | 'doubts'>): void {
    const { strict, verbose } = this.settings;
    if (doubts.length > 0) this.doubtful++;
    for (const { code, message } of doubts) {
      if (strict || verbose || code === 'columns-changed')
        this.context.terminal.warn({ message: `${sheet}!${range}: ${message} (${code})` }, file);
    }
  }

  done(file: FoundFile, warnings: readonly Warning[]): void {
    this.progress.done++;
    this.missing += warnings.filter(({ code }) => MISSING_TABLE_WARNINGS.includes(code)).length;
    if (warnings.some(({ code }) => code === 'uncalculated-formulas')) this.uncalculated++;
    for (const warning of warnings) this.context.terminal.warn(warning, file.name);
  }

  fail(error: EparseError): void {
    // Some options, such as an encoding's name, are only tried on the first file that needs them.
    if (error.code === 'bad-option' && this.total !== undefined) throw new UsageError(error.reason);
    this.progress.done++;
    this.failed++;
    this.context.terminal.fail(error.message, error);
  }

  /** Reports the outcomes that are errors, and passes on the others. */
  async *successes<Success extends object>(
    outcomes: AsyncIterable<Success | { error: EparseError }>,
  ): AsyncGenerator<Exclude<Success, { error: EparseError }>> {
    for await (const outcome of outcomes) {
      if ('error' in outcome) this.fail(outcome.error);
      else yield outcome as Exclude<Success, { error: EparseError }>;
    }
  }

  /** Takes the bar away, and on a terminal leaves one line in its place. */
  finish(): void {
    const { progress, tables, cells, doubtful, unchanged, pruned } = this;
    const { terminal, signal } = this.context;
    progress.stop();
    const parts = [
      tables > 0 && counted(tables, 'table'),
      cells > 0 && counted(cells, 'cell'),
      doubtful > 0 && `${grouped(doubtful)} doubtful`,
      unchanged > 0 && `${grouped(unchanged)} unchanged`,
      pruned > 0 && `${grouped(pruned)} pruned`,
      terminal.errors > 0 && `${grouped(terminal.errors)} failed`,
    ].filter(Boolean);
    const files = `${signal.aborted ? 'stopped after ' : ''}${counted(progress.done, 'file')}`;
    terminal.remark(`${files} in ${duration(progress.seconds)}${parts.length > 0 ? `: ${parts.join(', ')}` : ''}`);
    const passedOver = describePassedOver(this.context.passedOver ?? {});
    if (passedOver) terminal[this.settings.verbose ? 'note' : 'remark'](passedOver);
    if (this.settings.strict) this.failOnDoubts();
  }

  private failOnDoubts(): void {
    const { doubtful, missing, uncalculated } = this;
    const faults = [
      doubtful > 0 && `${counted(doubtful, 'table')} with doubts`,
      missing > 0 && `${counted(missing, 'table')} not found`,
      // A file without tables has none to carry the doubt.
      uncalculated > 0 && `${counted(uncalculated, 'file')} with uncalculated formulas`,
    ].filter(Boolean);
    if (faults.length === 0) return;
    this.context.terminal.fail(`--strict does not pass: ${faults.join(', ')}. "eparse report" shows the sheets.`);
  }
}

/** Runs `work` under a progress bar. A worker has no `total`. */
export async function withRunStats(
  context: Context,
  total: number | undefined,
  work: (stats: RunStats) => Promise<void>,
  settings: DoubtSettings = {},
): Promise<void> {
  const stats = new RunStats(context, total, settings);
  try {
    await work(stats);
  } catch (error) {
    if (!context.signal.aborted) {
      stats.progress.stop();
      throw error;
    }
  }
  stats.finish();
}
