import { resolve } from 'node:path';
import type { Value } from '@eparse/core';
import type { Warn } from '@eparse/serializer/internal';
import type { Batch, Rows } from '../rows';

const SOURCE_COLUMNS = ['source_file', 'source_sheet', 'source_range'];

/** The sources that a ledger names in the columns which `combine` gives it. Their rows are not added again. */
export class KnownSources {
  /** Whether the ledger has each of `SOURCE_COLUMNS`. */
  private readonly hasColumn: boolean[];
  private readonly keys = new Set<string>();

  constructor(header: readonly string[]) {
    this.hasColumn = SOURCE_COLUMNS.map((name) => header.includes(name));
  }

  /** Whether the ledger's rows are worth reading. */
  get areNamed(): boolean {
    return this.hasColumn[0]!;
  }

  /** Takes in one of the ledger's rows. */
  add(valueOf: (column: string) => Value | undefined): void {
    const key = this.toKey(SOURCE_COLUMNS.map((name, at) => (this.hasColumn[at] ? valueOf(name) : null)));
    if (key !== undefined) this.keys.add(key);
  }

  /** `ledger` is its path, for the warning. */
  leaveOut(rows: Rows, ledger: string, warn: Warn): Rows {
    if (this.keys.size === 0) return rows;
    const places = SOURCE_COLUMNS.map((name) => rows.columns.indexOf(name));
    const isNew = (batch: Batch, index: number): boolean => {
      const row = batch.read(index);
      const source =
        places[0]! < 0 ? (rows.source ?? []) : places.map((place) => (place < 0 ? null : row.value(place)));
      if (!this.keys.has(this.toKey(source) ?? '')) return true;
      const message = `${ledger} already has the rows of ${String(source[0])}, so they are not added again. If these are other rows, give that file another name.`;
      warn({ code: 'already-appended', message });
      return false;
    };
    async function* batches(): AsyncGenerator<Batch> {
      for await (const batch of rows.batches) {
        const kept = Array.from({ length: batch.length }, (_, index) => index).filter((index) => isNew(batch, index));
        yield { length: kept.length, read: (index) => batch.read(kept[index]!) };
      }
    }
    return { ...rows, batches: batches() };
  }

  /** A table that has grown since is the same source, so only its first cell counts. Standard input has no name. */
  private toKey(source: (Value | undefined)[]): string | undefined {
    const [file, sheet, range] = this.hasColumn.map((has, at) => (has ? String(source[at] ?? '') : ''));
    return !file || file === '-' ? undefined : [resolve(file), sheet, range!.split(':')[0]].join('\n');
  }
}
