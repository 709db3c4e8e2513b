import type { AnnotationCollector } from './annotations';
import { chooseSheets, mayChoose } from './choose-sheets';
import type { Warning } from './errors';
import { warnOfUncalculated } from './formula/uncalculated';
import { formatAddress } from './grid/area';
import { GridBuilder } from './grid/builder';
import { StyleList } from './grid/style';
import { addText, createTextPool } from './grid/text-pool';
import { checkLimit, type Limits, resolveLimits } from './limits';
import { SheetBuilder } from './sheet-builder';
import type { TextRuns } from './text-runs';
import type { DefinedName, Format, FormulaSettings, SheetInfo, Workbook, WorkbookOptions } from './workbook';

/** Cells that are read as blank for one reason, and the place of the first. */
interface SkippedCells {
  count: number;
  sheet: number;
  address: string;
}

/** What every format's reader fills: it lists the sheets, then fills those that are wanted, one after another. */
export class WorkbookBuilder {
  readonly limits: Limits;
  readonly texts = createTextPool();
  readonly styles = new StyleList();
  readonly definedNames: DefinedName[] = [];
  formulaSettings: FormulaSettings | undefined;
  private sheetList: SheetInfo[] = [];
  private wanted: number[] = [];
  private readonly sheets: SheetBuilder[] = [];
  private earlierCells = 0;
  private readonly warnings: Warning[] = [];
  private readonly struckTexts = new Set<number>();
  private pictures: SkippedCells | undefined;

  constructor(
    readonly options: WorkbookOptions,
    readonly readsFormulas = false,
    /** Handed in where the options ask for annotations, since few reads need its code. */
    readonly Annotations?: typeof AnnotationCollector,
  ) {
    this.limits = resolveLimits(options);
  }

  /** Takes every worksheet of the file, and returns the indexes of those to read. */
  listSheets(sheetList: SheetInfo[]): number[] {
    const { sheets, skipHidden } = this.options;
    this.sheetList = sheetList;
    this.wanted = chooseSheets(sheetList, sheets).filter((index) => {
      const { name, hidden } = sheetList[index]!;
      if (!hidden || !skipHidden) return true;
      if (sheets) this.warn('hidden-sheet', `the sheet ${JSON.stringify(name)} is hidden, so it was left out.`);
      return false;
    });
    return this.wanted;
  }

  /** For a format that names its sheets only as they come: whether to fill this one before `listSheets` decides. */
  mayWant({ name, hidden }: SheetInfo, index: number): boolean {
    return !(hidden && this.options.skipHidden) && mayChoose(name, index, this.options.sheets);
  }

  startSheet(index: number, expectedCells?: number): SheetBuilder {
    const previous = this.sheets.at(-1);
    this.earlierCells += previous?.cells.count ?? 0;
    const cells = new GridBuilder({
      texts: this.texts,
      styles: this.styles.styles,
      expectedCells,
      maxCells: this.limits.maxCells - this.earlierCells,
      onTooMany: () => checkLimit(this.limits, 'maxCells', Infinity),
    });
    const sheet = new SheetBuilder(index, cells, this.limits, previous?.mergeCount);
    if (this.Annotations) sheet.annotations = new this.Annotations(this.struckTexts);
    if (this.readsFormulas) sheet.formulas = [];
    this.sheets.push(sheet);
    return sheet;
  }

  /** Stores a rich text, and returns its index in the pool. */
  poolRuns({ text, isStruck }: Pick<TextRuns, 'text' | 'isStruck'>): number {
    const index = addText(this.texts, text);
    if (isStruck && this.options.annotations) this.struckTexts.add(index);
    return index;
  }

  warn(code: string, message: string): void {
    if (!this.warnings.some((warning) => warning.message === message)) this.warnings.push({ code, message });
  }

  /** Notes a picture that stands in a cell, and has no description to stand for it. */
  skipPicture(sheet: SheetBuilder, row: number, column: number): void {
    this.pictures ??= { count: 0, sheet: sheet.index, address: formatAddress(row, column) };
    this.pictures.count++;
  }

  private warnOfPictures({ count, sheet, address }: SkippedCells): void {
    const place = `${this.sheetList[sheet]!.name}!${address}`;
    const subject = count === 1 ? `the picture in ${place} is` : `${count} pictures, the first in ${place}, are`;
    this.warn('pictures-in-cells', `${subject} read as blank.`);
  }

  finish(format: Format): Workbook {
    const { sheetList, definedNames, warnings, formulaSettings } = this;
    const wanted = new Set(this.wanted);
    const sheets = this.sheets
      .filter(({ index }) => wanted.has(index))
      .map((sheet) => sheet.finish(sheetList[sheet.index]!));
    warnings.push(...warnOfUncalculated(sheets));
    if (this.pictures) this.warnOfPictures(this.pictures);
    return { format, sheetList, sheets, definedNames, warnings, ...(formulaSettings && { formulaSettings }) };
  }
}
