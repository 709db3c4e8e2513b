import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import { SheetAnnotations } from './annotations';
import { Cells } from './cells';
import type { Globals } from './globals';
import { leaveOut } from './optional';
import { Rec } from './record-types';
import type { Records } from './records';

const HIDDEN_ROW = 0x20;
const OUTLINE_LEVEL = 0x07;
const FROZEN = 0x08;

const RECORD_NAMES: Record<number, string> = {
  [Rec.Row]: "a row's layout",
  [Rec.ColInfo]: "a column's layout",
  [Rec.MergeCells]: 'a list of merges',
  [Rec.Window]: "a sheet's view",
  [Rec.Pane]: "a sheet's view",
  [Rec.Table]: "a table's definition",
  [Rec.Table12]: "a table's definition",
  [Rec.Link]: 'a link',
};

/** Reads what a sheet says about its rows, columns, merges, panes and tables. */
class SheetProperties {
  private isFrozen = false;

  constructor(private readonly sheet: SheetBuilder) {}

  read(records: Records): void {
    const { sheet } = this;
    switch (records.type) {
      case Rec.Row:
        return this.readRow(records);
      case Rec.ColInfo:
        return this.readColumns(records);
      case Rec.MergeCells:
        for (records.skip(2); records.hasMore() && records.left >= 8;) sheet.merge(records.area());
        break;
      case Rec.Window:
        this.isFrozen = (records.u8() & FROZEN) !== 0;
        break;
      case Rec.Pane:
        if (this.isFrozen) [sheet.frozenColumns, sheet.frozenRows] = [records.u16(), records.u16()];
        // Further panes belong to custom views.
        this.isFrozen = false;
        break;
      case Rec.Table:
      case Rec.Table12:
        this.readTable(records);
    }
  }

  /** [MS-XLS] 2.4.221. */
  private readRow(records: Records): void {
    const row = records.u16();
    const flags = records.left > 10 ? records.skip(10).u8() : 0;
    if (flags & HIDDEN_ROW) this.sheet.hideRows(row);
    if (flags & OUTLINE_LEVEL) this.sheet.groupRows(flags & OUTLINE_LEVEL, row);
  }

  /** [MS-XLS] 2.4.53. */
  private readColumns(records: Records): void {
    const first = records.u16();
    const last = records.u16();
    if (records.skip(4).u8() & 1) this.sheet.hideColumns(first, last);
    if (records.left > 0) this.sheet.groupColumns(records.u8() & OUTLINE_LEVEL, first, last);
  }

  /** [MS-XLS] 2.4.114 and 2.5.266. */
  private readTable(records: Records): void {
    const area = records.skip(4).area();
    const ranges = records.skip(7).u16();
    const headerRows = records.skip(6 + 8 * ranges + 8).u32();
    this.sheet.declaredTables.push({ name: records.text(records.skip(52).u16()), area, headerRows });
  }
}

export function readSheet(records: Records, globals: Globals, sheet: SheetBuilder, book: WorkbookBuilder): void {
  const cells = new Cells(records, globals, sheet, book);
  const properties = new SheetProperties(sheet);
  const annotations = sheet.annotations && new SheetAnnotations(sheet.annotations);
  while (records.next()) {
    if (cells.read()) continue;
    const { type } = records;
    try {
      properties.read(records);
      annotations?.read(records);
    } catch (error) {
      leaveOut(RECORD_NAMES[type] ?? 'a comment', error, book);
    }
  }
  cells.finish();
}
