import { addTo } from '@eparse/core/internal';

/** The value under a key, which `create` makes if there is none yet. */
export function entryOf<Key, Value>(map: Map<Key, Value>, key: Key, create: () => NoInfer<Value>): Value {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}

export function groupBy<Key, Item>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) addTo(groups, keyOf(item), item);
  return groups;
}

/** Of equally common items, the first. */
export function commonest<Item>(items: Iterable<Item>): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  let best: [Item, number] | undefined;
  for (const entry of counts) if (!best || entry[1] > best[1]) best = entry;
  return best?.[0];
}

/** A set, or the keys of a map. */
export type Keys<Key> = Pick<ReadonlySet<Key>, 'size' | 'has'> & { keys(): Iterable<Key> };

export function countShared<Key>(one: Keys<Key>, other: Keys<Key>): number {
  if (one.size > other.size) return countShared(other, one);
  let shared = 0;
  for (const key of one.keys()) if (other.has(key)) shared++;
  return shared;
}

/** The share of the smaller set that the larger holds too. */
export const containment = <Key>(one: Keys<Key>, other: Keys<Key>): number =>
  countShared(one, other) / (Math.min(one.size, other.size) || 1);

/** The Dice coefficient: 1 for equal sets, 0 for sets that share nothing. */
export const dice = <Key>(one: Keys<Key>, other: Keys<Key>): number =>
  (2 * countShared(one, other)) / (one.size + other.size || 1);

/** Takes the first of `wanted` that is still free, or else numbers the first: `Other (2)`. */
export function takeName(taken: Map<string, number>, wanted: readonly string[]): string {
  const base = wanted.find((name) => !taken.has(name)) ?? wanted[0]!;
  let name = base;
  while (taken.has(name)) {
    const count = taken.get(base)! + 1;
    taken.set(base, count);
    name = `${base} (${count})`;
  }
  taken.set(name, 1);
  return name;
}
