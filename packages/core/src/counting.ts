export function count<T>(items: T[], test: (item: T) => boolean): number {
  let sum = 0;
  for (let index = 0; index < items.length; index++) if (test(items[index]!)) sum++;
  return sum;
}

/** Whether more than half of the items pass. */
export const most = <T>(items: T[], test: (item: T) => boolean): boolean => 2 * count(items, test) > items.length;

/** NaN if there are no numbers. */
export const median = (numbers: readonly number[]): number =>
  Float64Array.from(numbers).sort()[numbers.length >> 1] ?? NaN;

export function addTo<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  if (!lists.get(key)?.push(item)) lists.set(key, [item]);
}
