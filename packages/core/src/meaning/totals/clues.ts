// What a row's label and formatting say about it, beside the rows that it may sum up.
import { count } from '../../counting';
import type { Clue } from '../weights';
import { couldBeName, findTotalWord, TotalWord } from '../words/totals';
import { type Evidence, repeatClue } from './evidence';
import type { Fit } from './fit';
import { isBolder, isRuledOff, type RowItem, type RowItems } from './row-items';
import { spread } from './series';

const COMPARED_PARTS = 5;
const MAX_COUNTED_PARTS = 5;
/** A column identifies the rows if at least this share of them have a text of their own in it. */
const MIN_KEY_SHARE = 0.75;
/** The clues that set a row apart from records. */
const SETS_OFF = new Set<Clue>(['bold', 'sumRule', 'noLabel', 'lessIndented', 'outlineParent', 'containsParts']);
const SAYS_TOTAL = new Set<Clue>(['onlyTotal', 'totalInPhrase', 'allWord']);

export const isSetOff = (clues: Clue[]): boolean => clues.some((clue) => SETS_OFF.has(clue));
export const saysTotal = (clues: Clue[]): boolean => clues.some((clue) => SAYS_TOTAL.has(clue));

/** For a row whose parts are all the other rows. */
export const listWholeClues = (parts: number[]): Clue[] =>
  repeatClue('partOfWhole', Math.min(parts.length - 1, MAX_COUNTED_PARTS));

export class ClueReader {
  /** Whether some record that says "total" has proved to be one, as in a statement with numbered lines. */
  hasNumberedTotals = false;
  private readonly items: RowItem[];
  private readonly keys = new Map<number, Set<string>>();
  private readonly namedCount: number;

  constructor(private readonly rows: RowItems) {
    const { items } = rows;
    this.items = items;
    this.namedCount =
      count(items, ({ word }) => word >= TotalWord.InPhrase) - Number(items.at(-1)?.word === TotalWord.Alone);
  }

  /** Whether a gap, a section or a change of indent lies right before an item. */
  startsGroup(index: number): boolean {
    if (index <= 0 || index >= this.items.length) return true;
    const item = this.items[index]!;
    const above = this.items[index - 1]!;
    return item.followsBreak || item.depth !== above.depth || item.isLabelBold !== above.isLabelBold;
  }

  /** Whether anything but its numbers sets an item apart from one of its neighbours. */
  isMarked(index: number): boolean {
    const item = this.items[index]!;
    const differs = (other: RowItem | undefined): boolean =>
      other !== undefined &&
      (isBolder(item, other) || item.depth < other.depth || (item.label < 0 && other.label >= 0));
    return (
      item.word !== TotalWord.None ||
      item.isUnderTotal ||
      item.isLabelDisplaced ||
      (index > 0 && differs(this.items[index - 1])) ||
      differs(this.items[index + 1])
    );
  }

  /** The clues of the label and the formatting, after those that the finder has. */
  read(index: number, parts: number[], found: Clue[] = []): Clue[] {
    const others = spread(parts, COMPARED_PARTS).map((part) => this.items[part]!);
    const clues = found.concat(this.readLooks(index, parts, others));
    const item = this.items[index]!;
    const isPlain = !isSetOff(clues);
    const isFull = !clues.includes('fewerLabels');
    if (item.word >= TotalWord.All) return [...clues, isPlain ? this.readPlainWord(index, isFull) : toWordClue(item)];
    if (item.word === TotalWord.Difference) return [...clues, 'relatedWord'];
    if (item.isUnderTotal) clues.push('relatedWord');
    if (!isPlain) return clues;
    if (item.isEntry) clues.push('entry');
    else if (this.isPeriod(item) && others[0] && this.isPeriod(others[0])) clues.push('period');
    else if (isFull && item.textCount > 1 && count(clues, (clue) => clue === 'partOfWhole') < 2)
      clues.push('fullRecord');
    return clues;
  }

  /** The evidence that an item is the sum of some others. `tries` is the log2 of how many such sums were tried. */
  describeSum(item: number, parts: number[], fit: Fit, tries: number, found: Clue[] = []): Evidence {
    const clues = this.read(item, parts, [...found, ...repeatClue('missedMeasure', fit.misses)]);
    let bits = fit.bits - tries;
    if (!isSetOff(clues) && !saysTotal(clues)) {
      if (this.items[item]!.word !== TotalWord.Difference) clues.push(...repeatClue('cancelling', fit.cancelling));
      // In a plain row, a measure that does not add up is what any row of data shows.
      bits -= 2 * Math.log2(1 + fit.rates + fit.misses);
    }
    return { item, relation: 'sum', parts, bits, clues };
  }

