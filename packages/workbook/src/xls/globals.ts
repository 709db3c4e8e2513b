import type { SheetInfo } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import type { SharedParts } from '../xlsx/cell-writer';
import { Formats } from './formats';
import { Names } from './names';
import { leaveOut } from './optional';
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
    if (records.type === Rec.BoundSheet && records.variant.version >= 5) tabs.push(readTab(records));
    else if (records.type === Rec.SheetHeader4 && records.variant.version === 4)
      tabs.push({ name: records.text(records.skip(4).u8()), hidden: false, offset: records.offset, hasCells: true });
    else {
      try {
        names.read(records);
      } catch (error) {
        leaveOut('a defined name', error, book);
      }
    }
  }
  for (const name of names.definedNames) book.definedNames.push(name);
  return tabs;
}

/** Writers miscount the strings, so the records decide. A cell that needs one after a damaged one fails by itself. */
function readSharedStrings(records: Records, { fonts }: Formats, book: WorkbookBuilder): void {
  try {
    for (records.skip(8); records.hasMore() && records.left > 2;) {
      const length = records.u16();
      if (!records.poolAscii(length, book.texts)) book.poolRuns(records.richText(length, fonts));
    }
  } catch (error) {
    leaveOut('a text that no cell uses', error, book);
  }
}

/** Reads the calendar, the formats and the shared strings, which must be the first texts in the pool. */
export function readGlobals(records: Records, book: WorkbookBuilder): Globals {
  const { texts } = book;
  const formatting = new Formats(book);
  const earlierTexts = texts.count;
  let date1904 = false;
  while (records.next()) {
    if (records.type === Rec.Date1904) date1904 = records.left > 0 && records.u8() === 1;
    else if (records.type === Rec.SharedStrings) readSharedStrings(records, formatting, book);
    else formatting.read(records);
  }
  return { texts, sharedStrings: texts.count - earlierTexts, date1904, formatting, formats: formatting.cellFormats() };
}
