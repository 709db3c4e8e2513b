// ExcelJS's public writer takes several times as long for each row, drops control characters, and puts the first two
// months of 1900 a day off. So rows are spelled here, by the same encoder that the editor uses.
import { PassThrough } from 'node:stream';
import { CellKind } from '@eparse/core';
import {
  CellEncoder,
  emptyStyleSheet,
  MAX_ROWS,
  parseXml,
  SheetNames,
  type StagedFile,
  StyleSheet,
  XML_DECLARATION,
  ZipWriter,
} from '@eparse/edit/internal/writing';
import type { Row, Warn } from '@eparse/serializer';
import { columnLetters } from '@eparse/workbook';
import { isXlsmPath } from '../options';
import { writeLines } from '../rows';
import type { BookWriter, SheetWriter } from './fill-sheets';
import { listingParts, MAIN_NAMESPACE, ROOT_RELATIONSHIPS, sheetPath } from './package-parts';

/** A part that is handed to the zip piece by piece. */
class StreamedPart {
  private readonly stream = new PassThrough({ highWaterMark: 1 << 18 });
  private readonly zipped: Promise<void>;

  constructor(zip: ZipWriter, name: string) {
    this.zipped = zip.add(name, this.stream);
    // A failure is reported by the next call.
    this.zipped.catch(() => {});
  }

  /** Waits while the zip is behind. */
  async write(xml: string): Promise<void> {
    if (this.stream.write(xml)) return;
    await Promise.race([new Promise((drained) => this.stream.once('drain', drained)), this.zipped]);
  }

  end(xml: string): Promise<void> {
    this.stream.end(xml);
    return this.zipped;
  }

  abort(): void {
    this.stream.destroy();
  }
}

/** A new workbook, which is zipped into a file while its sheets are filled one after the other. */
export class NewWorkbook implements BookWriter {
  private readonly zip: ZipWriter;
  private readonly encoder: CellEncoder;
  private readonly stylesRoot = parseXml(emptyStyleSheet(MAIN_NAMESPACE)).children()[0]!;
  private readonly styles = new StyleSheet(this.stylesRoot);
  private readonly headerStyle = this.styles.bold();
  private readonly names = new SheetNames();
  private readonly sheetNames: string[] = [];
  private readonly letters: string[] = [];
  private openPart: StreamedPart | undefined;

  constructor(
    private readonly file: StagedFile,
    readonly warn: Warn,
  ) {
    this.zip = new ZipWriter((bytes) => file.write(bytes));
    this.encoder = new CellEncoder(warn);
  }

  async addSheet(wanted: string, columns: readonly string[], layout: string): Promise<SheetWriter> {
    await (this.openPart ? this.closeSheet() : this.zip.add('_rels/.rels', [XML_DECLARATION, ROOT_RELATIONSHIPS]));
    const name = this.names.next(wanted);
    const part = (this.openPart = new StreamedPart(this.zip, `xl/${sheetPath(this.sheetNames.push(name))}`));
    await part.write(
      `${XML_DECLARATION}<worksheet xmlns="${MAIN_NAMESPACE}">${layout}<sheetData>${this.headerXml(columns)}`,
    );
    let lastRow = 1;
    return {
      name,
      freeRows: () => MAX_ROWS - lastRow,
      add: (batch) =>
        writeLines(
          [batch],
          (row) => this.rowXml(row, String(++lastRow)),
          (xml) => part.write(xml),
        ),
    };
  }

  async finish(): Promise<void> {
    // Excel opens no workbook without a sheet.
    if (!this.openPart) await this.addSheet('Sheet1', [], '');
    await this.closeSheet();
    const parts = {
      'xl/styles.xml': this.stylesRoot.toString(),
      ...listingParts(this.sheetNames, isXlsmPath(this.file.path)),
    };
    for (const [name, xml] of Object.entries(parts)) await this.zip.add(name, [XML_DECLARATION + xml]);
    await this.zip.finish();
  }

  abort(): void {
    this.openPart?.abort();
  }

  private closeSheet(): Promise<void> {
    return this.openPart!.end('</sheetData></worksheet>');
  }

  private headerXml(names: readonly string[]): string {
    const cells = names.map((name, column) => {
      const { type, content } = this.encoder.text(name);
      return `<c r="${columnLetters(column)}1" s="${this.headerStyle}"${type}>${content}</c>`;
    });
    return `<row r="1">${cells.join('')}</row>`;
  }

  private rowXml(row: Row, number: string): string {
    let cells = '';
    for (let column = 0; column < row.kinds.length; column++) {
      if (row.kinds[column] === CellKind.Blank) continue;
      const { type, content, format } = this.encoder.encode(row, column);
      const style = format?.code ? ` s="${this.styles.numberFormat(format.code)}"` : '';
      cells += `<c r="${(this.letters[column] ??= columnLetters(column))}${number}"${style}${type}>${content}</c>`;
    }
    return `<row r="${number}">${cells}</row>`;
  }
}
