import { PassThrough, Readable } from 'node:stream';
import type { Warn } from '@eparse/serializer';
import type { StagedFile } from '../../files/staged-file';
import type { Rows } from '../../rows';
import { CellXml } from '../../xlsx/cell-xml';
import { type Book, fillSheets } from '../../xlsx/fill-sheets';
import { sheetNameOf, SheetNames } from '../../xlsx/sheet-names';
import { Alignment, bestFit } from '../alignment';
import { refusal } from '../existing-file';
import { AddedStyles } from './added-styles';
import { growDeclaredTable } from './declared-tables';
import { GrownSheet } from './grown-sheet';
import type { OldBook } from './old-book';
import { emptySheet, type Refuse, withNewRows } from './sheet-xml';

/** JSZip's streams are of an older kind, which cannot be iterated and does not pass on errors. */
function iterable(stream: NodeJS.ReadableStream): PassThrough {
  const modern = new PassThrough();
  return stream.on('error', (error: Error) => modern.destroy(error)).pipe(modern);
}

/** A workbook that exists, with rows and sheets added. Every other part is copied as it is. */
export class GrownBook implements Book {
  readonly cells: CellXml;
  private readonly names: SheetNames;
  /** By path, in the order of their first use. */
  private readonly grown = new Map<string, GrownSheet>();

  constructor(
    private readonly old: OldBook,
    private readonly file: StagedFile,
    readonly warn: Warn,
  ) {
    this.cells = new CellXml(new AddedStyles(old.parts.xml), warn, old.parts.calendar);
    this.names = new SheetNames(old.sheets.map(({ name }) => name));
  }

  async add(rows: Rows): Promise<void> {
    const sheet = this.sheetFor(rows);
    if (!sheet) {
      const { name } = await fillSheets(this, rows);
      const message = `no sheet of ${this.file.path} has the columns of ${JSON.stringify(rows.name)}, so it gains the sheet ${JSON.stringify(name)}.`;
      return this.warn({ code: 'sheet-added', message });
    }
    this.grown.set(sheet.path, sheet);
    const alignment = new Alignment(sheet.columns, rows.columns);
    alignment.warnOfDifferences(`the sheet ${JSON.stringify(sheet.name)} of ${this.file.path}`, this.warn);
    if (alignment.added.length > 0)
      sheet.widen(this.cells.header(alignment.added, sheet.headerRow, sheet.columns.length), alignment.columns);
    await fillSheets(this, alignment.arrange(rows), sheet);
  }

  addSheet(wanted: string, columns: readonly string[], widths: number[]): GrownSheet {
    const name = this.names.next(wanted);
    const sheet = new GrownSheet(name, this.old.parts.addSheet(name), [], 1, 1);
    sheet.widen(this.cells.header(columns), columns);
    this.old.parts.put(sheet.path, emptySheet(widths));
    this.grown.set(sheet.path, sheet);
    return sheet;
  }

  async finish(): Promise<void> {
    const { old, file } = this;
    for (const sheet of this.grown.values()) {
      const refuse: Refuse = (reason) => refusal(file, `on the sheet ${JSON.stringify(sheet.name)}, ${reason}`);
      await growDeclaredTable(
        old,
        old.sheets.find(({ path }) => path === sheet.path)?.declaredTables ?? [],
        sheet,
        refuse,
      );
      const xml = iterable(old.zip.file(sheet.path)!.nodeStream()).setEncoding('utf8');
      old.parts.put(sheet.path, Readable.from(withNewRows(xml, sheet, refuse), { objectMode: false }));
    }
    old.parts.save();
    const zipped = old.zip.generateNodeStream({
      streamFiles: true,
      compression: 'DEFLATE',
      compressionOptions: { level: 3 },
    });
    for await (const bytes of iterable(zipped)) await file.write(bytes as Buffer);
  }

  /** The sheet of the table's name if its header fits, or else the one whose header fits best. */
  private sheetFor({ name, columns }: Rows): GrownSheet | undefined {
    const untouched = this.old.sheets.filter(({ path, hidden }) => !hidden && !this.grown.has(path));
    const candidates = [
      ...untouched.flatMap(({ name, path, headers, lastRow }) =>
        headers.map((header) => new GrownSheet(name, path, header.columns, header.row, lastRow)),
      ),
      ...this.grown.values(),
    ];
    const namesakes = candidates.filter((sheet) => sheet.name.toLowerCase() === sheetNameOf(name).toLowerCase());
    const withRoom = (sheets: GrownSheet[]): GrownSheet[] => sheets.filter(({ isFull }) => !isFull);
    return (
      bestFit(withRoom(namesakes), columns) ?? bestFit(withRoom(candidates), columns) ?? bestFit(candidates, columns)
    );
  }
}
