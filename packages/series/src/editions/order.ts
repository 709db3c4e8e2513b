import { groupBy } from '../collections';
import type { Outline } from '../families/outline';
import type { FileTables, Source } from './source';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** Periods are spelled so that they sort as text. */
export const comparePeriods = (one: string, other: string): number => Number(one > other) - Number(one < other);

/** Sorts the items that have a key among themselves, and leaves the others where they are. */
function sortWhereKnown<Item>(items: readonly Item[], keyOf: (item: Item) => string | null | undefined): Item[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  const known = keyed.filter(({ key }) => key).sort((one, other) => comparePeriods(one.key!, other.key!));
  let next = 0;
  return keyed.map(({ item, key }) => (key ? known[next++]!.item : item));
}

const lastPeriod = (tables: readonly Outline[]): string | undefined =>
  tables
    .flatMap(({ periods }) => periods.at(-1) ?? [])
    .sort()
    .at(-1);

/** Oldest first: by the date that they state, else by the periods of their tables, else by their names. */
export function inEditionOrder<Edition extends FileTables>(editions: readonly Edition[]): Edition[] {
  const bare = ({ source }: Edition): string => source.file.replace(/\.\w+$/, '');
  const named = editions.toSorted(
    (one, other) => byName(bare(one), bare(other)) || byName(one.source.file, other.source.file),
  );
  const byNamedPeriod = sortWhereKnown(named, ({ source }) => source.namedPeriod?.period);
  const byPeriods = sortWhereKnown(byNamedPeriod, ({ tables }) => lastPeriod(tables));
  return sortWhereKnown(byPeriods, ({ source }) => source.date?.period);
}

/**
 * For each file that holds exactly what another does, that other. Of equal files, the one with the shortest path is the
 * original. Two that differ in the periods of their names are not equal, if nothing else gives their figures a period.
 */
export function findCopies(sources: readonly Source[]): Map<Source, Source> {
  const originals = new Map<Source, Source>();
  const filled = sources.filter(({ tables }) => tables.length > 0);
  for (const equal of groupBy(filled, ({ tables }) => tables.map(({ digest }) => digest).join()).values()) {
    const periodOf = ({ namedPeriod, tables }: Source): string | null | undefined =>
      tables.every(({ periods }) => periods.length === 0) ? namedPeriod?.period : undefined;
    equal.sort(
      (one, other) =>
        Number(!one.namedPeriod) - Number(!other.namedPeriod) ||
        one.file.length - other.file.length ||
        byName(one.file, other.file),
    );
    for (const [original, ...copies] of groupBy(equal, (source) => periodOf(source) ?? periodOf(equal[0]!)).values())
      for (const copy of copies) originals.set(copy, original!);
  }
  return originals;
}