  private readLooks(index: number, parts: number[], others: RowItem[]): Clue[] {
    const item = this.items[index]!;
    if (others.length === 0) return [];
    const mostly = (test: (other: RowItem) => boolean): boolean => count(others, test) > 0.6 * others.length;
    const clues: Clue[] = [];
    if (mostly((other) => isBolder(item, other))) clues.push('bold');
    if (this.followsSumRule(index, parts)) clues.push('sumRule');
    else if (mostly((other) => isRuledOff(item, other))) clues.push('ruledOff');
    if (item.isLabelDisplaced || (item.label < 0 && mostly(({ label }) => label >= 0))) clues.push('noLabel');
    else if (this.isOutlineParent(index, parts)) clues.push('outlineParent');
    else if (mostly(({ depth }) => depth > item.depth)) clues.push('lessIndented');
    else if (others.every(({ textCount }) => textCount > item.textCount)) clues.push('fewerLabels');
    else if (parts.length > 2 && others.every(({ numberCount }) => numberCount >= 2 * item.numberCount))
      clues.push('fewerNumbers');
    return clues;
  }

  /** Whether its parts are the rows that are indented under it, and all of them. */
  private isOutlineParent(index: number, parts: number[]): boolean {
    const { items } = this;
    const { depth, label } = items[index]!;
    const isUnder = (other: number): boolean => other < items.length && items[other]!.depth > depth;
    if (label < 0 || parts[0] !== index + 1 || !parts.every(isUnder)) return false;
    const last = parts.at(-1)!;
    let end = last + 1;
    while (isUnder(end) && !items[end]!.followsSection && items[end]!.depth > items[last]!.depth) end++;
    return !isUnder(end) || items[end]!.followsSection;
  }

  /** Whether a rule lies between the row and the group that it sums up, and none between that group's rows. */
  private followsSumRule(index: number, parts: number[]): boolean {
    const isRuledAbove = (other: number): boolean =>
      this.items[other]!.style.borderTop || this.items[other - 1]!.style.borderBottom;
    const closesGroup = parts.length > 1 && parts.at(-1) === index - 1 && this.startsGroup(parts[0]!);
    return (
      closesGroup &&
      isRuledAbove(index) &&
      !spread(parts.slice(1), COMPARED_PARTS).some((part) => part > 0 && isRuledAbove(part))
    );
  }

  /** `Total` is also a firm, a kind of cover and a part of many names. In a row that looks like any other, it may be one. */
  private readPlainWord(index: number, isFull: boolean): Clue {
    const item = this.items[index]!;
    const next = this.items[index + 1];
    const isOnlyTotal =
      item.word === TotalWord.Alone && (item.wordCell < 0 || !couldBeName(this.rows.table.body.content(item.wordCell)));
    if (isOnlyTotal) return 'onlyTotal';
    if (!this.hasNumberedTotals && ((item.isEntry && isFull) || this.hasKey(index))) return 'wordInRecord';
    const isInList =
      isFull && next?.word === TotalWord.None && !this.startsGroup(index) && !this.startsGroup(index + 1);
    return isInList && item.section < 0 && this.namedCount <= 1 ? 'wordInList' : toWordClue(item);
  }

  /** Whether, beside the word, it has a text that identifies it as the other rows' texts identify them. */
  private hasKey(index: number): boolean {
    const { body, cells } = this.rows.table;
    const { line, wordCell, textCount } = this.items[index]!;
    if (textCount < 2) return false;
    return body.cells(line, Math.max(1, cells.headerColumns)).some((cell) => {
      const text = body.content(cell);
      return cell !== wordCell && findTotalWord(text) === TotalWord.None && this.listKeys(body.column(cell)).has(text);
    });
  }

  /** The texts that a column has only once, if it identifies the rows. */
  private listKeys(column: number): Set<string> {
    let keys = this.keys.get(column);
    if (keys) return keys;
    const { body } = this.rows.table;
    const counts = new Map<string, number>();
    for (const cell of body.cellsInColumn(
      this.items.map(({ line }) => line),
      column,
    ))
      counts.set(body.content(cell), (counts.get(body.content(cell)) ?? 0) + 1);
    keys = new Set([...counts].filter(([, times]) => times === 1).map(([text]) => text));
    if (keys.size < MIN_KEY_SHARE * this.items.length) keys.clear();
    this.keys.set(column, keys);
    return keys;
  }

  private isPeriod({ label }: RowItem): boolean {
    return label >= 0 && this.rows.table.body.typeOf(label) === 'period';
  }
}

const toWordClue = ({ word }: RowItem): Clue =>
  word === TotalWord.Alone ? 'onlyTotal' : word === TotalWord.InPhrase ? 'totalInPhrase' : 'allWord';
