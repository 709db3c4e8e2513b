import type { CrawlOutcome } from '@eparse/crawler';
import type { Store } from '@eparse/store';
import type { RunStats } from './run-stats';

/** Under `--strict`, a doubt does not go away because its file was skipped as unchanged. */
export class StoredDoubts {
  private readonly skipped = new Map<string, string>();

  constructor(private readonly strict = false) {}

  note(outcome: CrawlOutcome): void {
    if (!this.strict || outcome.status !== 'unchanged') return;
    const { name, location } = outcome.file;
    this.skipped.set(/^https?:/i.test(location) ? name : location, name);
  }

  /** Reports the doubts that the store has kept for the skipped files. */
  async report(store: Store, stats: RunStats): Promise<void> {
    if (this.skipped.size === 0) return;
    for (const table of (await store.status()).doubtfulTables) {
      const name = this.skipped.get(table.file);
      if (name !== undefined) stats.doubts(name, table);
    }
  }
}
