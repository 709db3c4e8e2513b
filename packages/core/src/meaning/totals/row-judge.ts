// Weighs a row's arithmetic together with its label and formatting. All weights are in bits: see `Fit.bits`.
import { count } from '../../counting';
import type { Body } from '../body';
import { TotalWord } from '../words/totals';
import { isBolder, isRuledOff, type RowItem } from './row-items';
import type { Candidate, Judge } from './search';
import { spread } from './series';

/** What a total needs, beyond the bits that it costs to have tried every row of the table. */
const REQUIRED = 11;
const WEIGHTS = {
  totalWord: 30,
  otherWord: 7,
  noLabel: 9,
  fewerLabels: 4,
  outlineParent: 12,
  lessIndented: 5,
  bold: 8,
  ruledOff: 3,
  /** The line that is drawn under a whole group of figures before they are added up. */
  sumRule: 9,
  wholeGroup: 3,
  sumOfSubtotals: 6,
  /** For each addend past the second, where a row at the table's edge adds up all others. */
  furtherAddend: 1.5,
  missedMeasure: -3,
  /** Gains and losses add up to something of their own size, so any row may be their sum. */
  cancelling: -3,
  /** A payment that settles two invoices is their sum, and a record like them. */
  datedRecord: -20,
  /** One year is not the total of the years before it. */
  period: -12,
};
const MAX_FURTHER_ADDENDS = 4;
const COMPARED_ADDENDS = 5;

export class RowJudge implements Judge {
  constructor(
    private readonly items: RowItem[],
    private readonly body: Body,
  ) {}

  isMarked(index: number): boolean {
    const item = this.items[index]!;
    if (item.word !== TotalWord.None || item.isUnderTotal) return true;
    return (
      (index > 0 && this.differs(item, index - 1)) || (index + 1 < this.items.length && this.differs(item, index + 1))
    );
  }

  private differs(item: RowItem, index: number): boolean {
    const other = this.items[index]!;
    return isBolder(item, other) || item.depth < other.depth || (item.label < 0 && other.label >= 0);
  }

  startsGroup(index: number): boolean {
    if (index <= 0 || index >= this.items.length) return true;
    const item = this.items[index]!;
    const above = this.items[index - 1]!;
    return item.followsBreak || item.depth !== above.depth || item.isLabelBold !== above.isLabelBold;
  }

  /** Whether the rows that it sums up are exactly those that are indented under it. */
  private isOutlineParent({ total, first, last, addends }: Candidate): boolean {
    const { items } = this;
    const { depth, label } = items[total]!;
    const isUnder = (index: number): boolean => index < items.length && items[index]!.depth > depth;
    return (
      label >= 0 &&
      first === total + 1 &&
      addends.every(isUnder) &&
      (!isUnder(last + 1) || items[last + 1]!.followsSection)
    );
  }

  /** Whether a rule lies between the row and the group that it sums up, and none between that group's rows. */
  private followsSumRule({ total, first, addends }: Candidate): boolean {
    const isRuledAbove = (index: number): boolean =>
      this.items[index]!.style.borderTop || this.items[index - 1]!.style.borderBottom;
    const closesGroup = addends.length > 1 && addends.at(-1) === total - 1 && this.startsGroup(first);
    return closesGroup && isRuledAbove(total) && !spread(addends.slice(1), COMPARED_ADDENDS).some(isRuledAbove);
  }

  /** The evidence of the labels and the formatting, from how the row differs from its addends. */
  private weighLooks(candidate: Candidate): number {
    const item = this.items[candidate.total]!;
    const addends = spread(candidate.addends, COMPARED_ADDENDS).map((index) => this.items[index]!);
    const most = (test: (addend: RowItem) => boolean): boolean => count(addends, test) > 0.6 * addends.length;
    let bits = 0;
    if (most((addend) => isBolder(item, addend))) bits += WEIGHTS.bold;
    if (this.followsSumRule(candidate)) bits += WEIGHTS.sumRule;
    else if (most((addend) => isRuledOff(item, addend))) bits += WEIGHTS.ruledOff;
    if (item.label < 0 && most(({ label }) => label >= 0)) bits += WEIGHTS.noLabel;
    else if (this.isOutlineParent(candidate)) bits += WEIGHTS.outlineParent;
    else if (most(({ depth }) => depth > item.depth)) bits += WEIGHTS.lessIndented;
    else if (addends.every(({ textCount }) => textCount > item.textCount)) bits += WEIGHTS.fewerLabels;
    return bits;
  }

