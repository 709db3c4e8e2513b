import { setImmediate } from 'node:timers/promises';
import { EparseError, type Table } from '@eparse/core';
import {
  Catalogue,
  type Family,
  type FamilySummary,
  largestFirst,
  type Shelf,
  summarizeFamily,
} from '@eparse/series/internal';
import type { Store } from '@eparse/store';
import type { Call } from '../tool';

/** A family without its facts. */
export interface FamilyEntry {
  summary: FamilySummary;
  seriesNames: string[];
  shelf: Shelf<number>;
}

async function loadTable(store: Store, id: number): Promise<Table> {
  // SQLite never waits, so the server would else answer nothing meanwhile.
  await setImmediate();
  for await (const table of store.tables({ id })) return table;
  throw new EparseError('database', 'the database changed while it was read. Call again.');
}

export async function buildShelf(shelf: Shelf<number>, { store, signal }: Call): Promise<Family[]> {
  const tables: Table[] = [];
  for (const id of shelf.handles) {
    signal.throwIfAborted();
    tables.push(await loadTable(store, id));
  }
  return shelf.build(tables);
}

/** The families of one version of a store. A call that its client gives up on leaves its work to the next. */
export class SeriesIndex {
  private readonly catalogue = new Catalogue<number>();
  private readonly entries: FamilyEntry[] = [];
  private unread: number[] | undefined;
  private unbuilt: Shelf<number>[] | undefined;
  private turn: Promise<unknown> = Promise.resolve();

  constructor(readonly version: string) {}

  /** Largest first. */
  list(call: Call): Promise<FamilyEntry[]> {
    const listed = this.turn.then(() => this.complete(call));
    this.turn = listed.catch(() => {});
    return listed;
  }

  private async complete(call: Call): Promise<FamilyEntry[]> {
    const { store, scope, signal } = call;
    if (!this.unread) {
      const ids: number[] = [];
      for await (const { id, file, sheet } of store.summaries()) if (scope.has(file, sheet)) ids.push(id);
      this.unread = ids.reverse();
    }
    for (let id; (id = this.unread.at(-1)) !== undefined; this.unread.pop()) {
      signal.throwIfAborted();
      this.catalogue.add(await loadTable(store, id), id);
    }
    this.unbuilt ??= this.catalogue.shelves().reverse();
    for (let shelf; (shelf = this.unbuilt.at(-1)); this.unbuilt.pop())
      for (const family of await buildShelf(shelf, call))
        this.entries.push({
          summary: summarizeFamily(family),
          seriesNames: family.series.map(({ name }) => name),
          shelf,
        });
    return this.entries.toSorted((one, other) => largestFirst(one.summary, other.summary));
  }
}
