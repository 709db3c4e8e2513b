import { AMBIGUOUS, ANY_CONVENTION } from '../values/parsed-text';

/** A few odd cells, such as a footnote's `1,2` among decimals, do not put the rest in doubt. */
const MAX_MISFIT_SHARE = 0.1;
const CONVENTIONS = [1, 2, 4];
const FIT_BITS = ANY_CONVENTION | AMBIGUOUS;

const isSingle = (conventions: number): boolean => conventions !== 0 && (conventions & (conventions - 1)) === 0;

/** Counts which conventions (decimal marks, or date orders) the values of one column fit. Sets of them are bit masks. */
export class ConventionVotes {
  /** The first cell whose value depends on the convention, or -1. */
  firstAmbiguousCell = -1;
  /** The convention that was chosen; 0 while the values are in doubt. */
  choice = 0;
  /** The number of cells for each combination of `FIT_BITS`. */
  private readonly counts = new Array<number>(FIT_BITS + 1).fill(0);

  add(flags: number, cell: number): void {
    if (this.counts[flags & FIT_BITS]!++ === 0 && flags & AMBIGUOUS && this.firstAmbiguousCell < 0)
      this.firstAmbiguousCell = cell;
  }

  /** The number of cells that have all of these bits. */
  private countWith(bits: number): number {
    return this.counts.reduce((sum, count, fits) => ((fits & bits) === bits ? sum + count : sum), 0);
  }

  /** The conventions that the column's own values leave possible. */
  private candidates(): number {
    const votes = CONVENTIONS.map((convention) => this.countWith(convention));
    const [total, ambiguous, most] = [this.countWith(0), this.countWith(AMBIGUOUS), Math.max(...votes)];
    const misfits = total - most;
    if (most === 0 || (ambiguous > 0 && misfits > MAX_MISFIT_SHARE * (total - ambiguous))) return 0;
    const best = CONVENTIONS.reduce((set, convention, index) => (votes[index] === most ? set | convention : set), 0);
    return misfits === 0 || isSingle(best) ? best : 0;
  }

  /** Whether the choice leaves each cell with the value that it has under the first convention that fits it. */
  get changesNothing(): boolean {
    const isUnanimous = this.choice !== 0 && this.countWith(this.choice) === this.countWith(0);
    return isUnanimous && (this.firstAmbiguousCell < 0 || this.choice === 1);
  }

  /** The conventions that the file may have, as far as this column shows. */
  evidence(): number {
    const candidates = this.candidates();
    return isSingle(candidates) ? candidates : ANY_CONVENTION;
  }

  /** Goes by the column, then by what the file's other columns show and what is `usual`, unless those two clash. */
  choose(fileEvidence: number, usual: number): void {
    const candidates = this.candidates();
    if (this.firstAmbiguousCell < 0 || isSingle(candidates)) {
      this.choice = candidates & -candidates;
      return;
    }
    const remaining = candidates & (fileEvidence || ANY_CONVENTION) & usual;
    this.choice = isSingle(remaining) ? remaining : 0;
  }
}
