// What a row's label and formatting say about it, beside the rows that it may sum up.
import { listStems } from '../captions/siblings';
import { toName } from '../labels/section-ends';
import type { Clue } from '../weights';
import { namesMeasure } from '../words/captions';
import { namesParties } from '../words/headers';
import { couldBeName, findTotalWord, TotalWord } from '../words/totals';
import { addClue, createEvidence, type Evidence } from './evidence';
import type { Fit } from './fit';
import { isBolder, MAX_GROUP_TEXTS, type RowItem, type RowItems } from './row-items';
import { spread } from './series';

const COMPARED_PARTS = 5;
const MAX_COUNTED_PARTS = 5;
/** A column identifies the rows if at least this share of them have a text of their own in it. */
const MIN_KEY_SHARE = 0.75;
/** A row differs from its parts if it does from more than this share of them. */
const MIN_DIFFERING_SHARE = 0.6;
/** The clues that set a row apart from records. */
const SETS_OFF = new Set<Clue>(['bold', 'sumRule', 'noLabel', 'lessIndented', 'outlineParent', 'containsParts']);
const SAYS_TOTAL = new Set<Clue>(['onlyTotal', 'totalInPhrase', 'allWord']);

const setsOff = (clue: Clue): boolean => SETS_OFF.has(clue);
export const saysTotal = (clue: Clue): boolean => SAYS_TOTAL.has(clue);

/** For a row whose parts are all the other rows. */
export const addWholeClues = (clues: Clue[], parts: number[]): Clue[] =>
  addClue(clues, 'partOfWhole', Math.min(parts.length - 1, MAX_COUNTED_PARTS));

const standsOver = (item: RowItem, other: RowItem): boolean =>
  item.depth < other.depth || (item.label < 0 && other.label >= 0) || isBolder(item, other);

export class ClueReader {
  /** For each item, whether anything but its numbers sets it apart from one of its neighbours. */
  readonly isMarked: Uint8Array;
  /** Those items, and the last ones of the groups that gaps and sections part. Most finders need look at no others. */
  readonly marked: number[] = [];
  readonly groupEnds: number[] = [];
  /** For each item, and for the table's end, whether a gap, a section or a change of indent lies right before it. */
  readonly startsGroup: Uint8Array;
  /** Whether some record that says "total" has proved to be one, as in a statement with numbered lines. */
  private hasNumberedTotals = false;
  private readonly items: RowItem[];
  private readonly keys: (Set<string> | undefined)[] = [];
  /** How many rows say "total", but for a last one that says no more. */
  private namedCount = 0;

  constructor(private readonly rows: RowItems) {
    const items = (this.items = rows.items);
    this.isMarked = new Uint8Array(items.length);
    this.startsGroup = new Uint8Array(items.length + 1).fill(1, items.length);
    for (let index = 0; index < items.length; index++) {
      const item = items[index]!;
      const above = items[Math.max(0, index - 1)]!;
      const below = items[Math.min(index + 1, items.length - 1)]!;
      const isNamed =
        item.word !== TotalWord.None || item.isUnderTotal || item.namesGroup || item.isLabelDisplaced || item.isInFoot;
      this.isMarked[index] = Number(isNamed || standsOver(item, above) || standsOver(item, below));
      if (this.isMarked[index]) this.marked.push(index);
      if (below.followsBreak || below === item) this.groupEnds.push(index);
      this.startsGroup[index] = Number(
        item.followsBreak || item.depth !== above.depth || item.isLabelBold !== above.isLabelBold,
      );
      if (item.word === TotalWord.InPhrase || (item.word === TotalWord.Alone && item !== below)) this.namedCount++;
    }
  }

  noteTotal({ item, clues }: Evidence): void {
    this.hasNumberedTotals ||= clues.includes('wordInRecord') && this.items[item]!.word > TotalWord.All;
  }

  /** Adds the clues of the label and the formatting to those that the finder has. */
  read(index: number, parts: number[], clues: Clue[], areMovements = false): Clue[] {
    const item = this.items[index]!;
    if (parts.length > 0) this.addLooks(index, parts, clues);
    const isPlain = !clues.some(setsOff);
    const isFull = !clues.includes('fewerLabels');
    if (item.word >= TotalWord.All) clues.push(isPlain ? this.readPlainWord(index, isFull) : toWordClue(item));
    else if (item.namesGroup) clues.push('namesGroup');
    else if (item.word === TotalWord.Difference || item.isUnderTotal) clues.push('relatedWord');
    if (!isPlain || item.word >= TotalWord.All || item.word === TotalWord.Difference) return clues;
    // What is left of all movements in and out is a balance, whatever its date.
    const isBalance = !item.isPosting && areMovements && clues.includes('partOfWhole');
    // The postings of a journal always add up, so they count twice against it.
    if (item.isEntry && !isBalance) addClue(clues, 'entry', 1 + Number(item.isPosting));
    else if (parts.length > 0 && this.isPeriod(index) && this.isPeriod(parts[0]!)) clues.push('period');
    else if (isFull && item.textCount > 1 && clues.indexOf('partOfWhole') === clues.lastIndexOf('partOfWhole'))
      clues.push('fullRecord');
    return clues;
  }

