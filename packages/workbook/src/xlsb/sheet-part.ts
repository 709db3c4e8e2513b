import { BinaryFormulas, XLSB_SIZES } from '../biff/formulas';
import { decodeRk, writeError, writeNumber } from '../biff/values';
import { damaged } from '../errors';
import { LAST_INDEX } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import type { RunFont } from '../text-runs';
import { CellType, CellWriter } from '../xlsx/cell-writer';
import { type SheetContext, writeRichValue } from '../xlsx/part-readers';
import type { RichValue } from '../xlsx/rich-values';
import { Brt } from './record-types';
import type { Records } from './records';

const HIDDEN_ROW = 0x10;
const OUTLINE_LEVEL = 0x07;
const FROZEN = 0x03;

/** Reads a worksheet's records. */
export class SheetPart {
  private readonly writer: CellWriter;
  private readonly formulas: BinaryFormulas;
  private readonly sheet: SheetBuilder;
  /** What the next cell really holds. */
  private richValue: RichValue | undefined;

  constructor(
    private readonly context: SheetContext,
    private readonly fonts: readonly RunFont[],
  ) {
    const { sheet, shared } = context;
    this.sheet = sheet;
    this.writer = new CellWriter(sheet, shared);
    this.formulas = new BinaryFormulas(sheet.sums, XLSB_SIZES, this.writer);
  }

  read(record: Records): void {
    const { type } = record;
    if (type === Brt.Row) this.readRow(record);
    else if (type < Brt.ShortBlank || type === Brt.RichText) this.readCell(record, type, record.u32());
    else if (type <= Brt.ShortShared) this.readCell(record, type - Brt.ShortBlank + Brt.Blank, this.writer.column + 1);
    else if (type === Brt.Merge) this.sheet.merge(record.area());
    else if (type === Brt.Columns) this.readColumns(record);
    else if (type === Brt.Pane) this.readPane(record);
    else if (type === Brt.ValueMetadata) this.richValue = this.context.richValues[record.u32() - 1];
    else if (type === Brt.Link && this.sheet.annotations) this.readLink(record);
    else if (type === Brt.SharedFormula && record.left >= 20) this.formulas.readShared(record, record.skip(16).u32());
  }

  private readRow(record: Records): void {
    const { writer } = this;
    writer.row = record.u32();
    writer.column = -1;
    const flags = record.skip(7).u8();
    if (flags & HIDDEN_ROW) this.sheet.hideRows(writer.row);
    this.sheet.groupRows(flags & OUTLINE_LEVEL, writer.row);
  }

  private readCell(record: Records, type: number, column: number): void {
    const { writer } = this;
    const format = record.u32() & 0xffffff;
    if (column > LAST_INDEX) throw damaged('a cell lies in an impossible column');
    writer.column = column;
    const { richValue } = this;
    this.richValue = undefined;
    switch (type) {
      case Brt.Shared:
        return writer.number(CellType.Shared, format, record.u32());
      case Brt.Rk:
        return writeNumber(writer, format, decodeRk(record.u32()));
      case Brt.Real:
        return writeNumber(writer, format, record.f64());
      case Brt.FormulaNumber:
        writeNumber(writer, format, record.f64());
        if (record.left >= 6) this.formulas.readCell(record, record.skip(2).u32());
        return;
      case Brt.Text:
      case Brt.FormulaText:
        return writer.text(format, record.text());
      case Brt.RichText:
        return writer.richText(format, record.richText(this.fonts));
      case Brt.Boolean:
      case Brt.FormulaBoolean:
        return writer.number(CellType.Boolean, format, record.u8());
      case Brt.Error:
      case Brt.FormulaError:
        if (richValue) return writeRichValue(richValue, format, writer, this.sheet, this.context.book);
        return writeError(writer, format, record.u8());
    }
  }

  private readLink(record: Records): void {
    const [area, relationshipId, location] = [record.area(), record.text(), record.text()];
    this.sheet.annotations?.addLink(area, this.context.linkTargets.get(relationshipId), location);
  }

  private readColumns(record: Records): void {
    const [first, last] = [record.u32(), record.u32()];
    if (record.skip(8).u8() & 1) this.sheet.hideColumns(first, last);
    this.sheet.groupColumns(record.u8() & OUTLINE_LEVEL, first, last);
  }

  private readPane(record: Records): void {
    const [columns, rows] = [record.f64(), record.f64()];
    if ((record.skip(12).u8() & FROZEN) === 0) return;
    this.sheet.frozenRows ||= rows;
    this.sheet.frozenColumns ||= columns;
  }
}
