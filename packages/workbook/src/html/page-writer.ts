import { addSerial } from '../dates';
import type { Area } from '../grid/area';
import { CellKind } from '../grid/grid';
import { checkLimit } from '../limits';
import { VERBATIM } from '../text/compact-texts';
import { TextSheet } from '../text/text-sheet';
import type { CellAnnotation, DeclaredTable } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import { type Block, readBlocks, type Paragraph } from './content';
import { childrenNamed, type Element } from './dom';
import type { Page } from './page';
import { placeCells } from './place-cells';
import { type Cell, type Row, readSpan } from './rows';

const isFilled = ({ text, blocks }: Cell): boolean => text !== '' || blocks !== undefined;

/** Lays a page's text and tables out down one sheet, with blank rows around each table. */
export class PageWriter {
  private readonly sheet: TextSheet;
  private readonly merges: Area[] = [];
  private readonly hiddenRows: number[] = [];
  private readonly hiddenColumns: [first: number, last: number][] = [];
  private readonly declaredTables: DeclaredTable[] = [];
  private readonly annotations: CellAnnotation[] = [];
  private row = 0;
  private last: 'nothing' | 'heading' | 'text' | 'table' = 'nothing';

  constructor(
    private readonly page: Page,
    private readonly book: WorkbookBuilder,
    private readonly date1904: boolean,
  ) {
    this.sheet = new TextSheet(book);
  }

  writeBlocks(blocks: Block[]): void {
    for (const block of blocks) {
      if ('table' in block) this.writeTable(block.table);
      else this.writeParagraph(block);
    }
  }

  finish(expectsDecimalPoint: boolean): void {
    const sheet = this.sheet.finish(expectsDecimalPoint);
    if (!sheet) return;
    for (const { row, column, ...annotation } of this.annotations) sheet.annotations?.add(row, column, annotation);
    for (const area of this.merges) sheet.merge(area);
    for (const row of this.hiddenRows) sheet.hideRows(row);
    for (const [first, last] of this.hiddenColumns) sheet.hideColumns(first, last);
    for (const table of this.declaredTables) sheet.declaredTables.push(table);
  }

  private writeParagraph({ text, bold, isHeading }: Paragraph): void {
    if (this.last === 'table' || (this.last === 'text' && isHeading)) this.row++;
    this.addVerbatim(this.row++, 0, text, this.book.styles.add({ bold }));
    this.last = isHeading ? 'heading' : 'text';
  }

  private writeTable(table: Element): void {
    const { page } = this;
    for (const caption of childrenNamed(table, 'caption')) this.writeBlocks(readBlocks(caption, page.styleSheet));
    const head = childrenNamed(table, 'thead').slice(0, 1);
    // Only the first head goes on top; others are repeats further down.
    const middle = childrenNamed(table, 'thead', 'tbody').filter((group) => group !== head[0]);
    const groups = [...head, ...middle, ...childrenNamed(table, 'tfoot')].map((group) =>
      childrenNamed(group, 'tr').map(page.getRow),
    );
    const rows = groups.flat();
    // Sheet columns are shared, so one table cannot hide them for all.
    if (page.tableCount === 1) this.hideColumns(table);

    const holdsTables = rows.some(({ cells }) => cells.some(({ blocks }) => blocks));
    if (holdsTables && rows.every(({ cells }) => cells.filter(isFilled).length <= 1)) return this.writeFrame(rows);
    if (rows.some(({ cells }) => cells.some(({ text }) => text !== ''))) {
      if (this.last === 'table') this.row += 2;
      const area = this.writeGroups(groups);
      this.declare(rows, area, head.length > 0 ? groups[0]!.length : 0);
      this.last = 'table';
    }
    // A table inside a cell has no room there, and follows the one that holds it.
    if (holdsTables)
      this.writeBlocks(
        rows.flatMap(({ cells }) => cells.flatMap(({ blocks = [] }) => blocks.filter((block) => 'table' in block))),
      );
  }

  /** A table of one column that holds tables only arranges the page. */
  private writeFrame(rows: Row[]): void {
    for (const { text, blocks, style } of rows.flatMap(({ cells }) => cells.filter(isFilled)))
      this.writeBlocks(blocks ?? [{ text, bold: this.book.styles.styles[style]!.bold, isHeading: false }]);
  }

  private writeGroups(groups: Row[][]): Area {
    const top = this.row;
    const merges: Area[] = [];
    let right = 0;
    for (const rows of groups) {
      for (const [{ cells, hidden }, areas] of placeCells(rows, this.book.limits)) {
        areas.forEach((area, index) => {
          const cell = cells[index]!;
          checkLimit(this.book.limits, 'maxMergedArea', area.left - index);
          right = Math.max(right, area.left);
          this.writeCell(cell, area.left);
          if (cell.isMerged && (area.bottom > area.top || area.right > area.left))
            merges.push({ ...area, top: this.row, bottom: this.row + area.bottom - area.top });
        });
        if (hidden) this.hiddenRows.push(this.row);
        this.row++;
      }
    }
    // Pages say `colspan="100"` for "all the way across".
    for (const merge of merges) this.merges.push({ ...merge, right: Math.min(merge.right, right) });
    return { top, left: 0, bottom: this.row - 1, right };
  }

  private writeCell({ text, stated, annotation, style }: Cell, column: number): void {
    const { sheet, row } = this;
    if (annotation) this.annotations.push({ row, column, ...annotation });
    if (!stated) sheet.cells.addText(row, column, text, style);
    else if ('text' in stated) this.addVerbatim(row, column, stated.text, style);
    else if ('error' in stated) sheet.cells.addError(row, column, stated.error, style);
    else if ('boolean' in stated) sheet.cells.add(row, column, CellKind.Boolean, Number(stated.boolean), style);
    else addSerial(sheet.cells, row, column, stated.serial, stated.role, this.date1904, style);
  }

  private addVerbatim(row: number, column: number, text: string, style: number): void {
    const { cells } = this.sheet;
    if (text !== '') cells.add(row, column, VERBATIM, cells.poolText(text), style);
  }

  /** Where the markup shows the header, the table needs no detecting. With a title row or a blank row, it is a whole sheet instead. */
  private declare(rows: Row[], area: Area, headRows: number): void {
    const headerRows =
      headRows || rows.findIndex(({ cells }) => cells.some(({ isHeader, text }) => !isHeader && text !== ''));
    const isEdge = (row: Row | undefined): boolean => row !== undefined && row.cells.length > Math.min(1, area.right);
    if (headerRows > 0 && isEdge(rows[0]) && isEdge(rows.at(-1)) && rows.every(({ cells }) => cells.some(isFilled)))
      this.declaredTables.push({ name: '', area, headerRows });
  }

  private hideColumns(table: Element): void {
    let first = 0;
    for (const column of childrenNamed(table, 'colgroup').flatMap((group) => childrenNamed(group, 'col'))) {
      const span = readSpan(column, 'span', 1);
      if (this.page.styleSheet.hides(column)) this.hiddenColumns.push([first, first + span - 1]);
      first += span;
    }
  }
}
