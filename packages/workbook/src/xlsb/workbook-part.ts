import { readNamedArea } from '../biff/names';
import type { DefinedName } from '../workbook';
import type { MainPart } from '../xlsx/part-readers';
import type { ListedSheet } from '../xlsx/workbook-part';
import { Brt } from './record-types';
import type { Records } from './records';

/** Reads workbook.bin: the sheets, the calendar and the defined names. */
export class WorkbookPart implements MainPart {
  isWorkbook = false;
  date1904 = false;
  readonly sheets: ListedSheet[] = [];
  readonly definedNames: DefinedName[] = [];
  private readonly isOwnBook: boolean[] = [];
  private readonly linkedSheets: number[] = [];

  read(record: Records): void {
    switch (record.type) {
      case Brt.BeginBook:
        this.isWorkbook = true;
        break;
      case Brt.BookProperties:
        this.date1904 = (record.u8() & 1) === 1;
        break;
      case Brt.Sheet:
        this.sheets.push({ hidden: record.u32() !== 0, relationshipId: record.skip(4).text(), name: record.text() });
        break;
      case Brt.LinkToSelf:
      case Brt.LinkToSameSheet:
      case Brt.LinkToBook:
      case Brt.LinkToAddIn:
        this.isOwnBook.push(record.type === Brt.LinkToSelf);
        break;
      case Brt.ExternSheet:
        return this.readLinks(record);
      case Brt.Name:
        return this.readName(record);
    }
  }

  private readLinks(record: Records): void {
    for (record.skip(4); record.left >= 12;) {
      const [book, first, last] = [record.u32(), record.u32(), record.u32()];
      this.linkedSheets.push(this.isOwnBook[book] && first === last ? first : -1);
    }
  }

  private readName(record: Records): void {
    const definedName = readNamedArea(record.skip(9).text(), record, record.u32(), {
      sheetBytes: 2,
      rowBytes: 4,
      columnBytes: 2,
      sheet: () => this.sheets[this.linkedSheets[record.u16()] ?? -1]?.name,
      row: () => record.u32(),
      column: () => record.u16() & 0x3fff,
    });
    if (definedName) this.definedNames.push(definedName);
  }
}
