import { loadSource, type Source, sourceName } from '@eparse/core/internal';
import { formatAddress, type Limits, resolveLimits, type Warning } from '@eparse/workbook/internal';
import { type Axis, isSingleCell, topLeft } from './areas';
import type { CellValue } from './cells/cell-value';
import { Shift } from './changes/shift';
import { badArgument, quote, withFile } from './errors';
import { settle } from './follow/apply-change';
import { describePlace, warnIfProtected } from './operations/checks';
import { defineName, removeName } from './operations/defined-names';
import { mergeCells, unmergeCells } from './operations/merges';
import { moveCells } from './operations/move-cells';
import { findLines, findPlace, type Place, splitSheet } from './operations/places';
import { setCells } from './operations/set-cells';
import { shiftCells } from './operations/shift-cells';
import type { Book } from './package/book';
import { openBook } from './package/open-book';
import { finishEdits } from './package/finish';
import { findSourceFile, saveAs, saveOver, type SourceFile } from './save';
import { addRows } from './tables/add-rows';
import { appendRows } from './tables/append-rows';
import { arrangeRows, type RowValues } from './tables/arrange-rows';
import { chooseTable, type TableReference } from './tables/choose-table';
import { FoundTables } from './tables/find-tables';

export interface EditOptions extends Partial<Limits> {
  /** What to call the source in errors. By default its path or URL. */
  fileName?: string;
}

export interface AddRowsOptions {
  /** The sheet's number, from 1, that the first new row gets. By default they go where a person would put them. */
  atRow?: number;
}

/**
 * An open workbook. Each edit applies at once, to the workbook as the edits before it left it, and every reference
 * follows. One that is refused throws an `EparseError` and changes nothing. No file changes until it is saved.
 *
 * A range is written as in a formula: `Sales!B2:C4`. A workbook with one sheet needs no sheet's name.
 */
export class WorkbookEditor {
  readonly #book: Book;
  readonly #fileName: string | undefined;
  readonly #source: SourceFile | undefined;
  #foundTables: FoundTables | undefined;
  #isEdited = false;
  #isUnfinished = false;

  /** Call `editWorkbook`. */
  constructor(book: Book, fileName: string | undefined, source: SourceFile | undefined) {
    this.#book = book;
    this.#fileName = fileName;
    this.#source = source;
  }

