import { damaged } from '../errors';
import { LAST_INDEX } from '../grid/area';
import { CellKind } from '../grid/grid';
import type { SheetBuilder } from '../sheet-builder';
import type { Annotation } from '../workbook';
import type { WorkbookBuilder } from '../workbook-builder';
import type { Tag } from '../xml/tag';
import { readValue } from './cell-value';
import { toA1Formula } from './formula';
import { NOT_CONTENT, Paragraphs, readCount } from './paragraphs';
import type { CellRun, Repeats, RowRun } from './repeats';
import type { OdsStyles } from './styles';

const ERROR = /^(#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)|Err:\d+)$/;

const isHidden = (tag: Tag): boolean => (tag.get('visibility') ?? 'visible') !== 'visible';

/** Reads the columns, rows and cells of one sheet. */
export class OdsTable {
  /** The style of the cells that name none, for the columns before each `end`. */
  private readonly columnStyles: { end: number; name: string }[] = [];
  private columnStyle = 0;
  private rowStyle: string | undefined;
  private row: RowRun;
  private column = 0;
  private rowLevel = 0;
  private columnLevel = 0;
  private cell: CellRun | undefined;
  private readonly shown: Paragraphs;
  private readonly comment: Paragraphs;
  /** Which of the two is being read. */
  private paragraphs: Paragraphs;
  private hasType = false;
  private formula: string | undefined;
  private isError = false;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly book: WorkbookBuilder,
    private readonly styles: OdsStyles,
    private readonly repeats: Repeats,
  ) {
    this.row = { sheet, row: 0, repeat: 0, cells: [] };
    this.paragraphs = this.shown = new Paragraphs(styles, repeats);
    this.comment = new Paragraphs(styles, repeats);
  }

  get wantsText(): boolean {
    return this.paragraphs.isOpen;
  }

  /** Returns false for an element that is to be passed over with all that it holds. */
  open(tag: Tag): boolean {
    const { name } = tag;
    if (this.cell) return this.openInCell(tag, this.cell);
    if (name === 'table-cell' || name === 'covered-table-cell') this.openCell(tag);
    else if (name === 'table-row') this.openRow(tag);
    else if (name === 'table-column') this.openColumn(tag);
    else if (name === 'table-row-group') this.rowLevel++;
    else if (name === 'table-column-group') this.columnLevel++;
    else return !NOT_CONTENT.has(name);
    return true;
  }

  text(text: string): void {
    this.paragraphs.text(text);
  }

  close(name: string): void {
    if (this.paragraphs.isOpen) this.paragraphs.close();
    else if (this.paragraphs === this.comment) this.paragraphs = this.shown;
    else if (this.cell) this.closeCell(this.cell);
    else if (name === 'table-row' && this.row.cells.length > 0) this.closeRow(this.row);
    else if (name === 'table-row-group') this.rowLevel--;
    else if (name === 'table-column-group') this.columnLevel--;
  }

  private openColumn(tag: Tag): void {
    const first = this.columnStyles.at(-1)?.end ?? 0;
    const end = first + readCount(tag, 'number-columns-repeated');
    this.columnStyles.push({ end, name: tag.get('default-cell-style-name') ?? 'Default' });
    if (isHidden(tag)) this.sheet.hideColumns(first, Math.min(end - 1, LAST_INDEX));
    this.sheet.groupColumns(this.columnLevel, first, Math.min(end - 1, LAST_INDEX));
  }

  private openRow(tag: Tag): void {
    const row = this.row.row + this.row.repeat;
    const repeat = readCount(tag, 'number-rows-repeated');
    this.row = { sheet: this.sheet, row, repeat, cells: [] };
    this.rowStyle = tag.get('default-cell-style-name');
    this.column = this.columnStyle = 0;
    if (isHidden(tag)) this.sheet.hideRows(row, Math.min(row + repeat - 1, LAST_INDEX));
    this.sheet.groupRows(this.rowLevel, row, Math.min(row + repeat - 1, LAST_INDEX));
  }

  private closeRow(row: RowRun): void {
    const last = row.cells.at(-1)!;
    this.repeats.add(row);
    if (last.column + last.repeat > LAST_INDEX) throw damaged('a cell lies in an impossible column');
  }

  private inheritedStyle(column: number): string {
    const { columnStyles } = this;
    while ((columnStyles[this.columnStyle]?.end ?? Infinity) <= column) this.columnStyle++;
    return this.rowStyle ?? columnStyles[this.columnStyle]?.name ?? 'Default';
  }

  private openCell(tag: Tag): void {
    const { column } = this;
    const repeat = readCount(tag, 'number-columns-repeated');
    const rowSpan = readCount(tag, 'number-rows-spanned');
    const columnSpan = readCount(tag, 'number-columns-spanned');
    const type = tag.get('office:value-type') ?? tag.get('value-type');
    this.column += repeat;
    this.hasType = type !== undefined;
    const formula = tag.get('formula');
    this.formula = formula && toA1Formula(formula);
    if (tag.isEmpty && !this.hasType && formula === undefined && rowSpan * columnSpan === 1) return;
    if (this.formula) this.sheet.sums.add(this.row.row, column, this.formula);

    const { style, role } = this.styles.format(tag.get('style-name') ?? this.inheritedStyle(column));
    const cell: CellRun = {
      column,
      repeat,
      kind: CellKind.Blank,
      value: 0,
      text: '',
      style,
      rowSpan,
      columnSpan,
      annotation: undefined,
    };
    this.cell = cell;
    if (type !== undefined) readValue(tag, type, cell, role, this.styles.nullDate);
    if (cell.kind === CellKind.Number && Math.abs(cell.value) > Number.MAX_SAFE_INTEGER) this.keepDigits(tag, cell);
    this.isError = type === 'error' || (!cell.kind && tag.get('calcext:value-type') === 'error');
    this.shown.clear();
    this.comment.clear();
    if (cell.kind && formula === undefined && !this.sheet.annotations) tag.skipContent();
  }

  private keepDigits(tag: Tag, cell: CellRun): void {
    const digits = tag.get('value')!.trim();
    if (this.sheet.longIntegers.staysText(digits, cell.column)) [cell.kind, cell.text] = [CellKind.Blank, digits];
  }

  private openInCell(tag: Tag, cell: CellRun): boolean {
    const { paragraphs } = this;
    if (paragraphs.isOpen || paragraphs === this.comment) return paragraphs.open(tag);
    // A formula that failed may have the value 0, and show its error only in the text.
    if (!this.sheet.annotations) return (!cell.kind || this.formula !== undefined) && paragraphs.open(tag);
    if (tag.name !== 'annotation') return paragraphs.open(tag);
    this.paragraphs = this.comment;
    return true;
  }

  private closeCell(cell: CellRun): void {
    const shown = this.shown.runs.text;
    const hasFormula = this.formula !== undefined;
    this.cell = undefined;
    if (hasFormula && !cell.text && shown.length < 10 && ERROR.test(shown))
      [cell.kind, cell.text] = [CellKind.Error, shown];
    else if (!cell.kind) {
      cell.text ||= shown;
      if (cell.text) cell.kind = this.isError ? CellKind.Error : CellKind.Text;
      else if (hasFormula && !this.hasType && this.shown.count === 0)
        this.sheet.uncalculated.push({ row: this.row.row, column: cell.column });
    }
    if (this.sheet.annotations) cell.annotation = this.annotation();
    if (cell.kind || cell.annotation || cell.rowSpan * cell.columnSpan > 1) this.row.cells.push(cell);
  }

  private annotation(): Annotation | undefined {
    const { formula, shown } = this;
    const [comment, link, struck] = [this.comment.runs.text, shown.link, shown.runs.isStruck || undefined];
    return formula || comment || link || struck ? { formula, comment, link, struck } : undefined;
  }
}
