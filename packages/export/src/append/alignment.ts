import { CellKind, type Value } from '@eparse/core/internal';
import { matchColumns, type Row, type Warn } from '@eparse/serializer/internal';
import type { Batch, Rows } from '../rows';

const quoted = (names: readonly string[]): string => names.map((name) => JSON.stringify(name)).join(', ');

const sharedCount = (header: readonly string[], names: readonly string[]): number =>
  matchColumns(header, names).filter((place) => place >= 0).length;

/** Of several headers, the one that shares most of `names`, if that is half of the narrower; of equals, the last. */
export function bestFit<T extends { columns: readonly string[] }>(
  candidates: Iterable<T>,
  names: readonly string[],
): T | undefined {
  let [best, bestScore]: [T | undefined, number] = [undefined, 0];
  for (const candidate of candidates) {
    const width = candidate.columns.filter(Boolean).length;
    const shared = sharedCount(candidate.columns, names);
    const score = shared / (width + names.length - shared);
    if (shared > 0 && 2 * shared >= Math.min(width, names.length) && score >= bestScore)
      [best, bestScore] = [candidate, score];
  }
  return best;
}

/** Puts new columns under a header that exists, by name. Those that it lacks follow at the end. */
export class Alignment {
  readonly added: string[];
  /** The header, then `added`. */
  readonly columns: string[];
  /** For each of `columns`, its place among the new ones, or -1. */
  readonly sources: number[];

  constructor(
    private readonly header: readonly string[],
    names: readonly string[],
  ) {
    const matches = matchColumns(names, header);
    const matched = new Set(matches);
    const unmatched = [...names.keys()].filter((index) => !matched.has(index));
    this.added = unmatched.map((index) => names[index]!);
    this.columns = [...header, ...this.added];
    this.sources = [...matches, ...unmatched];
  }

  /** `filled` are the columns that the new rows lack, and that are not blank all the same. */
  warnOfDifferences(place: string, warn: Warn, filled?: ReadonlySet<string>): void {
    const missing = this.header.filter(
      (name, column) => name !== '' && !filled?.has(name) && this.sources[column]! < 0,
    );
    if (this.added.length > 0)
      warn({ code: 'headers-differ', message: `${place} gains ${quoted(this.added)}, blank in its earlier rows.` });
    if (missing.length > 0)
      warn({ code: 'headers-differ', message: `${place} has ${quoted(missing)}, blank in the new rows.` });
  }

  arrange({ name, batches }: Rows): Rows {
    const row = new ArrangedRow(this.sources);
    async function* arranged(): AsyncGenerator<Batch> {
      for await (const batch of batches) yield { length: batch.length, read: (index) => row.take(batch.read(index)) };
    }
    return { name, columns: this.columns, batches: arranged() };
  }
}

class ArrangedRow implements Row {
  readonly kinds: Uint8Array;
  readonly numbers: Float64Array;
  private source!: Row;

  constructor(private readonly sources: number[]) {
    this.kinds = new Uint8Array(sources.length).fill(CellKind.Blank);
    this.numbers = new Float64Array(sources.length);
  }

  take(source: Row): this {
    this.source = source;
    this.sources.forEach((from, column) => {
      if (from < 0) return;
      this.kinds[column] = source.kinds[from]!;
      this.numbers[column] = source.numbers[from]!;
    });
    return this;
  }

  text(column: number): string {
    return this.sources[column]! < 0 ? '' : this.source.text(this.sources[column]!);
  }

  value(column: number): Value {
    return this.sources[column]! < 0 ? null : this.source.value(this.sources[column]!);
  }
}
