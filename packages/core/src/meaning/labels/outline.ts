// The labels of one column form an outline: a label lies under the nearest section or less indented label above it,
// under the label whose number its own extends, or under the row that adds it up.
import { OF_WHICH } from '../words/totals';
import type { Entry } from './entry';
import { SPACES_PER_LEVEL } from './indent';
import { joinLines } from './wrapped-headers';

/** A label with the way to the outermost one. */
export interface Branch {
  entry: Entry;
  parent: Branch | undefined;
  /** The depth of its first child. */
  childDepth: number | undefined;
  /** Whether rows with values lie under it, though they have no label in its column. */
  hasRows: boolean;
  /** Whether it is the total under a group of rows, and so heads none of those that follow. */
  endsGroup: boolean;
}

const toBranch = (entry: Entry, parent: Branch | undefined, endsGroup = false): Branch => ({
  entry,
  parent,
  childDepth: undefined,
  hasRows: false,
  endsGroup,
});

const looksAlike = ({ style: a }: Entry, { style: b }: Entry): boolean =>
  a.bold === b.bold && a.italic === b.italic && a.fill === b.fill && a.fontSize === b.fontSize;

export const followsItsRows = ({ sum, row }: Entry): boolean => sum !== undefined && sum.last < row;

/** Whether a total stands out from the rows above it, and is not the next of several that each head their own. */
function endsGroup(entry: Entry, previous: Branch): boolean {
  if (entry.isSection || !(followsItsRows(entry) || (entry.saysTotal && !entry.sum))) return false;
  if (!previous.entry.isLast) return entry.isLast;
  let outer: Branch | undefined = previous;
  while (outer && outer.entry.depth > entry.depth) outer = outer.parent;
  return outer !== previous && (!outer || outer.entry.isSection);
}

export class Outline {
  private last: Branch | undefined;
  /** The most that a label has been set in from the one above it. */
  private widestIndent = 0;

  /** `spansTable` tells whether a total sums up all rows of its block. Such a row heads nothing unless it is set so. */
  constructor(private readonly spansTable: (entry: Entry) => boolean) {}

  /** Takes the column's next label. `opensTwo` tells that it is a section with another of the same depth right under it. */
  add(entry: Entry, opensTwo: boolean): Branch {
    if (entry.isRemark) return toBranch(entry, undefined);
    if (entry.isOfWhich && this.last) return toBranch(entry, this.last);
    const previous = this.last;
    if (entry.isSecondLine && previous?.entry.row === entry.row - 1) {
      const { steps, depth } = previous.entry;
      const joined = { ...entry, steps: [joinLines(steps.join(' '), entry.steps[0]!)], depth };
      return (this.last = toBranch(joined, previous.parent));
    }
    let parent = previous;
    while (parent && !this.holds(parent, entry, opensTwo)) parent = parent.parent;
    if (parent) parent.childDepth ??= entry.depth;
    if (parent) this.widestIndent = Math.max(this.widestIndent, entry.depth - parent.entry.depth);
    this.last = toBranch(entry, parent, previous !== undefined && endsGroup(entry, previous));
    return this.last;
  }

  /** Tells that a row with values has no label in this column. */
  passRow(): void {
    if (this.last) this.last.hasRows = true;
  }

  private holds(open: Branch, entry: Entry, opensTwo: boolean): boolean {
    const above = open.entry;
    if (open.endsGroup && !OF_WHICH.test(entry.steps[0]!)) return false;
    if (above.endRow !== undefined && entry.row > above.endRow && (open.childDepth ?? 0) <= above.depth) return false;
    if (
      followsItsRows(above) &&
      (entry.depth <= above.depth || (above.saysTotal && (entry.isSection || entry.followsGap)))
    )
      return false;
    // `Total` over all rows of the table says nothing about any of them.
    if (above.saysOnlyTotal && above.sum && this.spansTable(above)) return false;
    // A total may stand again, to be broken down in another way.
    if (!above.isSection && entry.depth === above.depth && entry.steps.at(-1) === above.steps.at(-1)) return false;
    // A total lies where the rows that it sums up do, however it is set.
    if (followsItsRows(entry)) return above.row < entry.sum!.first;
    if (above.numbering && entry.numbering && entry.depth >= above.depth) {
      if (entry.numbering !== above.numbering && entry.numbering.startsWith(above.numbering)) return true;
      const isSameSeries =
        /^\d/.test(above.numbering) && /^\d/.test(entry.numbering) && entry.isSection === above.isSection;
      if (isSameSeries && entry.depth === above.depth) return false;
    }
    if (above.sum && !above.saysTotal && !this.spansTable(above) && entry.row <= above.sum.last) return true;
    // Where indents are wide, one space more is a slip.
    if (entry.depth === above.depth + 1 && above.depth > 1 && !above.isSection && this.widestIndent >= SPACES_PER_LEVEL)
      return false;
    // A total is often bold and indented further than the rows that it sums.
    if (entry.depth > above.depth) {
      const isSetOff = (entry.style.bold && !above.style.bold) || (entry.isTotal && entry.saysTotal && !above.isTotal);
      return above.isSection || !isSetOff;
    }
    if (entry.depth < above.depth) return false;
    if (above.isBoldHeading)
      return (
        !entry.style.bold &&
        !entry.isSection &&
        !entry.saysTotal &&
        (open.childDepth ?? entry.depth) === entry.depth &&
        !above.sum
      );
    return above.isSection && this.sectionHolds(open, entry, opensTwo);
  }

  /** Whether a section goes on over a label that is indented no further than itself. */
  private sectionHolds(open: Branch, entry: Entry, opensTwo: boolean): boolean {
    if (open.childDepth === undefined) return !(open.hasRows && entry.isSection);
    if (open.childDepth > entry.depth) return false;
    const last = this.last!;
    if (!entry.isSection) {
      const closesSection = last.parent === open && followsItsRows(last.entry) && last.entry.saysTotal;
      const isSetOff = entry.style.bold || last.entry.style.bold || closesSection;
      return !entry.followsGap || last.parent !== open || !isSetOff;
    }
    // Of two sections with no indent between them, a new one replaces the inner, unless it is the outer's like.
    const inner = this.findInnerSection(open);
    if (!inner) return false;
    return looksAlike(inner.entry, open.entry) ? !opensTwo : !looksAlike(entry, open.entry);
  }

  private findInnerSection(outer: Branch): Branch | undefined {
    let open = this.last;
    while (open && open.parent !== outer) open = open.parent;
    return open?.entry.isSection ? open : undefined;
  }
}
