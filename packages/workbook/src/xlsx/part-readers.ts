import type { AnnotationCollector } from '../annotations';
import type { SheetBuilder } from '../sheet-builder';
import type { DeclaredTable, DefinedName } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import type { ZipEntry } from '../zip/directory';
import type { CellWriter, SharedParts } from './cell-writer';
import type { RichValue } from './rich-values';
import type { CellFormat } from './styles-part';
import type { ListedSheet } from './workbook-part';

export interface MainPart {
  sheets: ListedSheet[];
  definedNames: DefinedName[];
  date1904: boolean;
}

/** What the reader of a sheet's part fills, and what it needs for that. */
export interface SheetContext {
  sheet: SheetBuilder;
  book: WorkbookBuilder;
  shared: SharedParts;
  richValues: (RichValue | undefined)[];
  /** The addresses of its links, by relationship id. */
  linkTargets: Map<string | undefined, string>;
}

/** An xlsx and an xlsb have the same parts, the one as XML and the other as binary records. */
export interface PartReaders {
  extension: string;
  /** A filled cell seldom takes fewer bytes than this. */
  bytesPerCell: number;
  /** Undefined for the main part of another kind of document. */
  workbook(entry: ZipEntry): Promise<MainPart | undefined>;
  styles(entry: ZipEntry): Promise<CellFormat[]>;
  /** Is called after `styles`. */
  strings(entry: ZipEntry): Promise<void>;
  /** A sheet names its tables (ECMA-376 part 1, 18.3.1.95), so the relationships of any other need not be read. */
  sheet(entry: ZipEntry, context: SheetContext): Promise<{ mayHaveTables: boolean }>;
  table(entry: ZipEntry, tables: DeclaredTable[]): Promise<void>;
  comments(entry: ZipEntry, annotations: AnnotationCollector): Promise<void>;
  /** Is called after the last sheet. */
  finish?(): void;
}

export function writeRichValue(
  { text }: RichValue,
  format: number,
  writer: CellWriter,
  sheet: SheetBuilder,
  book: WorkbookBuilder,
): void {
  if (text) writer.text(format, text);
  else book.skipPicture(sheet, writer.row, writer.column);
}
