import { Writable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { CellKind, type Table } from '@eparse/core/internal';
import { escapeCharacter, fitText, MAX_ROWS, SheetNames, toExcelValue } from '@eparse/edit/internal/writing';
import type { StagedFile } from '@eparse/files';
import type { Encoder, Row, Warn } from '@eparse/serializer/internal';
import ExcelJS from 'exceljs';
import { rowsOfRecords, rowsOfTable } from '../rows';
import { type BookWriter, fillSheets, type SheetLayout, type SheetWriter } from './fill-sheets';
import { AUTHOR } from './own-workbook';

/** ExcelJS queues whatever it is given, so the zip gets a turn after so many cells. */
const CELLS_PER_TURN = 500;
const HEADER_STYLE = { font: { name: 'Calibri', size: 11, bold: true } };

// eslint-disable-next-line no-control-regex -- ExcelJS would drop these, or write XML that is not well-formed
const UNWRITABLE = /[\x00-\x08\x0b-\x1f\x7f\ufffe\uffff]|_(?=x[\da-fA-F]{4})/g;

/** ExcelJS keeps the spaces around a text only in rich text. In its plain text, SheetJS would unescape `&amp;` twice. */
function toCellText(text: string): ExcelJS.CellValue {
  const escaped = text.replace(UNWRITABLE, escapeCharacter);
  return escaped !== text || /^\s|[\n&]|\s$/.test(text) ? { richText: [{ text: escaped }] } : text;
}

/** A new workbook, which is zipped into a file while its sheets are filled one after the other. */
class NewWorkbook implements BookWriter, Encoder {
  private readonly book: ExcelJS.stream.xlsx.WorkbookWriter;
  private readonly output: Writable;
  private readonly names = new SheetNames();
  /** By number format. ExcelJS looks a style up fastest if it is the same object each time. */
  private readonly styles = new Map<string, Partial<ExcelJS.Style>>();
  private readonly sheets: ExcelJS.Worksheet[] = [];
  private recordSheet: SheetWriter | undefined;
  private written: Promise<void> = Promise.resolve();

  constructor(
    file: StagedFile,
    readonly warn: Warn,
  ) {
    this.output = new Writable({
      write: (bytes: Uint8Array, _, done) => void (this.written = file.write(bytes)).then(() => done(), done),
    });
    // A failure is reported by `written`.
    this.output.on('error', () => {});
    this.book = new ExcelJS.stream.xlsx.WorkbookWriter({ stream: this.output, useStyles: true });
    this.book.creator = this.book.lastModifiedBy = AUTHOR;
  }

  async table(table: Table): Promise<void> {
    await fillSheets(this, rowsOfTable(table));
  }

  async records(batches: AsyncIterable<object[]>, fields: readonly string[]): Promise<void> {
    this.recordSheet = await fillSheets(this, rowsOfRecords(batches, fields), this.recordSheet);
  }

  addSheet(wanted: string, columns: readonly string[], { widths, hidden }: SheetLayout): Promise<SheetWriter> {
    this.sheets.at(-1)?.commit();
    const name = this.names.next(wanted);
    const sheet = this.book.addWorksheet(name, {
      state: hidden ? 'hidden' : 'visible',
      views: [{ state: 'frozen', ySplit: 1 }],
    });
    this.sheets.push(sheet);
    sheet.columns = widths.map((width) => ({ width }));
    const header = sheet.addRow(columns.map((column) => toCellText(fitText(column, this.warn))));
    header.eachCell((cell) => (cell.style = HEADER_STYLE));
    header.commit();
    let lastRow = 1;
    const rowsPerTurn = Math.ceil(CELLS_PER_TURN / Math.max(1, columns.length));
    return Promise.resolve({
      name,
      freeRows: () => MAX_ROWS - lastRow,
      add: async (batch) => {
        for (let index = 0; index < batch.length; index++) {
          this.fill(sheet.getRow(++lastRow), batch.read(index));
          if (lastRow % rowsPerTurn === 0) await Promise.all([this.written, setImmediate()]);
        }
      },
    });
  }

  async finish(): Promise<void> {
    // Excel opens no workbook without a visible sheet.
    if (this.sheets.every(({ state }) => state === 'hidden'))
      await this.addSheet('Sheet1', [], { widths: [], hidden: false });
    const activeTab = this.sheets.findIndex(({ state }) => state === 'visible');
    this.book.views = [{ x: 0, y: 0, width: 24_000, height: 12_000, firstSheet: 0, activeTab, visibility: 'visible' }];
    await this.written;
    const failed = new Promise((_, reject) => this.output.on('error', reject));
    await Promise.race([this.book.commit(), failed]);
  }

  abort(): void {
    this.output.destroy();
  }

  private fill(into: ExcelJS.Row, row: Row): void {
    for (let column = 0; column < row.kinds.length; column++) {
      if (row.kinds[column] === CellKind.Blank) continue;
      const { value, format } = toExcelValue(row, column, this.warn);
      const numFmt = format?.code ?? '';
      if (!this.styles.has(numFmt)) this.styles.set(numFmt, numFmt ? { numFmt } : {});
      const cell = into.getCell(column + 1);
      cell.value = typeof value === 'string' ? toCellText(value) : (value as ExcelJS.CellValue);
      cell.style = this.styles.get(numFmt)!;
    }
    into.commit();
  }
}

export const createEncoder = (file: StagedFile, warn: Warn): Encoder => new NewWorkbook(file, warn);
