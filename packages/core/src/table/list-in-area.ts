import type { Area, Position } from '@eparse/workbook';

/** The items that lie in an area, of a list in reading order. It looks only at those in the area's rows. */
export function listInArea<T extends Position>(items: readonly T[] = [], { top, left, bottom, right }: Area): T[] {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (items[middle]!.row < top) low = middle + 1;
    else high = middle;
  }
  const inside: T[] = [];
  for (let index = low; index < items.length && items[index]!.row <= bottom; index++)
    if (items[index]!.column >= left && items[index]!.column <= right) inside.push(items[index]!);
  return inside;
}