  /** What the edits so far did that deserves a look, such as a total that they could not update. */
  get warnings(): Warning[] {
    settle(this.#book);
    return this.#book.warnings;
  }

  /** Inserts blank rows, which then are the rows named: `Sales!5:6` puts two above the present row 5. */
  insertRows(rows: string): this {
    return this.#shift('insert', 'rows', rows);
  }

  /** Deletes `Sales!5:6`, or `Sales!5`. A reference to what is deleted becomes `#REF!`. */
  deleteRows(rows: string): this {
    return this.#shift('delete', 'rows', rows);
  }

  /** Inserts blank columns, which then are the columns named: `Sales!C:D`, or `Sales!C`. */
  insertColumns(columns: string): this {
    return this.#shift('insert', 'columns', columns);
  }

  deleteColumns(columns: string): this {
    return this.#shift('delete', 'columns', columns);
  }

  /** Cuts a range and pastes it on its sheet, over what is there. `to` is its new top left cell. */
  move(range: string, to: string): this {
    return this.#editPlace(range, (book, { sheet, area }) => {
      const target = findPlace(book, to, sheet);
      if (target.sheet !== sheet) throw badArgument(`a range moves only within its sheet, so not to ${quote(to)}.`);
      const hasSameSize =
        target.area.bottom - target.area.top === area.bottom - area.top &&
        target.area.right - target.area.left === area.right - area.left;
      if (!hasSameSize && !isSingleCell(target.area)) {
        const corner = formatAddress(target.area.top, target.area.left);
        throw badArgument(`${quote(to)} differs in size from ${quote(range)}. Give only its first cell, ${corner}.`);
      }
      moveCells(book, sheet, area, topLeft(target.area));
    });
  }

  /** Sets a cell, or each cell of a range, and keeps its style. A formula is copied over a range as Excel fills it. */
  set(range: string, value: CellValue): this {
    return this.#editPlace(range, (book, { sheet, area }) => setCells(book, sheet, area, value));
  }

  /** Merges a range. Its first value stays; any others are dropped, with a warning. */
  merge(range: string): this {
    return this.#editPlace(range, (book, { sheet, area }) => mergeCells(book, sheet, area));
  }

  /** Undoes every merge that meets a range. */
  unmerge(range: string): this {
    return this.#editPlace(range, (book, { sheet, area }) => {
      if (!unmergeCells(sheet, area))
        book.warn({ code: 'nothing-merged', message: `no cells are merged in ${describePlace(sheet, area)}.` });
    });
  }

  /** Names a range or a formula, in place of any earlier meaning. The name `Sales!Rate` belongs to that sheet. */
  defineName(name: string, refersTo: string): this {
    return this.#edit((book) => {
      const [sheet, bareName] = splitSheet(book, name);
      defineName(book, bareName, refersTo, sheet);
    });
  }

  /** Formulas that use the name then give `#NAME?`, as in Excel. */
  removeName(name: string): this {
    return this.#edit((book) => {
      const [sheet, bareName] = splitSheet(book, name);
      removeName(book, bareName, sheet);
    });
  }

  /**
   * Adds rows to a table that eparse finds, declared or not: in their group and above its foot, with the style of the
   * row before, and inside the ranges of its totals.
   *
   * @param table Its name or title, a cell in it (`Stock!A3`), its whole range (`Stock!A1:C9`), or a table from `readTables`.
   * @param rows Values by column name. A column that a row leaves blank gets the column's formula, if it has one.
   * @example
   * await workbook.addRows('Stock', [{ Part: 'Washer', Count: 10 }]);
   */
  async addRows(
    table: string | TableReference,
    rows: readonly RowValues[],
    options: AddRowsOptions = {},
  ): Promise<this> {
    const found = this.#foundTables ?? new FoundTables(this.#book);
    const { target, tables } = await this.#naming(chooseTable(found, table, this.#isEdited));
    this.#edit((book) => {
      const arranged = arrangeRows(book, target, rows);
      if (options.atRow === undefined) return appendRows(book, target, tables, arranged);
      const at = options.atRow - 1;
      const [first, last] = [target.firstBodyRow, Math.max(target.endRow, ...target.totalRows)];
      if (!Number.isInteger(at) || at < first || at > last)
        throw badArgument(
          `\`atRow\` must be a row from ${first + 1} to ${last + 1}, in the table ${quote(target.name)}.`,
        );
      addRows(book, target, tables, arranged, at);
    });
    // Adding rows keeps the found tables up to date. Any other edit does not.
    this.#foundTables = tables.includes(target) ? found : undefined;
    return this;
  }

  /** Writes the workbook beside `path` and renames it. `path` must not be the source: see `saveInPlace`. */
  async save(path: string): Promise<void> {
    await this.#finishEdits();
    await this.#naming(saveAs(this.#book, path, this.#source));
  }

  /** Replaces the file that the workbook was opened from, unless another program has changed it since. */
  async saveInPlace(): Promise<void> {
    if (!this.#source)
      throw withFile(badArgument('it was not opened from a file. Save it under a name.'), this.#fileName);
    await this.#finishEdits();
    await this.#naming(saveOver(this.#book, this.#source));
  }

  /** The workbook as a file would hold it. */
  async toBytes(): Promise<Uint8Array> {
    await this.#finishEdits();
    return this.#naming(this.#book.parts.toBytes());
  }

  async #finishEdits(): Promise<void> {
    if (this.#isUnfinished) await this.#naming(finishEdits(this.#book));
    this.#isUnfinished = false;
  }

  #shift(kind: 'insert' | 'delete', axis: Axis, range: string): this {
    return this.#edit((book) => {
      const { sheet, area } = findLines(book, range, axis);
      shiftCells(book, sheet, new Shift(sheet.key, kind, axis, area));
      warnIfProtected(book, sheet);
    });
  }

  #editPlace(range: string, edit: (book: Book, place: Place) => void): this {
    return this.#edit((book) => {
      const place = findPlace(book, range);
      edit(book, place);
      warnIfProtected(book, place.sheet);
    });
  }

  #edit(edit: (book: Book) => void): this {
    this.#foundTables = undefined;
    try {
      edit(this.#book);
    } catch (error) {
      throw withFile(error, this.#fileName);
    }
    this.#isEdited = this.#isUnfinished = true;
    return this;
  }

  #naming<T>(step: Promise<T>): Promise<T> {
    return step.catch((error: unknown) => {
      throw withFile(error, this.#fileName);
    });
  }
}

/**
 * Opens an xlsx or xlsm for editing: a path, a URL, bytes or a stream.
 *
 * @example
 * const workbook = await editWorkbook('sales.xlsx');
 * workbook.insertRows('Sales!5:6').set('Sales!A5', 'North').set('Sales!B5', { formula: 'B4*2' });
 * await workbook.save('sales-new.xlsx');
 */
export async function editWorkbook(source: Source, options: EditOptions = {}): Promise<WorkbookEditor> {
  const name = sourceName(source);
  const fileName = options.fileName ?? name ?? undefined;
  try {
    const file = findSourceFile(source, name);
    const { bytes } = await loadSource(source, options);
    return new WorkbookEditor(await openBook(bytes, resolveLimits(options)), fileName, file);
  } catch (error) {
    throw withFile(error, fileName);
  }
}
