import type { Area } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import { Cells } from './cells';
import type { Globals } from './globals';
import { readOptional } from './optional';
import { Rec } from './record-types';
import type { Records } from './records';

const HIDDEN_ROW = 0x20;
const OUTLINE_LEVEL = 0x07;
const FROZEN = 0x08;

function readArea(records: Records): Area {
  const [top, bottom, left, right] = [records.u16(), records.u16(), records.u16(), records.u16()];
  return { top, left, bottom, right };
}

/** [MS-XLS] 2.4.114 and 2.5.266. */
function readTable(records: Records, sheet: SheetBuilder): void {
  const area = readArea(records.skip(4));
  const ranges = records.skip(7).u16();
  const headerRows = records.skip(6 + 8 * ranges + 8).u32();
  sheet.declaredTables.push({ name: records.text(records.skip(52).u16()), area, headerRows });
}

export function readSheet(records: Records, globals: Globals, sheet: SheetBuilder, book: WorkbookBuilder): void {
  const cells = new Cells(records, globals, sheet, book);
  let isFrozen = false;
  while (records.next()) {
    if (cells.read()) continue;
    switch (records.type) {
      case Rec.Row: {
        const row = records.u16();
        const flags = records.left > 10 ? records.skip(10).u8() : 0;
        if (flags & HIDDEN_ROW) sheet.hideRows(row);
        sheet.groupRows(flags & OUTLINE_LEVEL, row);
        break;
      }
      case Rec.ColInfo: {
        const [first, last] = [records.u16(), records.u16()];
        if (records.skip(4).u8() & 1) sheet.hideColumns(first, last);
        if (records.left > 0) sheet.groupColumns(records.u8() & OUTLINE_LEVEL, first, last);
        break;
      }
      case Rec.MergeCells:
        for (records.skip(2); records.hasMore() && records.left >= 8;) sheet.merge(readArea(records));
        break;
      case Rec.Window:
        isFrozen = (records.u8() & FROZEN) !== 0;
        break;
      case Rec.Pane:
        if (isFrozen) [sheet.frozenColumns, sheet.frozenRows] = [records.u16(), records.u16()];
        // Further panes belong to custom views.
        isFrozen = false;
        break;
      case Rec.Table:
      case Rec.Table12:
        readOptional("a table's definition", book, () => readTable(records, sheet));
    }
  }
  cells.finish();
}
