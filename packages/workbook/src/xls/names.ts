import { readNamedArea, type ReferenceEncoding } from '../biff/names';
import type { DefinedName } from '../workbook';
import { Rec } from './record-types';
import type { Records } from './records';

const BUILT_IN = 0x20;
const BUILT_IN_NAMES: Record<number, string> = {
  0: 'Consolidate_Area',
  3: 'Extract',
  4: 'Database',
  5: 'Criteria',
  6: 'Print_Area',
  7: 'Print_Titles',
  13: '_FilterDatabase',
};
const THIS_WORKBOOK = 0x0401;

/** Collects defined names, and the links through which they point to sheets. */
export class Names {
  readonly definedNames: DefinedName[] = [];
  private readonly isOwnBook: boolean[] = [];
  private readonly linkedSheets: number[] = [];

  /** `tabs` has every kind of sheet, and is complete before the first name is read. */
  constructor(private readonly tabs: readonly { name: string }[]) {}

  /** Takes the current record, if it is about names. */
  read(records: Records): void {
    const { version } = records.variant;
    if (records.type === Rec.Name && version >= 5) this.readName(records);
    else if (records.type === Rec.SupBook) this.isOwnBook.push(records.skip(2).u16() === THIS_WORKBOOK);
    else if (records.type === Rec.ExternSheet && version === 8) this.readLinks(records);
  }

  private readLinks(records: Records): void {
    for (records.skip(2); records.hasMore() && records.left >= 6;) {
      const [book, first, last] = [records.u16(), records.u16(), records.u16()];
      this.linkedSheets.push(this.isOwnBook[book] && first === last ? first : -1);
    }
  }

  private readName(records: Records): void {
    const [flags, nameLength, formulaLength] = [records.u16(), records.skip(1).u8(), records.u16()];
    const text = records.skip(8).text(nameLength);
    const name = flags & BUILT_IN ? (BUILT_IN_NAMES[text.charCodeAt(0)] ?? text) : text;
    const encoding = records.variant.version === 8 ? this.readEncoding8(records) : this.readEncoding5(records);
    const definedName = readNamedArea(name, records, formulaLength, encoding);
    if (definedName) this.definedNames.push(definedName);
  }

  private readEncoding8(records: Records): ReferenceEncoding {
    return {
      sheetBytes: 2,
      rowBytes: 2,
      columnBytes: 2,
      sheet: () => this.tabs[this.linkedSheets[records.u16()] ?? -1]?.name,
      row: () => records.u16(),
      column: () => records.u16() & 0x3fff,
    };
  }

  private readEncoding5(records: Records): ReferenceEncoding {
    const sheet = (): string | undefined => {
      const [isOwnBook, first, last] = [records.u16() >= 0x8000, records.skip(8).u16(), records.u16()];
      return isOwnBook && first === last ? this.tabs[first]?.name : undefined;
    };
    return {
      sheetBytes: 14,
      rowBytes: 2,
      columnBytes: 1,
      sheet,
      row: () => records.u16() & 0x3fff,
      column: () => records.u8(),
    };
  }
}
