// The labels of one column form an outline: a label lies under the nearest section or less indented label above it.
import type { Entry } from './entries';

/** A label with the way to the outermost one. */
export interface Branch {
  label: string;
  parent: Branch | undefined;
}

interface Open extends Branch {
  parent: Open | undefined;
  entry: Entry;
  isSection: boolean;
  /** The depth of its first child. */
  childDepth?: number;
}

const looksAlike = ({ style: a }: Entry, { style: b }: Entry): boolean =>
  a.bold === b.bold && a.italic === b.italic && a.fill === b.fill && a.fontSize === b.fontSize;

/** `T-1` and `T-2` are two of a kind. */
const patternOf = ({ label }: Entry): string => label.replace(/\d+/g, '0');

const isCapitals = ({ label }: Entry): boolean => label !== label.toLowerCase() && label === label.toUpperCase();

export class Outline {
  private last: Open | undefined;
  private startsWithSection = false;

  /** Takes the column's next label, with the one after it. */
  add(entry: Entry, next: Entry | undefined): Branch {
    const isSection = this.isSection(entry, next);
    if (!this.last) this.startsWithSection = isSection;
    const opensTwo = isSection && next?.isBare === true && next.depth === entry.depth;
    let parent = this.last;
    while (parent && !this.holds(parent, entry, isSection, opensTwo)) parent = parent.parent;
    if (parent) parent.childDepth ??= entry.depth;
    this.last = { label: entry.label, parent, entry, isSection };
    return this.last;
  }

  /** A label with no values may be a section, or a row whose values are missing. */
  private isSection(entry: Entry, next: Entry | undefined): boolean {
    if (!entry.isBare || !next) return false;
    if (next.depth > entry.depth || (entry.style.bold && !next.style.bold) || /[:：]$/.test(entry.label)) return true;
    if (patternOf(entry) === patternOf(next)) return false;
    if (entry.followsGap || entry.style.bold || (isCapitals(entry) && !isCapitals(next))) return true;
    return !next.isBare && (!this.last || this.startsWithSection);
  }

  private holds(open: Open, entry: Entry, isSection: boolean, opensTwo: boolean): boolean {
    const { depth, style } = open.entry;
    // A total is often bold and indented further than the rows that it sums.
    if (entry.depth > depth) return open.isSection || style.bold || !entry.style.bold;
    if (entry.depth < depth || !open.isSection) return false;
    if (open.childDepth === undefined) return true;
    if (open.childDepth > depth) return false;
    if (!isSection)
      return !entry.followsGap || this.last!.parent !== open || !(entry.style.bold || this.last!.entry.style.bold);
    // Of two sections with no indent between them, a new one replaces the inner, unless it is the outer's like.
    const inner = this.innerSection(open);
    if (!inner) return false;
    return looksAlike(inner.entry, open.entry) ? !opensTwo : !looksAlike(entry, open.entry);
  }

  private innerSection(outer: Open): Open | undefined {
    let open = this.last;
    while (open && open.parent !== outer) open = open.parent;
    return open?.isSection ? open : undefined;
  }
}
