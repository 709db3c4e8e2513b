import { columnKey } from '@eparse/core/internal';

/** For each of `names`, its place among `known`, or -1. No place is given twice, and an exact match goes first. */
export function matchColumns(known: readonly string[], names: readonly string[]): number[] {
  const places = names.map(() => -1);
  const taken = new Set<number>();
  for (const toKey of [(name: string): string => name, columnKey]) {
    const free = new Map<string, number[]>();
    known.forEach((name, place) => {
      if (taken.has(place)) return;
      const key = toKey(name);
      if (!free.get(key)?.push(place)) free.set(key, [place]);
    });
    names.forEach((name, index) => {
      if (places[index] === -1) taken.add((places[index] = free.get(toKey(name))?.shift() ?? -1));
    });
  }
  return places;
}
