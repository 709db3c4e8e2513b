import type { Span } from '@eparse/workbook';

/** How many items at the start of a sorted list pass the test. */
export function countWhile(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Translates between a sheet's rows or columns and their places once the hidden ones are closed up. */
export class HiddenAxis {
  private readonly spans: Span[] = [];
  /** How many are hidden before each span, and at the end, in all. */
  private readonly hiddenBefore = [0];

  constructor(hidden: Span[]) {
    for (const span of hidden.toSorted((a, b) => a.first - b.first)) {
      const first = Math.max(span.first, (this.spans.at(-1)?.last ?? -1) + 1);
      if (first > span.last) continue;
      this.spans.push({ first, last: span.last });
      this.hiddenBefore.push(this.hiddenBefore.at(-1)! + span.last - first + 1);
    }
  }

  /** The number of visible places before `place`, which is also where it lands if it is visible. */
  toVisible(place: number): number {
    const passed = countWhile(this.spans.length, (index) => this.spans[index]!.last < place);
    return Math.min(place, this.spans[passed]?.first ?? place) - this.hiddenBefore[passed]!;
  }

  isHidden(place: number): boolean {
    return this.toVisible(place + 1) === this.toVisible(place);
  }

  toSheet(visible: number): number {
    const passed = countWhile(
      this.spans.length,
      (index) => this.spans[index]!.first - this.hiddenBefore[index]! <= visible,
    );
    return visible + this.hiddenBefore[passed]!;
  }
}
