import { readFile } from 'node:fs/promises';
import { EparseError } from '@eparse/core';
import {
  addColumns,
  addRows,
  addTableSheet,
  appendRows,
  type Book,
  finishEdits,
  hasTypedTotal,
  openBook,
  type TableTarget,
} from '@eparse/edit/internal/tables';
import { MAX_ROWS, SheetNames } from '@eparse/edit/internal/writing';
import { type StagedFile, writing } from '@eparse/files';
import type { OpenEncoder, Warn } from '@eparse/serializer/internal';
import { resolveLimits } from '@eparse/workbook/internal';
import { type Rows, rowsOfRecords, rowsOfTable } from '../rows';
import { type BookWriter, fillSheets, type SheetLayout, type SheetWriter } from '../xlsx/fill-sheets';
import { Alignment } from './alignment';
import { refusal } from './existing-file';
import { WorkbookTables } from './workbook-tables';

/** Adds rows to the tables of a workbook that exists, and sheets for rows that fit none. */
class WorkbookAppender implements BookWriter {
  private readonly names: SheetNames;

  constructor(
    private readonly book: Book,
    private readonly tables: WorkbookTables,
    private readonly file: StagedFile,
    readonly warn: Warn,
  ) {
    this.names = new SheetNames(book.sheets.map(({ name }) => name));
  }

  async add(rows: Rows, bringsTotal = false): Promise<void> {
    const table = await this.tables.choose(rows);
    if (!table) {
      const { name } = await fillSheets(this, rows);
      const message = `no sheet of ${this.file.path} has the columns of ${JSON.stringify(rows.name)}, so it gains the sheet ${JSON.stringify(name)}.`;
      return this.warn({ code: 'sheet-added', message });
    }
    const alignment = new Alignment(table.columns, rows.columns);
    if (alignment.added.length > 0) addColumns(this.book, table, this.tables.all, alignment.added);
    // A typed total stays true above the new rows. In a ledger of months, each ends in its own.
    const goesLast = (bringsTotal || this.tables.isOwnWorkbook) && hasTypedTotal(table, table.endRow);
    if (bringsTotal && !goesLast && table.totalRows.size > 0) {
      const message = `${JSON.stringify(rows.name)} brings a total row, which the total in ${this.file.path} counts as data. Give \`dataOnly\` to leave it out.`;
      this.warn({ code: 'total-appended', message });
    }
    const unknown = this.tables.sourcesOf(table).leaveOut(rows, this.file.path, this.warn);
    await fillSheets(this, alignment.arrange(unknown), this.writerFor(table, goesLast));
    alignment.warnOfDifferences(
      `the sheet ${JSON.stringify(table.sheet.name)} of ${this.file.path}`,
      this.warn,
      table.calculatedColumns,
    );
  }

  addSheet(wanted: string, columns: readonly string[], layout: SheetLayout): Promise<SheetWriter> {
    const table = addTableSheet(this.book, this.names.next(wanted), columns, layout);
    this.tables.all.push(table);
    return Promise.resolve(this.writerFor(table, false));
  }

  async finish(): Promise<void> {
    const { book, file } = this;
    await finishEdits(book);
    for (const warning of book.warnings) this.warn(warning);
    return book.parts.write((bytes) => file.write(bytes));
  }

  private writerFor(table: TableTarget, goesLast: boolean): SheetWriter {
    const { book, tables } = this;
    const nextRow = (): number => (goesLast ? table.area.bottom + 1 : table.endRow);
    return {
      name: table.sheet.name,
      freeRows: () => MAX_ROWS - nextRow(),
      add: (batch) =>
        Promise.resolve(
          goesLast ? addRows(book, table, tables.all, batch, nextRow()) : appendRows(book, table, tables.all, batch),
        ),
    };
  }
}

/** Whatever the editor refuses is a failure to write the file. */
async function appending<T>(file: StagedFile, step: () => Promise<T>): Promise<T> {
  try {
    return await step();
  } catch (error) {
    const isOfTarget = error instanceof EparseError && error.file === undefined && error.code !== 'database';
    throw isOfTarget ? refusal(file, error.reason, error) : error;
  }
}

export async function loadXlsxAppender(file: StagedFile): Promise<OpenEncoder> {
  const bytes = await writing(file.path, () => readFile(file.target.path));
  const book = await appending(file, () => openBook(bytes, resolveLimits({})));
  const tables = await appending(file, () => WorkbookTables.read(book, bytes));
  return (warn) => {
    const appender = new WorkbookAppender(book, tables, file, warn);
    return {
      table: (table) => appending(file, () => appender.add(rowsOfTable(table), table.rowRoles.includes('total'))),
      records: (batches, fields) => appending(file, () => appender.add(rowsOfRecords(batches, fields))),
      finish: () => appending(file, () => appender.finish()),
    };
  };
}
