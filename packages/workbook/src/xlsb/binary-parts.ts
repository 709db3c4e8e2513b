import { addText } from '../grid/text-pool';
import type { DeclaredTable } from '../workbook';
import type { PartReaders } from '../xlsx/part-readers';
import type { ZipArchive } from '../zip/archive';
import { Brt } from './record-types';
import { type Records, scanRecords } from './records';
import { SheetPart } from './sheet-part';
import { StylesPart } from './styles-part';
import { WorkbookPart } from './workbook-part';

function readTable(record: Records): DeclaredTable {
  const [area, headerRows] = [record.area(), record.skip(8).u32()];
  const [name, displayName] = [record.skip(36).text(), record.text()];
  return { name: displayName || name, area, headerRows };
}

/** The parts of an xlsb. */
export const binaryParts = (archive: ZipArchive): PartReaders => ({
  extension: 'bin',
  bytesPerCell: 14,
  async workbook(entry) {
    const part = new WorkbookPart();
    await scanRecords(archive, entry, (record) => part.read(record));
    return part.isWorkbook ? part : undefined;
  },
  async styles(entry, styles) {
    const part = new StylesPart(styles);
    await scanRecords(archive, entry, (record) => part.read(record));
    return part.formats;
  },
  strings: (entry, texts) =>
    scanRecords(archive, entry, (record) => {
      if (record.type === Brt.SharedString) addText(texts, record.skip(1).text());
    }),
  sheet(entry, sheet, _book, shared) {
    const part = new SheetPart(sheet, shared);
    return scanRecords(archive, entry, (record) => part.read(record));
  },
  table: (entry, tables) =>
    scanRecords(archive, entry, (record) => {
      if (record.type === Brt.Table) tables.push(readTable(record));
    }),
});
