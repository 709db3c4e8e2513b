import { damaged } from '../errors';
import { LAST_INDEX } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import { TextRuns } from '../text-runs';
import type { WorkbookBuilder } from '../workbook-builder';
import type { Tag } from '../xml/tag';
import { addCell, type Cell } from './cell-value';
import { fromR1C1 } from './formula';
import type { Styles } from './styles';

const readCount = (tag: Tag, name: string): number => Math.max(0, Math.floor(tag.number(name) ?? 0));

/** The rows or columns that an element takes: from its `Index`, or else from `next`, through `extent` more. */
function readPlace(tag: Tag, next: number, extent: string): [first: number, last: number] {
  const first = (readCount(tag, 'Index') || next + 1) - 1;
  const last = first + readCount(tag, extent);
  if (last > LAST_INDEX) throw damaged(`a ${tag.name.toLowerCase()} lies at an impossible place`);
  return [first, last];
}

/** Reads the columns, rows and cells of one sheet. */
export class Table {
  wantsText = false;
  private tableStyle: string | undefined;
  private rowStyle: string | undefined;
  /** The style of the cells that name none, for the columns before each `end`. */
  private readonly columnStyles: { end: number; id: string | undefined }[] = [];
  private columnStyle = 0;
  private row = 0;
  private nextRow = 0;
  private nextColumn = 0;
  private cell: Cell | undefined;
  private inComment = false;
  private readonly runs = new TextRuns();
  /** How many `Sup` and `S` elements are open around the text. */
  private raised = 0;
  private struck = 0;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly book: WorkbookBuilder,
    private readonly styles: Styles,
    private readonly date1904: boolean,
  ) {}

  open(tag: Tag): void {
    const { name } = tag;
    if (this.cell) this.openInCell(tag, this.cell);
    else if (name === 'Cell') this.openCell(tag);
    else if (name === 'Row') this.openRow(tag);
    else if (name === 'Column') this.openColumn(tag);
    else if (name === 'Table') this.tableStyle = tag.get('StyleID');
  }

  text(text: string): void {
    this.runs.add(text, { raised: this.raised > 0, struck: this.struck > 0 });
  }

  close(name: string): void {
    if (name === 'Data' && this.cell) this.closeData(this.cell);
    else if (name === 'Sup' && this.cell) this.raised--;
    else if (name === 'S' && this.cell) this.struck--;
    else if (name === 'Comment') this.inComment = false;
    else if (name === 'Cell' && this.cell) this.closeCell(this.cell);
  }

  private openColumn(tag: Tag): void {
    const [first, last] = readPlace(tag, this.columnStyles.at(-1)?.end ?? 0, 'Span');
    this.columnStyles.push({ end: first, id: undefined }, { end: last + 1, id: tag.get('StyleID') });
    if (tag.flag('Hidden')) this.sheet.hideColumns(first, last);
  }

  private openRow(tag: Tag): void {
    const [first, last] = readPlace(tag, this.nextRow, 'Span');
    [this.row, this.nextRow, this.rowStyle] = [first, last + 1, tag.get('StyleID')];
    this.nextColumn = this.columnStyle = 0;
    if (tag.flag('Hidden')) this.sheet.hideRows(first, last);
  }

  private inheritedStyle(column: number): string | undefined {
    const { columnStyles } = this;
    while ((columnStyles[this.columnStyle]?.end ?? Infinity) <= column) this.columnStyle++;
    return this.rowStyle ?? columnStyles[this.columnStyle]?.id ?? this.tableStyle;
  }

  private openCell(tag: Tag): void {
    const { row } = this;
    const [column, right] = readPlace(tag, this.nextColumn, 'MergeAcross');
    this.nextColumn = right + 1;
    this.sheet.merge({ top: row, left: column, bottom: row + readCount(tag, 'MergeDown'), right });
    const { role, style } = this.styles.format(tag.get('StyleID') ?? this.inheritedStyle(column));
    const relative = tag.get('Formula');
    const formula = relative && fromR1C1(relative, row, column);
    if (formula) this.sheet.sums.add(row, column, formula);
    this.sheet.annotations?.add(row, column, { formula, link: tag.get('HRef') });
    this.cell = { row, column, role, style, type: undefined, content: '', hasFormula: formula !== undefined };
  }

  private openInCell(tag: Tag, cell: Cell): void {
    if (tag.name === 'Comment') this.inComment = true;
    else if (tag.name === 'Sup') this.raised++;
    else if (tag.name === 'S') this.struck++;
    if (tag.name !== 'Data') return;
    if (!this.inComment) cell.type = tag.get('Type') ?? 'String';
    this.wantsText = true;
  }

  private closeData(cell: Cell): void {
    const { text, isStruck } = this.runs;
    this.runs.clear();
    this.wantsText = false;
    if (!this.inComment) cell.content += text;
    this.sheet.annotations?.add(
      cell.row,
      cell.column,
      this.inComment ? { comment: text } : { struck: isStruck || undefined },
    );
  }

  private closeCell(cell: Cell): void {
    this.cell = undefined;
    this.wantsText = false;
    if (cell.type === 'Number' && this.sheet.longIntegers.staysText(cell.content.trim(), cell.column))
      cell.type = 'String';
    // Empty text is a result like any other.
    if (cell.hasFormula && cell.content === '' && cell.type !== 'String')
      this.sheet.uncalculated.push({ row: cell.row, column: cell.column });
    else addCell(this.sheet.cells, cell, this.date1904);
  }
}