  /** The evidence that an item is the sum of some others. `tries` is the log2 of how many such sums were tried. */
  describeSum(item: number, parts: number[], fit: Fit, tries: number, clues: Clue[]): Evidence {
    this.read(item, parts, addClue(clues, 'missedMeasure', fit.misses), fit.cancelling > 0);
    let bits = fit.bits - tries;
    if (!clues.some(setsOff) && !clues.some(saysTotal)) {
      if (this.items[item]!.word !== TotalWord.Difference && tries > 0) addClue(clues, 'cancelling', fit.cancelling);
      // In a plain row, a measure that does not add up is what any row of data shows.
      bits -= 2 * Math.log2(1 + fit.rates + fit.misses);
    }
    return createEvidence(item, 'sum', parts, bits, clues);
  }

  private addLooks(index: number, parts: number[], clues: Clue[]): void {
    const item = this.items[index]!;
    const others = spread(parts, COMPARED_PARTS);
    let lighter = 0;
    let unruled = 0;
    let labelled = 0;
    let deeper = 0;
    let hasFewerLabels = true;
    let hasFewerNumbers = parts.length > 2;
    for (let at = 0; at < others.length; at++) {
      const other = this.items[others[at]!]!;
      const { borderTop, fill } = item.style;
      if (isBolder(item, other)) lighter++;
      if ((borderTop && !other.style.borderTop) || (fill !== other.style.fill && fill !== '')) unruled++;
      if (other.label >= 0) labelled++;
      if (other.depth > item.depth) deeper++;
      hasFewerLabels &&= other.textCount > item.textCount;
      hasFewerNumbers &&= other.numberCount >= 2 * item.numberCount;
    }
    const most = MIN_DIFFERING_SHARE * others.length;
    if (lighter > most) clues.push('bold');
    if (this.followsSumRule(index, parts)) clues.push('sumRule');
    else if (unruled > most) clues.push('ruledOff');
    if (item.isLabelDisplaced || (item.label < 0 && labelled > most)) clues.push('noLabel');
    else if (this.isOutlineParent(index, parts)) clues.push('outlineParent');
    else if (deeper > most) clues.push('lessIndented');
    else if (item.isInFoot) clues.push('inFoot');
    else if (hasFewerLabels) clues.push('fewerLabels');
    else if (hasFewerNumbers) clues.push('fewerNumbers');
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
    const closesGroup = parts.length > 1 && parts.at(-1) === index - 1 && this.startsGroup[parts[0]!] === 1;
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
      item.word === TotalWord.Alone &&
      (item.wordCell < 0 || !couldBeName(this.rows.table.body.content(item.wordCell)) || this.makesHundred(index));
    if (isOnlyTotal && !(isFull && item.textCount > MAX_GROUP_TEXTS && this.hasKey(index))) return 'onlyTotal';
    if (isFull && this.isFirmName(item)) return 'wordInName';
    if (!this.hasNumberedTotals && ((item.isEntry && isFull) || this.hasKey(index))) return 'wordInRecord';
    const isInList =
      isFull && next?.word === TotalWord.None && !this.startsGroup[index] && !this.startsGroup[index + 1];
    return isInList && item.section < 0 && this.namedCount <= 1 ? 'wordInList' : toWordClue(item);
  }

  /** Whether all its numbers are 100, and it has several, as the total of percentages has. */
  private makesHundred(index: number): boolean {
    const { series, columns } = this.rows;
    return columns.length > 1 && columns.every((_, measure) => Math.abs(series.get(index, measure) - 100) < 1);
  }

  /** `Total Fitness` under `Customer`. `Total Sales` there repeats a word of the header or the row above, and `Total sales` is no name. */
  private isFirmName({ word, wordCell, line }: RowItem): boolean {
    const { body, lastHeaders } = this.rows.table;
    if (word !== TotalWord.InPhrase || wordCell < 0 || !namesParties(lastHeaders[body.column(wordCell)]!)) return false;
    const name = body.content(wordCell);
    const headers = listStems(`${lastHeaders.join(' ')} ${line > 0 ? body.joinContents(line - 1, body.width) : ''}`);
    return (
      this.namedCount === 1 &&
      /^\p{Lu}\S*( [^\s\p{Ll}]\S*)+$/u.test(name) &&
      !listStems(toName(name)).some((stem) => headers.includes(stem)) &&
      !namesMeasure(name)
    );
  }

  /** Whether, beside the word, it has a text that identifies it as the other rows' texts identify them. */
  private hasKey(index: number): boolean {
    const { body, cells } = this.rows.table;
    const { line, wordCell, textCount } = this.items[index]!;
    if (textCount < 2) return false;
    return body.cells(line, Math.max(1, cells.headerColumns)).some((cell) => {
      const text = body.content(cell);
      if (cell === wordCell || findTotalWord(text) !== TotalWord.None) return false;
      return (this.keys[body.column(cell)] ??= this.listKeys(body.column(cell))).has(text);
    });
  }

  /** The texts that a column has only once, if it identifies the rows. */
  private listKeys(column: number): Set<string> {
    const { body } = this.rows.table;
    const seen = new Set<string>();
    const keys = new Set<string>();
    for (const { line } of this.items) {
      const cell = body.cellAt(line, column);
      if (cell < 0) continue;
      if (seen.has(body.content(cell))) keys.delete(body.content(cell));
      else keys.add(body.content(cell));
      seen.add(body.content(cell));
    }
    return keys.size < MIN_KEY_SHARE * this.items.length ? new Set() : keys;
  }

  private isPeriod(index: number): boolean {
    const { label } = this.items[index]!;
    return label >= 0 && this.rows.table.body.typeOf(label) === 'period';
  }
}

const toWordClue = ({ word }: RowItem): Clue =>
  word === TotalWord.Alone ? 'onlyTotal' : word === TotalWord.InPhrase ? 'totalInPhrase' : 'allWord';
