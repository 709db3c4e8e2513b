import { f64At, u16At } from '../binary';
import { BIFF5_SIZES, BIFF8_SIZES, BinaryFormulas } from '../biff/formulas';
import { decodeRk, writeError, writeNumber } from '../biff/values';
import type { SheetBuilder } from '../sheet-builder';
import { joinRuns, type TextRuns } from '../text-runs';
import type { WorkbookBuilder } from '../workbook-builder';
import { CellType, CellWriter } from '../xlsx/cell-writer';
import type { Globals } from './globals';
import { Rec } from './record-types';
import type { Records } from './records';

/** A formula's result is a double, unless it ends in these bytes; then its first byte gives the kind. */
const NOT_A_NUMBER = 0xffff;
const [TEXT_RESULT, BOOLEAN_RESULT, ERROR_RESULT] = [0, 1, 2];
/** BIFF 2 cells carry their format with them. Those are numbered from here, above any format of a later version. */
const FIRST_BIFF2_FORMAT = 2 ** 16;

/** Reads the cell records of every version. Other writers than Excel mix the versions, so a record's type decides. */
export class Cells {
  private readonly writer: CellWriter;
  private readonly formulas: BinaryFormulas;
  /** The format of the formula whose text the next string record holds. */
  private awaitedFormat: number | undefined;

  constructor(
    private readonly records: Records,
    private readonly globals: Globals,
    private readonly sheet: SheetBuilder,
    private readonly book: WorkbookBuilder,
  ) {
    this.writer = new CellWriter(sheet, globals);
    const sizes = records.variant.version === 8 ? BIFF8_SIZES : BIFF5_SIZES;
    this.formulas = new BinaryFormulas(sheet.sums, sizes, this.writer);
  }

  /** Takes the current record, and says whether it was a cell's. */
  read(): boolean {
    const { records, writer } = this;
    switch (records.type) {
      case Rec.LabelShared:
        writer.number(CellType.Shared, this.start(), records.u32());
        break;
      case Rec.Number:
      case Rec.Number2:
        writeNumber(writer, this.start(), records.f64());
        break;
      case Rec.Rk:
        writeNumber(writer, this.start(), decodeRk(records.u32()));
        break;
      case Rec.MulRk:
        writeNumber(writer, this.start(), decodeRk(records.u32()));
        for (writer.column++; records.left >= 6; writer.column++)
          writeNumber(writer, records.u16(), decodeRk(records.u32()));
        break;
      case Rec.Integer2:
        writeNumber(writer, this.start(), records.u16());
        break;
      case Rec.Label:
      case Rec.Label2:
        writer.text(this.start(), this.readText());
        break;
      case Rec.RichLabel:
        writer.richText(this.start(), this.readRichLabel());
        break;
      case Rec.BoolErr:
      case Rec.BoolErr2:
        this.writeBooleanOrError(this.start(), records.u8(), records.u8() !== 0);
        break;
      case Rec.Formula:
      case Rec.Formula3:
      case Rec.Formula4:
        this.writeResult(this.start(), records.slice(8));
        this.readFormula();
        break;
      case Rec.SharedFormula:
        if (records.left >= 10) this.formulas.readShared(records, records.skip(8).u16());
        break;
      case Rec.String:
      case Rec.String2:
        if (this.awaitedFormat !== undefined) writer.text(this.awaitedFormat, this.readText());
        this.awaitedFormat = undefined;
        break;
      default:
        return false;
    }
    return true;
  }

  /** Ends the cell last seen. A formula that promised a text and gave none has no saved result. */
  finish(): void {
    if (this.awaitedFormat !== undefined)
      this.sheet.uncalculated.push({ row: this.writer.row, column: this.writer.column });
    this.awaitedFormat = undefined;
  }

  private isBiff2(): boolean {
    const { type, variant } = this.records;
    return type === Rec.Formula ? variant.version === 2 : type <= Rec.String2;
  }

  /** Reads a cell's place, and returns its format. */
  private start(): number {
    const { records, writer, globals } = this;
    this.finish();
    writer.row = records.u16();
    writer.column = records.u16();
    if (!this.isBiff2()) return records.u16();
    const bits = records.skip(1).u16();
    globals.formats[FIRST_BIFF2_FORMAT + bits] ??= globals.formatting.biff2Format(bits);
    return FIRST_BIFF2_FORMAT + bits;
  }

  /** [MS-XLS] 2.4.127. Before BIFF 4 the tokens of functions have other sizes, and are not read. */
  private readFormula(): void {
    const { records } = this;
    const { version } = records.variant;
    const flagBytes = version === 4 ? 2 : 6;
    if (version >= 4 && records.left >= flagBytes + 2) this.formulas.readCell(records, records.skip(flagBytes).u16());
  }

  private readText(): string {
    const { records } = this;
    return records.text(this.isBiff2() ? records.u8() : records.u16());
  }

  private readRichLabel(): TextRuns {
    const { records } = this;
    const text = this.readText();
    const count = records.left < 2 ? 0 : records.variant.version < 8 ? records.u8() : records.u16();
    return joinRuns(text, records.runs(count, this.globals.formatting.fonts));
  }

  private writeBooleanOrError(format: number, value: number, isError: boolean): void {
    if (isError) writeError(this.writer, format, value);
    else this.writer.number(CellType.Boolean, format, value);
  }

  private writeResult(format: number, result: Uint8Array): void {
    const kind = result[0];
    if (u16At(result, 6) !== NOT_A_NUMBER) writeNumber(this.writer, format, f64At(result, 0));
    else if (kind === TEXT_RESULT) this.awaitedFormat = format;
    else if (kind === BOOLEAN_RESULT || kind === ERROR_RESULT)
      this.writeBooleanOrError(format, result[2]!, kind === ERROR_RESULT);
  }
}
