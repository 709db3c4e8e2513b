import type { StyleList } from '../grid/style';
import { expectTexts, type TextPool } from '../grid/text-pool';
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

/** XlsxWriter saves 0 as every formula's result, and asks the next program to calculate. A true 0 looks the same. */
const ZERO_RESULT = '</f><v>0</v>';
const ZERO_WARNING =
  'the file asks for its formulas to be calculated, so those that are read as 0 may never have been. Open it in a spreadsheet program, recalculate and save it.';

/** The parts of an xlsx. */
export function xmlParts(archive: ZipArchive): PartReaders {
  let doubtsZeros = false;
  return {
    extension: 'xml',
    bytesPerCell: 28,
    async workbook(entry) {
      const part = new WorkbookPart();
      await scanPart(archive, entry, part);
      doubtsZeros = part.asksForCalculation;
      return part.root === 'workbook' ? part : undefined;
    },
    async styles(entry, styles) {
      const part = new StylesPart();
      await scanPart(archive, entry, part);
      return part.cellFormats(styles);
    },
    strings(entry, texts) {
      expectTexts(texts, entry.size / '<si><t>a</t></si>'.length, entry.size);
      return scanPart(archive, entry, new StringsPart(texts));
    },
    sheet: (entry, sheet, book, shared) =>
      scanPart(archive, entry, new SheetPart(sheet, book, shared), (chunk) => {
        if (!doubtsZeros || !chunk.includes(ZERO_RESULT)) return;
        doubtsZeros = false;
        book.warn('placeholder-results', ZERO_WARNING);
      }),
    table: (entry, tables) => readTablePart(archive, entry, tables),
  };
}
