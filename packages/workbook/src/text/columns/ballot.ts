import { OPEN } from '../values/reading';

/** A few odd cells, such as a footnote's `1,2` among decimals, do not put the rest in doubt. */
const TOLERATED_DISSENT = 0.1;
export const ANY_CONVENTION = 0b111;

const isSingle = (conventions: number): boolean => conventions !== 0 && (conventions & (conventions - 1)) === 0;

/** Counts which conventions (decimal marks, or date orders) the values of one column fit. Sets of them are bit masks. */
export class Ballot {
  /** The first cell whose value depends on the convention, or -1. */
  openCell = -1;
  /** The convention that was settled on; 0 while the values are in doubt. */
  choice = 0;
  private total = 0;
  private open = 0;
  private readonly votes = [0, 0, 0];

  add(fits: number, cell: number): void {
    this.total++;
    if (fits & OPEN && this.open++ === 0) this.openCell = cell;
    if (fits & 1) this.votes[0]!++;
    if (fits & 2) this.votes[1]!++;
    if (fits & 4) this.votes[2]!++;
  }

  /** The conventions that the column's own values leave possible. */
  candidates(): number {
    const most = Math.max(...this.votes);
    const dissent = this.total - most;
    if (most === 0 || (this.open > 0 && dissent > TOLERATED_DISSENT * (this.total - this.open))) return 0;
    const best = this.votes.reduce((set, votes, index) => (votes === most ? set | (1 << index) : set), 0);
    return dissent === 0 || isSingle(best) ? best : 0;
  }

  /** Whether each value, once settled, is what it is under the first convention that fits it. */
  get changesNothing(): boolean {
    const isUnanimous = this.votes[Math.log2(this.choice)] === this.total;
    return isUnanimous && (this.open === 0 || this.choice === 1);
  }

  /** What this column proves about the file. */
  evidence(): number {
    const candidates = this.candidates();
    return isSingle(candidates) ? candidates : ANY_CONVENTION;
  }

  /** Goes by the column, then by what the file's other columns prove and what is `usual`, unless those two clash. */
  settle(fileEvidence: number, usual: number): void {
    const candidates = this.candidates();
    if (this.open === 0 || isSingle(candidates)) {
      this.choice = candidates & -candidates;
      return;
    }
    const left = candidates & (fileEvidence || ANY_CONVENTION) & usual;
    this.choice = isSingle(left) ? left : 0;
  }
}
