import { LAST_INDEX } from '../../grid/area';
import { CellKind } from '../../grid/grid';
import { Form, USUAL_KINDS } from '../values/parsed-text';
import { UNIT_SHIFT } from '../values/traits';
import { ConventionVotes } from './convention-votes';

/** This many words at a column's top may be its headers, if only values follow them. Otherwise one is. */
const MAX_HEADER_ROWS = 20;
/** So many remarks speak against a column of values as much as one other word does. */
const REMARKS_PER_WORD = 3;
const MAX_SAMPLED_WORDS = 256;

/** The cells of one column that belong to one table, and are therefore judged together. */
export class ColumnSegment {
  /** The same column in the next table down. */
  next: ColumnSegment | undefined;
  numbers: ConventionVotes | undefined;
  dates: ConventionVotes | undefined;
  /** The block of rows that holds the latest cell of the segment. */
  block = 0;
  /** The index of the latest word in the text pool, or -1. */
  lastWord = -1;
  /** The first words, as indexes in the text pool. */
  readonly sampledWords: number[] = [];
  valueCount = 0;
  /** The line at which the column's next segment starts. */
  endLine = LAST_INDEX + 1;
  /** The traits of all its values, joined by `|`. */
  traits = 0;
  /** The number of the latest currency or `%`, or 0. */
  unit = 0;
  unitVaries = false;
  hasInexactTime = false;
  hasTypedCells = false;
  /** Whether converting the texts would lose information, as `lossless.ts` decides. */
  losesAsNumbers = false;
  losesAsTimes = false;
  /** The words that stand above all values, in rows that hold none; and the other words. */
  private topWords = 0;
  private words = 0;
  /** Those of `words` that look like remarks on a missing number. */
  private remarks = 0;
  private quantities = 0;
  private codes = 0;
  /** The length of a code at the very top, where it may be a header such as the month `01`. */
  private topCodeLength = 0;
  private hasDecimalCode = false;
  private hasDuration = false;

  constructor(
    readonly firstLine: number,
    readonly firstCell: number,
  ) {}

  addWord(text: number, rowHasValue: boolean, isRemark: boolean): void {
    if (this.isEmpty || (!rowHasValue && this.valueCount === 0 && this.words === 0)) this.topWords++;
    else {
      this.words++;
      if (isRemark) this.remarks++;
    }
    if (this.sampledWords.length < MAX_SAMPLED_WORDS) this.sampledWords.push(text);
    this.lastWord = text;
  }

  addValue(form: number, flags: number, cell: number, length: number): void {
    if (form === Form.Digits) {
      if (length !== this.topCodeLength) this.topCodeLength = 0;
    } else if (form === Form.Number) {
      this.quantities++;
      this.traits |= flags;
      if (flags >> UNIT_SHIFT !== 0) this.addUnit(flags >> UNIT_SHIFT);
      (this.numbers ??= new ConventionVotes()).add(flags, cell);
    } else if (form === Form.Date) this.traits |= flags;
    else if (form === Form.Code || form === Form.DecimalCode) {
      if (this.isEmpty) this.topCodeLength = length;
      else this.codes++;
      this.hasDecimalCode ||= form === Form.DecimalCode;
    } else if (form === Form.OrderedDate) {
      this.traits |= flags;
      (this.dates ??= new ConventionVotes()).add(flags, cell);
    } else if (form === Form.Duration) this.hasDuration = true;
    else if (form === Form.InexactTime) this.hasInexactTime = true;
    else if (form === Form.Typed) this.hasTypedCells = true;
    this.valueCount++;
  }

  private addUnit(unit: number): void {
    if (unit === this.unit) return;
    this.unitVaries = this.unit !== 0;
    this.unit = unit;
  }

  get wordCount(): number {
    return this.topWords + this.words;
  }

  private get isEmpty(): boolean {
    return this.topWords + this.valueCount === 0;
  }

  /** In a column of names, `1984` is a name too. */
  get isText(): boolean {
    const headers = this.words === 0 && this.valueCount > 1 ? MAX_HEADER_ROWS : 1;
    const words = this.words - this.remarks + this.remarks / REMARKS_PER_WORD;
    return this.valueCount === 0 || words + Math.max(0, this.topWords - headers) > this.valueCount;
  }

  /** Beside `01067`, `50667` is a code too. */
  get isCodes(): boolean {
    if (this.hasDecimalCode || this.losesAsNumbers) return true;
    return this.codes > 0 ? this.codes >= this.quantities : this.topCodeLength > 0 && this.quantities === 0;
  }

  /** Whether every cell is what it looks like, once the conventions are chosen. */
  get changesNothing(): boolean {
    if (this.isText || this.isCodes || this.hasDuration || this.losesAsTimes) return false;
    return [this.numbers, this.dates].every((votes) => !votes || votes.changesNothing);
  }

  /** The votes that decide a cell of this form, if any do. */
  votesFor(form: number): ConventionVotes | undefined {
    if (this.isText) return undefined;
    if (form === Form.OrderedDate) return this.losesAsTimes ? undefined : this.dates;
    return form === Form.Number && !this.isCodes ? this.numbers : undefined;
  }

  /** What a cell becomes, once the conventions are chosen. */
  decideKind(form: number, fits: number): CellKind {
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
        return this.losesAsTimes || !(fits & this.dates!.choice);
      case Form.Date:
      case Form.Time:
      case Form.Duration:
        return this.losesAsTimes;
      default:
        return false;
    }
  }
}
