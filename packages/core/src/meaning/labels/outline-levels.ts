import type { LevelSpan } from '@eparse/workbook';

/** Returns a function that gives the outline level of a row or a column: 0 outside any group. */
export function createLevelFinder(levels: LevelSpan[] = []): (place: number) => number {
  if (levels.length === 0) return () => 0;
  return (place) => {
    let low = 0;
    let high = levels.length - 1;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (levels[middle]!.last < place) low = middle + 1;
      else high = middle;
    }
    const { first, last, level } = levels[low]!;
    return first <= place && place <= last ? level : 0;
  };
}
