import { addText } from '../grid/text-pool';
import type { SheetInfo } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import type { SharedParts } from '../xlsx/cell-writer';
import { Formats } from './formats';
import { Names } from './names';
import { readOptional } from './optional';
import { Rec } from './record-types';
import type { Records } from './records';

const MACRO_SHEET = 1;

export interface Tab extends SheetInfo {
  /** Where the sheet's records start. */
  offset: number;
  /** False for a chart or a code module. */
  hasCells: boolean;
}

/** What a workbook's sheets share. */
export interface Globals extends SharedParts {
  formatting: Formats;
}

function readTab(records: Records): Tab {
  const [offset, state, kind] = [records.u32(), records.u8(), records.u8()];
  return { name: records.text(records.u8()), hidden: (state & 3) !== 0, offset, hasCells: kind <= MACRO_SHEET };
}

/** Reads the list of sheets and the defined names. Empty for a file that is one bare sheet. */
export function readTabs(records: Records, book: WorkbookBuilder): Tab[] {
  const tabs: Tab[] = [];
  const names = new Names(tabs);
  while (records.next()) {
    if (records.type === Rec.BoundSheet && records.dialect.version >= 5) tabs.push(readTab(records));
    else if (records.type === Rec.SheetHeader4 && records.dialect.version === 4)
      tabs.push({ name: records.text(records.skip(4).u8()), hidden: false, offset: records.offset, hasCells: true });
    else readOptional('a defined name', book, () => names.read(records));
  }
  for (const name of names.definedNames) book.definedNames.push(name);
  return tabs;
}

/** Reads the calendar, the formats and the shared strings, which must be the first texts in the pool. */
export function readGlobals(records: Records, { texts, styles }: WorkbookBuilder): Globals {
  const formatting = new Formats(styles);
  let [date1904, sharedStrings] = [false, 0];
  while (records.next()) {
    if (records.type === Rec.Date1904) date1904 = records.u16() === 1;
    else if (records.type === Rec.SharedStrings) {
      // Writers miscount the strings, so the records decide.
      for (records.skip(8); records.hasMore() && records.left > 2; sharedStrings++)
        addText(texts, records.text(records.u16()));
    } else formatting.read(records);
  }
  return { texts, sharedStrings, date1904, formatting, formats: formatting.cellFormats() };
}
