import { damaged } from '../errors';
import { LAST_INDEX } from '../grid/area';
import { CellKind } from '../grid/grid';
import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import type { Tag } from '../xml/tag';
import { readValue } from './cell-value';
import { toA1Formula } from './formula';
import type { CellRun, Repeats, RowRun } from './repeats';
import type { OdsStyles } from './styles';

/** Parts of a sheet or a cell whose text is not a cell's: comments, drawings, and guides to pronunciation. */
const NOT_CONTENT = new Set(['annotation', 'shapes', 'forms', 'frame', 'custom-shape', 'note', 'ruby-text', 'table']);
const ERROR = /^(#(NULL!|DIV\/0!|VALUE!|REF!|NAME\?|NUM!|N\/A)|Err:\d+)$/;

function countOf(tag: Tag, name: string): number {
  const text = tag.get(name);
  return text === undefined ? 1 : Math.max(1, Math.floor(Number(text)) || 1);
}

const isHidden = (tag: Tag): boolean => (tag.get('visibility') ?? 'visible') !== 'visible';

/** Reads the columns, rows and cells of one sheet. */
export class OdsTable {
  wantsText = false;
  /** The style of the cells that name none, for the columns before each `end`. */
  private readonly columnStyles: { end: number; name: string }[] = [];
  private columnStyle = 0;
  private rowStyle: string | undefined;
  private row: RowRun;
  private column = 0;
  private rowLevel = 0;
  private columnLevel = 0;
  private cell: CellRun | undefined;
  /** How many elements are open inside the cell. */
  private depth = 0;
  private shown = '';
  private paragraphs = 0;
  private hasType = false;
  private hasFormula = false;
  private isError = false;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly book: WorkbookBuilder,
    private readonly styles: OdsStyles,
    private readonly repeats: Repeats,
  ) {
    this.row = { sheet, row: 0, repeat: 0, cells: [] };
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
    this.shown += text;
  }

  close(name: string): void {
    if (this.depth > 0) this.wantsText = --this.depth > 0;
    else if (this.cell) this.closeCell(this.cell);
    else if (name === 'table-row' && this.row.cells.length > 0) this.closeRow(this.row);
    else if (name === 'table-row-group') this.rowLevel--;
    else if (name === 'table-column-group') this.columnLevel--;
  }

  private openColumn(tag: Tag): void {
    const first = this.columnStyles.at(-1)?.end ?? 0;
    const end = first + countOf(tag, 'number-columns-repeated');
    this.columnStyles.push({ end, name: tag.get('default-cell-style-name') ?? 'Default' });
    if (isHidden(tag)) this.sheet.hideColumns(first, Math.min(end - 1, LAST_INDEX));
    this.sheet.groupColumns(this.columnLevel, first, Math.min(end - 1, LAST_INDEX));
  }

  private openRow(tag: Tag): void {
    const [row, repeat] = [this.row.row + this.row.repeat, countOf(tag, 'number-rows-repeated')];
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
    const repeat = countOf(tag, 'number-columns-repeated');
    const rowSpan = countOf(tag, 'number-rows-spanned');
    const columnSpan = countOf(tag, 'number-columns-spanned');
    const type = tag.get('office:value-type') ?? tag.get('value-type');
    this.column += repeat;
    this.hasType = type !== undefined;
    const formula = tag.get('formula');
    this.hasFormula = formula !== undefined;
    if (formula) this.sheet.sums.add(this.row.row, column, toA1Formula(formula));
    if (tag.isEmpty && !this.hasType && !this.hasFormula && rowSpan * columnSpan === 1) return;

    const { style, role } = this.styles.format(tag.get('style-name') ?? this.inheritedStyle(column));
    this.cell = { column, repeat, kind: CellKind.Blank, value: 0, text: '', style, rowSpan, columnSpan };
    if (type !== undefined) readValue(tag, type, this.cell, role, this.styles.nullDate);
    this.isError = type === 'error' || (!this.cell.kind && tag.get('calcext:value-type') === 'error');
    this.shown = '';
    this.paragraphs = 0;
  }

  private openInCell(tag: Tag, cell: CellRun): boolean {
    const { name } = tag;
    if (this.depth === 0) {
      // A formula that failed may have the value 0, and show its error only in the text.
      if ((cell.kind && !this.hasFormula) || (name !== 'p' && name !== 'h')) return false;
      if (this.paragraphs++ > 0) this.shown += '\n';
    } else if (name === 's') this.shown += this.repeats.spaces(countOf(tag, 'c'), this.shown.length);
    else if (name === 'tab') this.shown += '\t';
    else if (name === 'line-break') this.shown += '\n';
    else if (NOT_CONTENT.has(name)) return false;
    this.depth++;
    return (this.wantsText = true);
  }

  private closeCell(cell: CellRun): void {
    const { shown, hasFormula } = this;
    this.cell = undefined;
    if (hasFormula && !cell.text && shown.length < 10 && ERROR.test(shown))
      [cell.kind, cell.text] = [CellKind.Error, shown];
    else if (!cell.kind) {
      cell.text ||= shown;
      if (cell.text) cell.kind = this.isError ? CellKind.Error : CellKind.Text;
      else if (hasFormula && !this.hasType && this.paragraphs === 0)
        this.book.skipUncalculated(this.sheet, this.row.row, cell.column);
    }
    if (cell.kind || cell.rowSpan * cell.columnSpan > 1) this.row.cells.push(cell);
  }
}
