// Keeps an answer small enough for a model's context, whatever a spreadsheet holds.

/** About 4,000 tokens. A page ends with the last item that fits. */
const MAX_PAGE_CHARACTERS = 12_000;
const MAX_TEXT_CHARACTERS = 300;

/** Cuts a long text, and says how much is missing. Other values pass. */
export function clip<Item>(value: Item, max = MAX_TEXT_CHARACTERS): Item | string {
  if (typeof value !== 'string' || value.length <= max) return value;
  const kept = value.slice(0, max).replace(/[\uD800-\uDBFF]$/, '');
  return `${kept}… (${value.length - kept.length} more characters)`;
}

/** The first `max` texts, each clipped, and a last one that counts the rest. */
export function clipList(texts: readonly string[], max: number): string[] {
  const kept = texts.slice(0, max).map((text) => clip(text));
  return texts.length > max ? [...kept, `… (${texts.length - max} more)`] : kept;
}

function isEmpty(value: unknown): boolean {
  if (value === null || value === undefined || value === '') return true;
  return typeof value === 'object' && Object.keys(value).length === 0;
}

/** The object without the fields that say nothing. */
export const compact = (fields: Record<string, unknown>): Record<string, unknown> =>
  Object.fromEntries(Object.entries(fields).filter(([, value]) => !isEmpty(value)));

export interface Page<Item> {
  items: Item[];
  hasMore: boolean;
}

/** The first `limit` items, or fewer if they are long, but never none. Hand in one more, to learn if there are more. */
export async function takePage<Item>(
  candidates: AsyncIterable<Item> | Iterable<Item>,
  limit: number,
): Promise<Page<Item>> {
  const items: Item[] = [];
  let characters = 0;
  for await (const item of candidates) {
    characters += JSON.stringify(item).length;
    if (items.length === limit || (items.length > 0 && characters > MAX_PAGE_CHARACTERS))
      return { items, hasMore: true };
    items.push(item);
  }
  return { items, hasMore: false };
}

/** What tells a model how to get the next page. */
export const describeNextPage = ({ items, hasMore }: Page<unknown>, offset: number): string | undefined =>
  hasMore ? `There are more. Call again with offset ${offset + items.length}.` : undefined;
