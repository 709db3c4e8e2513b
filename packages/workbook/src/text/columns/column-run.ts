import { CellKind } from '../../grid/grid';
import { Form, USUAL_KINDS } from '../values/reading';
import { Ballot } from './ballot';

/** This many words at a column's top may be its headers, if only values follow them. Otherwise one is. */
const MOST_HEADER_ROWS = 20;

/** The cells of one column that belong to one table, and are therefore judged together. */
export class ColumnRun {
  /** The same column in the next table down. */
  next: ColumnRun | undefined;
  numbers: Ballot | undefined;
  dates: Ballot | undefined;
  /** The block of rows that holds the latest cell of the run. */
  block = 0;
  /** The places of the first and the latest word in the text pool, or -1. */
  firstWord = -1;
  lastWord = -1;
  values = 0;
  /** The words that stand above all values, in rows that hold none; and the other words. */
  private topWords = 0;
  private words = 0;
  private quantities = 0;
  private codes = 0;
  /** The length of a code at the very top, where it may be a header such as the month `01`. */
  private topCodeLength = 0;
  private hasDecimalCode = false;
  private hasDuration = false;

  constructor(readonly firstCell: number) {}

  addWord(text: number, rowHasValue: boolean): void {
    if (this.isEmpty || (!rowHasValue && this.values === 0 && this.words === 0)) this.topWords++;
    else this.words++;
    if (this.firstWord < 0) this.firstWord = text;
    this.lastWord = text;
  }

  addValue(form: number, fits: number, cell: number, length: number): void {
    if (form === Form.Digits) {
      if (length !== this.topCodeLength) this.topCodeLength = 0;
    } else if (form === Form.Number) {
      this.quantities++;
      (this.numbers ??= new Ballot()).add(fits, cell);
    } else if (form === Form.Code || form === Form.DecimalCode) {
      if (this.isEmpty) this.topCodeLength = length;
      else this.codes++;
      this.hasDecimalCode ||= form === Form.DecimalCode;
    } else if (form === Form.OrderedDate) (this.dates ??= new Ballot()).add(fits, cell);
    else if (form === Form.Duration) this.hasDuration = true;
    this.values++;
  }

  private get isEmpty(): boolean {
    return this.topWords + this.values === 0;
  }

  /** In a column of names, `1984` is a name too. */
  get isText(): boolean {
    const headers = this.words === 0 && this.values > 1 ? MOST_HEADER_ROWS : 1;
    return this.values === 0 || this.words + Math.max(0, this.topWords - headers) > this.values;
  }

  /** Beside `01067`, `50667` is a code too. */
  get isCodes(): boolean {
    if (this.hasDecimalCode) return true;
    return this.codes > 0 ? this.codes >= this.quantities : this.topCodeLength > 0 && this.quantities === 0;
  }

  /** Whether every cell is what it looks like, once the ballots are settled. */
  get changesNothing(): boolean {
    if (this.isText || this.isCodes || this.hasDuration) return false;
    return [this.numbers, this.dates].every((ballot) => !ballot || ballot.changesNothing);
  }

  /** The ballot that decides a cell of this form, if one does. */
  ballotFor(form: number): Ballot | undefined {
    if (this.isText) return undefined;
    if (form === Form.OrderedDate) return this.dates;
    return form === Form.Number && !this.isCodes ? this.numbers : undefined;
  }

  /** What a cell becomes, once the ballots are settled. */
  kindOf(form: number, fits: number): CellKind {
    if (this.isText || this.rulesOut(form, fits)) return CellKind.Text;
    return form === Form.Time && this.hasDuration ? CellKind.Duration : (USUAL_KINDS[form] as CellKind);
  }

  private rulesOut(form: number, fits: number): boolean {
    switch (form) {
      case Form.Digits:
        return this.isCodes || this.numbers?.choice === 0;
      case Form.Number:
        return this.isCodes || !(fits & this.numbers!.choice);
      case Form.OrderedDate:
        return !(fits & this.dates!.choice);
      default:
        return false;
    }
  }
}
