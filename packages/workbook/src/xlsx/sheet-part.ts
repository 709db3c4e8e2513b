import { damaged } from '../errors';
import { type Area, LAST_INDEX, parseArea } from '../grid/area';
import type { SheetBuilder } from '../sheet-builder';
import type { XmlHandler } from '../xml/scanner';
import type { Tag } from '../xml/tag';
import { CellType, CellWriter } from './cell-writer';
import type { SheetFormulas } from './formulas';
import { type SheetContext, writeRichValue } from './part-readers';
import type { PlainCells } from './plain-cells';
import { RichText } from './rich-text';
import type { RichValue } from './rich-values';

const TYPES = new Map<string | undefined, CellType>([
  ['s', CellType.Shared],
  ['b', CellType.Boolean],
  ['str', CellType.Text],
  ['inlineStr', CellType.Inline],
  ['e', CellType.Error],
  ['d', CellType.Date],
]);

/** WPS Office saves a picture in a cell as a call of this function. */
const PICTURE_FORMULA = /^=?(?:_xlfn\.)?DISPIMG\(/;
const ARRAY_TYPES = new Set<string | undefined>(['array', 'dataTable']);
const ZERO = /^\s*0(?:\.0*)?\s*$/;

interface OpenCell {
  type: CellType;
  format: number;
  formula: string | undefined;
  sharedId: number | undefined;
  array: Area | undefined;
  spills: boolean;
  richValue: RichValue | undefined;
  hasInlineText: boolean;
  content: string | undefined;
}

/** Reads a worksheet's XML, in any legal spelling. The dimension that it states is not trusted. */
export class SheetPart implements XmlHandler {
  wantsText = false;
  asksForCalculation = false;
  hasTables = false;
  private readonly sheet: SheetBuilder;
  private readonly writer: CellWriter;
  private readonly richText = new RichText();
  private inColumns = false;
  private inSheetData = false;
  private inRow = false;
  private inValue = false;
  private inFormula = false;
  private cell: OpenCell | undefined = undefined;
  private plainCells: PlainCells | undefined = undefined;

  constructor(
    private readonly context: SheetContext,
    private readonly formulas: SheetFormulas,
    private readonly Shortcut: typeof PlainCells | undefined,
  ) {
    this.sheet = context.sheet;
    this.writer = new CellWriter(context.sheet, context.shared);
  }

  shortcut(bytes: Uint8Array, position: number): number {
    if (!this.Shortcut || !(this.inSheetData || this.inColumns) || this.cell) return position;
    if (this.plainCells?.bytes !== bytes) this.plainCells = new this.Shortcut(bytes, this.writer, this.formulas);
    if (!this.inSheetData) return this.plainCells.passColumns(position);
    return this.inRow ? this.plainCells.readFrom(position) : this.plainCells.readEmptyRows(position);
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
      else if (name === 'cols') this.inColumns = false;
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
      case 'cols':
        this.inColumns = true;
        break;
      case 'tablePart':
        this.hasTables = true;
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
      case 'sheetCalcPr':
        this.asksForCalculation = tag.flag('fullCalcOnLoad');
        break;
      case 'hyperlinks':
        if (!sheet.annotations) tag.skipContent();
        break;
      case 'headerFooter':
      case 'rowBreaks':
      case 'colBreaks':
      case 'ignoredErrors':
      case 'conditionalFormatting':
      case 'dataValidations':
      case 'extLst':
        tag.skipContent();
        break;
      case 'hyperlink': {
        const area = sheet.annotations && parseArea(tag.get('ref') ?? '');
        if (area) sheet.annotations?.addLink(area, this.context.linkTargets.get(tag.get('id')), tag.get('location'));
        break;
      }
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
      writer.row = area.top;
      writer.column = area.left;
    } else writer.column++;
    const type = TYPES.get(tag.get('t')) ?? CellType.Number;
    const richValue = type === CellType.Error ? this.context.richValues[(tag.number('vm') ?? 0) - 1] : undefined;
    this.cell = {
      type,
      richValue,
      format: tag.number('s') ?? 0,
      formula: undefined,
      sharedId: undefined,
      array: undefined,
      spills: this.sheet.formulas !== undefined && tag.get('cm') !== undefined,
      hasInlineText: false,
      content: undefined,
    };
  }

  private openInCell(cell: OpenCell, tag: Tag): void {
    const { name } = tag;
    if (name === 'v') cell.content = '';
    else if (name === 'f') {
      cell.formula = '';
      cell.sharedId = tag.number('si');
      if (this.sheet.formulas && ARRAY_TYPES.has(tag.get('t'))) cell.array = parseArea(tag.get('ref') ?? '');
    } else if (name === 't') cell.hasInlineText = true;
    this.richText.open(tag);
    this.inValue = name === 'v';
    this.inFormula = name === 'f';
    this.wantsText = this.inValue || this.inFormula || this.richText.inRun;
  }

  private closeCell(cell: OpenCell): void {
    this.cell = undefined;
    const isWritten = this.writeCell(cell);
    if (cell.formula !== undefined) this.addFormula(cell, cell.formula, isWritten);
    this.richText.runs.clear();
  }

  private addFormula(
    { type, format, content, sharedId, array, spills }: OpenCell,
    text: string,
    hasResult: boolean,
  ): void {
    const { writer, formulas, sheet } = this;
    const { row, column } = writer;
    const isZero = type === CellType.Number && ZERO.test(content ?? '');
    formulas.add(writer, text, sharedId);
    formulas.hasZeroResult ||= isZero;
    if (!hasResult) formulas.addUncalculated(writer);
    if (!sheet.formulas) return;
    const result = !hasResult ? 'missing' : isZero ? 'doubtful' : 'saved';
    const style = writer.styleNumber(format);
    formulas.list({ row, column, text, origin: undefined, array, spills, style, result }, sharedId);
  }

  /** Returns whether the cell has any content. */
  private writeCell({ type, format, formula, richValue, hasInlineText, content }: OpenCell): boolean {
    const { writer, sheet } = this;
    const { book } = this.context;
    if (richValue) writeRichValue(richValue, format, writer, sheet, book);
    else if (formula && PICTURE_FORMULA.test(formula)) book.skipPicture(sheet, writer.row, writer.column);
    else if (hasInlineText && (type === CellType.Inline || !content)) writer.richText(format, this.richText.runs);
    else if (content && (type === CellType.Text || type === CellType.Inline || content.trim()))
      writer.content(type, format, content);
    // Empty text is a result like any other.
    else if (content === '' && type === CellType.Text) writer.text(format, '');
    else return false;
    return true;
  }
}
