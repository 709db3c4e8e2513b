import type { StyleList } from '../grid/style';
import type { TextPool } from '../grid/text-pool';
import type { SheetBuilder } from '../sheet-builder';
import type { DeclaredTable, DefinedName } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { scanPart } from '../xml/scan-part';
import type { ZipArchive } from '../zip/archive';
import type { ZipEntry } from '../zip/directory';
import type { SharedParts } from './cell-writer';
import { SheetPart } from './sheet-part';
import { StringsPart } from './strings-part';
import { type CellFormat, StylesPart } from './styles-part';
import { readTablePart } from './table-part';
import { type ListedSheet, WorkbookPart } from './workbook-part';

export interface MainPart {
  sheets: ListedSheet[];
  definedNames: DefinedName[];
  date1904: boolean;
}

/** An xlsx and an xlsb have the same parts, the one as XML and the other as binary records. */
export interface PartReaders {
  extension: string;
  /** A filled cell seldom takes fewer bytes than this. */
  bytesPerCell: number;
  /** Undefined for the main part of another kind of document. */
  workbook(entry: ZipEntry): Promise<MainPart | undefined>;
  styles(entry: ZipEntry, styles: StyleList): Promise<CellFormat[]>;
  strings(entry: ZipEntry, texts: TextPool): Promise<void>;
  sheet(entry: ZipEntry, sheet: SheetBuilder, book: WorkbookBuilder, shared: SharedParts): Promise<void>;
  table(entry: ZipEntry, tables: DeclaredTable[]): Promise<void>;
}

export const xmlParts = (archive: ZipArchive): PartReaders => ({
  extension: 'xml',
  bytesPerCell: 28,
  async workbook(entry) {
    const part = new WorkbookPart();
    await scanPart(archive, entry, part);
    return part.root === 'workbook' ? part : undefined;
  },
  async styles(entry, styles) {
    const part = new StylesPart();
    await scanPart(archive, entry, part);
    return part.cellFormats(styles);
  },
  strings: (entry, texts) => scanPart(archive, entry, new StringsPart(texts)),
  sheet: (entry, sheet, book, shared) => scanPart(archive, entry, new SheetPart(sheet, book, shared)),
  table: (entry, tables) => readTablePart(archive, entry, tables),
});
