import type { Region } from '../cells/region';
import { hasSeveralCells, type Row } from '../cells/row';
import { SEAM_ROWS } from '../thresholds';

/** The place between two rows of several cells, where a table may end. Its lists leave out rows of a single cell. */
export class Seam {
  /** The first rows of the table so far. */
  readonly head: Row[];
  /** Its last rows. */
  readonly above: Row[];
  /** The next rows, past any blank ones. */
  below: Row[];
  /** The next rows, up to a blank one. */
  block: Row[];

  /** `first`, `last` and `next` count the region's rows. `gap` is the tallest run of blank rows in the seam. */
  constructor(
    readonly region: Region,
    readonly first: number,
    readonly last: number,
    readonly next: number,
    readonly gap: number,
  ) {
    let end = next + 1;
    while (end < Math.min(region.length, next + SEAM_ROWS) && region.gapAbove(end) === 0) end++;
    this.head = region.rows(first, Math.min(last + 1, first + SEAM_ROWS)).filter(hasSeveralCells);
    this.above = region.rows(Math.max(first, last + 1 - SEAM_ROWS), last + 1).filter(hasSeveralCells);
    this.below = region.rows(next, next + SEAM_ROWS).filter(hasSeveralCells);
    this.block = this.below.filter(({ top }) => top <= region.top(end - 1));
  }

  /** The first row under the seam. */
  get row(): Row {
    return this.below[0]!;
  }

  /** The rows of a single cell in the seam: notes, titles or section labels. */
  get lines(): Row[] {
    return this.region.rows(this.last + 1, this.next);
  }

  get hasLines(): boolean {
    return this.next > this.last + 1;
  }

  /** Whether blank rows or lines of text part the two sides. */
  get isApart(): boolean {
    return this.gap > 0 || this.hasLines;
  }

  /** The first and last rows of the table so far. */
  get table(): Row[] {
    return [...this.head, ...this.above];
  }

  /** The rows under `row`, those of a single cell too. */
  get following(): Row[] {
    return this.region.rows(this.next + 1, this.next + SEAM_ROWS);
  }

  /** The same seam, with only some columns of the rows under it. */
  narrowed(narrow: (rows: Row[]) => Row[]): Seam {
    const seam = new Seam(this.region, this.first, this.last, this.next, this.gap);
    seam.below = narrow(this.below);
    seam.block = narrow(this.block);
    return seam;
  }
}