  private isPeriod({ label }: RowItem): boolean {
    return label >= 0 && this.body.typeOf(label) === 'period';
  }

  private scoreDifference(candidate: Candidate): number {
    const { total, addends, fit } = candidate;
    const item = this.items[total]!;
    const minuend = this.items[addends[0]!]!;
    const isNamed = item.word === TotalWord.Difference || item.word >= TotalWord.InPhrase;
    const standsOut = addends.slice(1).every((addend) => isBolder(item, this.items[addend]!));
    const areTotals = candidate.subtotals === addends.length;
    // The last part of a whole is also the whole less the other parts.
    const isPart =
      item.depth > minuend.depth || (minuend.word >= TotalWord.All && item.word !== TotalWord.Difference && !standsOut);
    if (!(isNamed || standsOut || areTotals) || isPart || fit.matches <= fit.misses + fit.rates) return 0;
    const looks =
      (isNamed ? WEIGHTS.otherWord + 3 : 0) + (standsOut ? WEIGHTS.bold : 0) + (areTotals ? WEIGHTS.sumOfSubtotals : 0);
    return fit.bits + looks - REQUIRED;
  }

  score(candidate: Candidate): number {
    const { total, addends, first, last, fit, isWhole } = candidate;
    const item = this.items[total]!;
    if (fit.matches === 0) return 0;
    if (candidate.subtracts) return this.scoreDifference(candidate);
    const isNamed = item.word >= TotalWord.InPhrase;
    const looks = this.weighLooks(candidate);
    const farEnd = total > last ? first : last + 1;
    const isGroup =
      this.startsGroup(farEnd) || this.items[total > last ? first - 1 : last + 1]!.word >= TotalWord.InPhrase;
    // Equal rows are common. One is the total of another only where the sheet shows it, and every number agrees.
    if (fit.bits === 0 && addends.length < 3) {
      const isShown = isNamed
        ? isGroup || candidate.subtotals > 0
        : this.isOutlineParent(candidate) || (looks >= WEIGHTS.bold + WEIGHTS.noLabel && isGroup);
      const isOfNamed =
        addends.length === 1 && addends[0]! > total && this.items[addends[0]!]!.word >= TotalWord.InPhrase;
      return isShown && !isOfNamed && fit.misses === 0 ? 0.5 + fit.matches / 100 : 0;
    }

    let bits = fit.bits + looks + WEIGHTS.missedMeasure * fit.misses;
    if (isNamed) bits += item.word === TotalWord.Alone || isGroup ? WEIGHTS.totalWord : WEIGHTS.totalWord / 2;
    else if (item.word === TotalWord.All || item.word === TotalWord.Difference || item.isUnderTotal)
      bits += WEIGHTS.otherWord;
    if (candidate.subtotals > addends.length / 2) bits += WEIGHTS.sumOfSubtotals;
    if (looks < WEIGHTS.lessIndented && !isNamed) {
      if (item.hasDate) bits += WEIGHTS.datedRecord;
      else if (this.isPeriod(item) && this.isPeriod(this.items[addends[0]!]!)) bits += WEIGHTS.period;
      bits += WEIGHTS.cancelling * fit.cancelling;
      // In a plain row, a measure that does not add up is what any row of data shows.
      bits -= Math.log2(1 + fit.rates + fit.misses) * 2;
    }
    if (isWhole) bits += WEIGHTS.furtherAddend * Math.min(addends.length - 2, MAX_FURTHER_ADDENDS) + 1;
    else if ((isGroup && (looks > 0 || item.followsBreak)) || (candidate.reachesTotal && addends.length > 1))
      bits += WEIGHTS.wholeGroup - Math.log2(this.items.length) / 2;
    else if (isGroup) bits -= Math.log2(this.items.length / addends.length) + 2;
    else bits -= Math.log2(this.items.length) + Math.log2(addends.length);
    return bits - REQUIRED;
  }
}
