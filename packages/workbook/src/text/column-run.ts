import { CellKind } from '../grid/grid';
import { Ballot } from './ballot';
import { Form } from './reading';

/** This many words above a column's first value may be its headers. */
const MOST_HEADER_ROWS = 3;

/** The cells of one column that belong to one table, and are therefore judged together. */
export class ColumnRun {
  /** The same column in the next table down. */
  next: ColumnRun | undefined;
  numbers: Ballot | undefined;
  dates: Ballot | undefined;
  /** The block of rows, between blank ones, that holds the latest cell of the run. */
  block = 0;
  /** The latest word's place in the text pool. */
  lastWord = -1;
  private cells = 0;
  private words = 0;
  private values = 0;
  private quantities = 0;
  private codes = 0;
  /** The length of a code at the very top, where it may be a header such as the month `01`. */
  private topCodeLength = 0;
  private hasDecimalCode = false;
  private hasDuration = false;

  constructor(readonly firstCell: number) {}

  /** The top cell is taken for a header, and so are the next few while their rows hold no value. */
  addWord(rowHasValue: boolean): void {
    const isHeader = this.cells === 0 || (!rowHasValue && this.values === 0 && this.cells < MOST_HEADER_ROWS);
    if (!isHeader) this.words++;
    this.cells++;
  }

  addValue(form: number, fits: number, cell: number, length: number): void {
    if (form === Form.Code || form === Form.DecimalCode) {
      if (this.cells === 0) this.topCodeLength = length;
      else this.codes++;
      this.hasDecimalCode ||= form === Form.DecimalCode;
    } else if (form === Form.Digits) {
      if (length !== this.topCodeLength) this.topCodeLength = 0;
    } else if (form === Form.Number) {
      this.quantities++;
      (this.numbers ??= new Ballot()).add(fits, cell);
    } else if (form === Form.OrderedDate) (this.dates ??= new Ballot()).add(fits, cell);
    else if (form === Form.Duration) this.hasDuration = true;
    this.values++;
    this.cells++;
  }

  /** In a column of names, `1984` is a name too. */
  get isText(): boolean {
    return this.words > this.values;
  }

  /** Beside `01067`, `50667` is a code too. */
  get isCodes(): boolean {
    const codes = this.codes + (this.topCodeLength > 0 ? 1 : 0);
    return codes > 0 && (this.hasDecimalCode || codes >= this.quantities);
  }

  /** The ballot that decides a cell of this form, if one does. */
  ballotFor(form: number): Ballot | undefined {
    if (form === Form.OrderedDate) return this.dates;
    return (form === Form.Number || form === Form.Digits) && !this.isCodes ? this.numbers : undefined;
  }

  /** What a cell becomes, once the ballots are settled. */
  kindOf(form: number, fits: number): CellKind {
    if (form === Form.Error) return CellKind.Error;
    if (this.isText) return CellKind.Text;
    switch (form) {
      case Form.Digits:
        return this.isCodes || this.numbers?.choice === 0 ? CellKind.Text : CellKind.Number;
      case Form.Number:
        return !this.isCodes && fits & this.numbers!.choice ? CellKind.Number : CellKind.Text;
      case Form.OrderedDate:
        return fits & this.dates!.choice ? CellKind.Date : CellKind.Text;
      case Form.Date:
        return CellKind.Date;
      case Form.Boolean:
        return CellKind.Boolean;
      case Form.Time:
      case Form.Duration:
        return this.hasDuration ? CellKind.Duration : CellKind.Time;
      default:
        return CellKind.Text;
    }
  }
}
