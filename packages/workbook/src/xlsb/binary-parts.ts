import type { Area } from '../grid/area';
import type { DeclaredTable } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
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
export function binaryParts(archive: ZipArchive, book: WorkbookBuilder): PartReaders {
  const styles = new StylesPart(book.styles);
  return {
    extension: 'bin',
    bytesPerCell: 14,
    async workbook(entry) {
      const part = new WorkbookPart();
      await scanRecords(archive, entry, (record) => part.read(record));
      return part.isWorkbook ? part : undefined;
    },
    async styles(entry) {
      await scanRecords(archive, entry, (record) => styles.read(record));
      return styles.formats;
    },
    strings: (entry) =>
      scanRecords(archive, entry, (record) => {
        if (record.type === Brt.SharedString) book.poolRuns(record.richText(styles.fonts));
      }),
    async sheet(entry, context) {
      const part = new SheetPart(context, styles.fonts);
      await scanRecords(archive, entry, (record) => part.read(record));
      return { mayHaveTables: true };
    },
    table: (entry, tables) =>
      scanRecords(archive, entry, (record) => {
        if (record.type === Brt.Table) tables.push(readTable(record));
      }),
    comments(entry, annotations) {
      let cell: Area | undefined;
      return scanRecords(archive, entry, (record) => {
        if (record.type === Brt.BeginComment) cell = record.skip(4).area();
        else if (record.type === Brt.CommentText && cell)
          annotations.add(cell.top, cell.left, { comment: record.richText(styles.fonts).text });
      });
    },
  };
}
