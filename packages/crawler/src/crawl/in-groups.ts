/** A group is complete this long after its first item came, or at this length. */
const MAX_WAIT_MILLISECONDS = 400;
const MAX_ITEMS = 32;

/**
 * Gathers the items that come close together. One that `endsGroup` waits for no others. The first groups are short,
 * so that a mistake shows at once.
 */
export async function* inGroups<T>(items: AsyncIterator<T>, endsGroup: (item: T) => boolean): AsyncGenerator<T[]> {
  let limit = 1;
  let next: Promise<IteratorResult<T>> | undefined;
  for (let first; !(first = await (next ?? items.next())).done;) {
    const group = [first.value];
    let timer: NodeJS.Timeout | undefined;
    const late = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, MAX_WAIT_MILLISECONDS, undefined)));
    for (next = undefined; group.length < limit && !endsGroup(group.at(-1)!); next = undefined) {
      // A failure is thrown in its turn, after the items before it.
      const result = await Promise.race([(next = items.next()), late]).catch(() => undefined);
      if (!result || result.done) break;
      group.push(result.value);
    }
    clearTimeout(timer);
    limit = Math.min(2 * limit, MAX_ITEMS);
    yield group;
  }
}
