import { addTo, type Fact } from '@eparse/core/internal';
import { entryOf } from '../collections';
import { scaledValue } from '../figures';
import { BlockFollower } from '../lines/follow-blocks';
import { type Block, type Entry, isSerial, type Line, nameOf, ownLabel, type Track } from '../lines/line';
import { type Change, toChange } from './change';

/** A smaller relative difference is the noise of arithmetic. */
const NOISE = 1e-12;

/** Nobody types this many decimals. They are what an export has kept of a calculated figure. */
const MIN_EXPORTED_DECIMALS = 8;

const decimalsOf = ({ value }: Fact): number => /\.(\d+)$/.exec(String(value))?.[1]!.length ?? 0;

/** Half a unit of the last digit that a figure has. */
const roundingOf = (fact: Fact): number => (fact.scale * 10 ** -decimalsOf(fact)) / 2;

/** 1,234 thousand and 1.2 million are the same figure. */
function isSameFigure(before: Fact, now: Fact): boolean {
  const [old, fresh] = [scaledValue(before)!, scaledValue(now)!];
  const isExported = Math.min(decimalsOf(before), decimalsOf(now)) >= MIN_EXPORTED_DECIMALS;
  const rescaled = before.scale === now.scale ? 0 : roundingOf(before.scale > now.scale ? before : now);
  const rounding = isExported ? Math.max(roundingOf(before), roundingOf(now)) : rescaled;
  return Math.abs(fresh - old) <= rounding + NOISE * Math.abs(old);
}

const measureOf = ({ unit, scale }: Fact): string => [unit, scale !== 1 && `× ${scale}`].filter(Boolean).join(' ');

/** Each of a list's records has its own date, which may be corrected. In a table of periods, a new date is a new cell. */
const isDatedRecord = ({ row, column, fact }: Entry): boolean =>
  row.entries.every((entry) => entry.fact.period === fact.period) &&
  column.entries.length <= row.block.rows.length &&
  column.entries.some((entry) => entry.fact.period !== fact.period);

/** Compares the parts of one table in two editions. */
class TableDiff {
  readonly changes: Change[] = [];
  private readonly follower = new BlockFollower();
  private readonly reportedOnce = new Set<string>();
  private readonly pairedLines = new Set<Line>();

  constructor(
    private readonly before: readonly Block[],
    private readonly now: readonly Block[],
  ) {
    this.follower.follow(before);
    this.follower.follow(now);
  }

  run(): void {
    const [oldEntries, newEntries] = [this.before, this.now].map((blocks) =>
      blocks.flatMap(({ entries }) => entries),
    ) as [Entry[], Entry[]];
    const partners = new Map<Entry, Entry>();
    const left = new Set(oldEntries);
    const pair = (olds: Iterable<Entry>, news: Entry[], keyOf: (entry: Entry) => string | null): void => {
      const cells = new Map<Track, Map<Track, Map<string | null, Entry[]>>>();
      const cellOf = ({ row, column }: Entry): Map<string | null, Entry[]> =>
        entryOf(
          entryOf(cells, this.follower.trackOf(row), () => new Map()),
          this.follower.trackOf(column),
          () => new Map(),
        );
      for (const entry of olds) addTo(cellOf(entry), keyOf(entry), entry);
      for (const entry of news) {
        const partner = cellOf(entry).get(keyOf(entry))?.shift();
        if (partner && left.delete(partner)) partners.set(entry, partner);
      }
    };
    pair(oldEntries, newEntries, ({ fact }) => fact.period);
    pair(
      [...left].filter(isDatedRecord),
      newEntries.filter((entry) => !partners.has(entry) && isDatedRecord(entry)),
      () => null,
    );

    for (const [entry, partner] of partners) this.compare(partner, entry);
    this.listUnpaired(
      'added',
      newEntries.filter((entry) => !partners.has(entry)),
      oldEntries,
    );
    this.listUnpaired('removed', [...left], newEntries);
  }

  private compare(old: Entry, entry: Entry): void {
    const [before, now] = [old.fact, entry.fact];
    const isRenamed = this.compareLabels(old, entry, 'row');
    this.compareLabels(old, entry, 'column');
    if (before.value === null && now.value === null) {
      const isLabel = now.role === 'label' && entry.row.entries.length === 1;
      if (before.flag !== now.flag && !(isLabel && isRenamed)) this.changes.push(toChange('text', before, now));
    } else if (
      before.value === null ||
      now.value === null ||
      (before.value !== now.value && !isSameFigure(before, now))
    )
      this.changes.push(toChange('revised', before, now));
    else {
      if (before.value === now.value) this.reportOnce(before, now, measureOf(before), measureOf(now));
      this.reportOnce(before, now, before.flag, now.flag, now.period);
    }
    if (before.period !== now.period && !entry.row.entries.some(({ fact }) => fact.flag === now.period))
      this.reportOnce(before, now, before.period, now.period, now.row_label);
  }

  /** A unit or a mark such as `provisional` changes for many cells at once. The first of them stands for all. */
  private reportOnce(
    before: Fact,
    now: Fact,
    old: string | null,
    fresh: string | null,
    scope: string | null = null,
  ): void {
    if (old === fresh) return;
    const key = JSON.stringify([old, fresh, scope]);
    if (!this.reportedOnce.has(key)) this.changes.push({ ...toChange('text', before, now), old, new: fresh });
    this.reportedOnce.add(key);
  }

  private compareLabels(old: Entry, entry: Entry, axis: 'row' | 'column'): boolean {
    const [former, line] = [old[axis], entry[axis]];
    if (
      ownLabel(former) === ownLabel(line) &&
      (former.code === line.code || !former.code || !line.code || isSerial(line))
    )
      return false;
    if (!this.pairedLines.has(line)) {
      const labels = axis === 'row' ? { column_label: '' } : { row_label: '' };
      const names = { old: nameOf(former), new: nameOf(line) };
      this.changes.push({ ...toChange('renamed', old.fact, entry.fact), ...labels, ...names, period: null });
    }
    this.pairedLines.add(line);
    return true;
  }

  private listUnpaired(change: 'added' | 'removed', entries: readonly Entry[], others: readonly Entry[]): void {
    const periods = new Set(others.map(({ fact }) => fact.period));
    const tracks = new Set(
      others.flatMap(({ row, column }) => [this.follower.trackOf(row), this.follower.trackOf(column)]),
    );
    const wholeOf = ({ row, column, fact }: Entry): Change['whole'] => {
      if (others.length === 0) return 'table';
      if (!tracks.has(this.follower.trackOf(row))) return 'row';
      if (fact.period !== null && !periods.has(fact.period)) return 'period';
      return tracks.has(this.follower.trackOf(column)) ? null : 'column';
    };
    for (const entry of entries) {
      const [before, now] = change === 'added' ? [undefined, entry.fact] : [entry.fact, undefined];
      this.changes.push({ ...toChange(change, before, now), whole: wholeOf(entry) });
    }
  }
}

export function diffBlocks(before: readonly Block[], now: readonly Block[]): Change[] {
  const diff = new TableDiff(before, now);
  diff.run();
  return diff.changes;
}
