/** Neighbouring columns that are in use. */
export interface Run {
  left: number;
  right: number;
}

/** A run that is inserted moves all those after it. Beyond so many, sorting once at the end keeps the cost in bounds. */
const MAX_RUNS_KEPT_IN_ORDER = 200;

/** The last run that starts at or before a column, or else the first. */
export function runAt(runs: Run[], column: number): number {
  let low = 0;
  for (let high = runs.length - 1; low < high;) {
    const middle = (low + high + 1) >>> 1;
    if (runs[middle]!.left <= column) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Joins the columns that cells cover into runs, which have blank columns between them. */
export class ColumnRuns {
  /** From left to right. */
  private list: Run[] = [];
  /** The cells that came after `MAX_RUNS_KEPT_IN_ORDER` was reached. */
  private readonly unsorted: Run[] = [];
  /** The place of the run that the last cell fell in. Most cells fall in the same one. */
  private place = 0;

  add(left: number, right: number): void {
    const { list, place } = this;
    if (place < list.length && left >= list[place]!.left && right <= list[place]!.right) return;
    if (list.length < MAX_RUNS_KEPT_IN_ORDER) this.join(left, right);
    else this.unsorted.push({ left, right });
  }

  /** The runs, from left to right. */
  finish(): Run[] {
    if (this.unsorted.length > 0) {
      const all = this.list.concat(this.unsorted).sort((a, b) => a.left - b.left);
      this.list = [];
      for (const { left, right } of all) this.join(left, right);
    }
    return this.list;
  }

  private join(left: number, right: number): void {
    const { list } = this;
    let place = runAt(list, left);
    if (place < list.length && left > list[place]!.right + 1) place++;
    if (place === list.length || left < list[place]!.left) list.splice(place, 0, { left, right });
    const run = list[place]!;
    let end = place + 1;
    run.right = Math.max(run.right, right);
    for (; end < list.length && list[end]!.left <= run.right + 1; end++)
      run.right = Math.max(run.right, list[end]!.right);
    if (end > place + 1) list.splice(place + 1, end - place - 1);
    this.place = place;
  }
}
