import { damaged } from '../errors';
import { LAST_INDEX, parseArea } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import type { WorkbookBuilder } from '../workbook-builder';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { CellType, CellWriter, type SharedParts } from './cell-writer';
import { PlainCells } from './plain-cells';
import { RichText } from './rich-text';

const TYPES = new Map<string | undefined, CellType>([
  ['s', CellType.Shared],
  ['b', CellType.Boolean],
  ['str', CellType.Text],
  ['inlineStr', CellType.Inline],
  ['e', CellType.Error],
  ['d', CellType.Date],
]);

interface OpenCell {
  type: CellType;
  format: number;
  formula: string | undefined;
  sharedId: number | undefined;
  hasInlineText: boolean;
  content: string | undefined;
}

/** Reads a worksheet's XML, in any legal spelling. The dimension that it states is not trusted. */
export class SheetPart implements XmlHandler {
  wantsText = false;
  private readonly writer: CellWriter;
  private readonly richText = new RichText();
  private inSheetData = false;
  private inRow = false;
  private inValue = false;
  private inFormula = false;
  private cell: OpenCell | undefined;
  private plainCells: PlainCells | undefined;

  constructor(
    private readonly sheet: SheetBuilder,
    private readonly book: WorkbookBuilder,
    shared: SharedParts,
  ) {
    this.writer = new CellWriter(sheet.cells, shared);
  }

  shortcut(bytes: Buffer, position: number): number {
    if (!this.inRow || this.cell) return position;
    if (this.plainCells?.bytes !== bytes) this.plainCells = new PlainCells(bytes, this.writer, this.sheet);
    return this.plainCells.readFrom(position);
  }

  open(tag: Tag): void {
    if (this.cell) this.openInCell(this.cell, tag);
    else if (!this.inSheetData) this.openAroundData(tag);
    else if (tag.name === 'c') this.openCell(tag);
    else if (tag.name === 'row') this.openRow(tag);
  }

  text(text: string): void {
    if (this.inValue) this.cell!.content += text;
    else if (this.inFormula) this.cell!.formula += text;
    else this.richText.add(text);
  }

  close(name: string): void {
    if (!this.cell) {
      if (name === 'row') this.inRow = false;
      else if (name === 'sheetData') this.inSheetData = false;
      return;
    }
    this.richText.close(name);
    this.inValue = this.inFormula = false;
    this.wantsText = this.richText.inRun;
    if (name === 'c') this.closeCell(this.cell);
  }

  private openAroundData(tag: Tag): void {
    const { sheet } = this;
    switch (tag.name) {
      case 'sheetData':
        this.inSheetData = true;
        break;
      case 'col': {
        const first = (tag.number('min') ?? 1) - 1;
        const last = (tag.number('max') ?? first + 1) - 1;
        if (tag.flag('hidden')) sheet.hideColumns(first, last);
        sheet.groupColumns(tag.number('outlineLevel') ?? 0, first, last);
        break;
      }
      case 'pane':
        if (!tag.get('state')?.startsWith('frozen')) break;
        sheet.frozenRows ||= tag.number('ySplit') ?? 0;
        sheet.frozenColumns ||= tag.number('xSplit') ?? 0;
        break;
      case 'mergeCell': {
        const area = parseArea(tag.get('ref') ?? '');
        if (area && area.bottom < LAST_INDEX && area.right < LAST_INDEX) sheet.merge(area);
      }
    }
  }

  private openRow(tag: Tag): void {
    const { writer } = this;
    this.inRow = true;
    writer.row = (tag.number('r') || writer.row + 2) - 1;
    writer.column = -1;
    if (tag.flag('hidden')) this.sheet.hideRows(writer.row);
    this.sheet.groupRows(tag.number('outlineLevel') ?? 0, writer.row);
  }

  private openCell(tag: Tag): void {
    const { writer } = this;
    const reference = tag.get('r');
    if (reference) {
      const area = parseArea(reference);
      if (!area) throw damaged(`a cell has the impossible address ${JSON.stringify(reference.slice(0, 20))}`);
      [writer.row, writer.column] = [area.top, area.left];
    } else writer.column++;
    const type = TYPES.get(tag.get('t')) ?? CellType.Number;
    this.cell = {
      type,
      format: tag.number('s') ?? 0,
      formula: undefined,
      sharedId: undefined,
      hasInlineText: false,
      content: undefined,
    };
  }

  private openInCell(cell: OpenCell, tag: Tag): void {
    const { name } = tag;
    if (name === 'v') cell.content = '';
    else if (name === 'f') [cell.formula, cell.sharedId] = ['', tag.number('si')];
    else if (name === 't') cell.hasInlineText = true;
    this.richText.open(name);
    this.inValue = name === 'v';
    this.inFormula = name === 'f';
    this.wantsText = this.inValue || this.inFormula || this.richText.inRun;
  }

  private closeCell({ type, format, formula, sharedId, hasInlineText, content }: OpenCell): void {
    const { writer } = this;
    const inlineText = this.richText.take();
    this.cell = undefined;
    if (formula) this.sheet.sums.add(writer.row, writer.column, formula, sharedId);
    else if (sharedId !== undefined) this.sheet.sums.addShared(writer.row, writer.column, sharedId);
    if (hasInlineText && (type === CellType.Inline || !content)) writer.text(format, inlineText);
    else if (content) writer.content(type, format, content);
    // Empty text is a result like any other.
    else if (formula !== undefined && (content === undefined || type !== CellType.Text))
      this.book.skipUncalculated(this.sheet, writer.row, writer.column);
  }
}
