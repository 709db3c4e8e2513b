import { Writable } from 'node:stream';
import type { Warn } from '@eparse/serializer';
import type { stream, Style, Worksheet } from 'exceljs';
import type { StagedFile } from '../files/staged-file';
import { CellXml } from './cell-xml';
import type { Book, Sheet } from './fill-sheets';
import { AUTHOR } from './own-workbook';
import { SheetNames } from './sheet-names';

/** Deflating is most of the work, and higher levels take twice the time to save a few percent. */
const ZIP_LEVEL = 3;

/** What ExcelJS has but does not declare. Its version is pinned for these. */
interface WorkbookWriter extends stream.xlsx.WorkbookWriter {
  styles: { addStyleModel(style: Partial<Style>): number };
  zip: { abort(): void };
}
interface WorksheetWriter extends Worksheet {
  stream: { write(xml: Buffer): void; pipes: [Writable] };
}

/** A new workbook, which ExcelJS zips into a file while its sheets are filled one after the other. */
export class StreamedBook implements Book {
  readonly cells: CellXml;
  private readonly workbook: WorkbookWriter;
  private readonly names = new SheetNames();
  private openSheet: WorksheetWriter | undefined;
  private lastChunkTaken: Promise<unknown> = Promise.resolve();
  private failure: Error | undefined;
  /** Rejects the step that is waiting for the file, since ExcelJS would wait for ever. */
  private interrupt: ((error: Error) => void) | undefined;

  constructor(
    Writer: typeof stream.xlsx.WorkbookWriter,
    file: StagedFile,
    readonly warn: Warn,
  ) {
    const output = new Writable({
      highWaterMark: 1 << 20,
      writev: (chunks, done) =>
        void file.write(Buffer.concat(chunks.map(({ chunk }) => chunk as Buffer))).then(() => done(), done),
    }).on('error', (error) => this.fail(error));
    const workbook = new Writer({ stream: output, useStyles: true, zip: { zlib: { level: ZIP_LEVEL } } });
    workbook.creator = workbook.lastModifiedBy = AUTHOR;
    const { styles } = (this.workbook = workbook as WorkbookWriter);
    this.cells = new CellXml(
      {
        bold: () => styles.addStyleModel({ font: { name: 'Calibri', size: 11, bold: true } }),
        numberFormat: (numFmt) => styles.addStyleModel({ numFmt }),
      },
      warn,
    );
  }

  addSheet(wanted: string, columns: readonly string[], widths: number[]): Sheet {
    this.openSheet?.commit();
    const name = this.names.next(wanted);
    const sheet = this.workbook.addWorksheet(name, { views: [{ state: 'frozen', ySplit: 1 }] }) as WorksheetWriter;
    sheet.columns = widths.map((width) => ({ width }));
    // An empty row writes all that comes before the rows, and nothing of its own.
    sheet.getRow(1).commit();
    sheet.stream.write(Buffer.from(this.cells.header(columns)));
    this.openSheet = sheet;
    return { name, lastRow: 1, write: (xml) => this.write(sheet, xml) };
  }

  finish(): Promise<void> {
    // Excel opens no workbook without a sheet.
    if (!this.openSheet) this.addSheet('Sheet1', [], []);
    return this.unlessFailed((done) => void this.workbook.commit().then(done, (error: Error) => this.fail(error)));
  }

  abort(): void {
    this.fail(new Error('the output was given up'));
    this.workbook.zip.abort();
  }

  /** ExcelJS takes data without limit, so this waits on the zip's own stream, for the chunk before: one is deflated while the next is made. */
  private write({ stream }: WorksheetWriter, xml: string): Promise<void> {
    return this.unlessFailed((done) => {
      stream.write(Buffer.from(xml));
      void this.lastChunkTaken.then(done);
      this.lastChunkTaken = new Promise((taken) => stream.pipes[0].write(Buffer.alloc(0), taken));
    });
  }

  private unlessFailed(step: (done: () => void) => void): Promise<void> {
    return new Promise((resolve, reject) => {
      this.interrupt = reject;
      if (this.failure) reject(this.failure);
      else step(() => resolve());
    });
  }

  private fail(error: Error): void {
    this.failure ??= error;
    this.interrupt?.(this.failure);
  }
}
