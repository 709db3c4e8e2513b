import type { AnnotationCollector } from './annotations';
import { SumCollector } from './formula/sums';
import { type Area, areaSize } from './grid/area';
import type { GridBuilder } from './grid/builder';
import type { Grid } from './grid/grid';
import { LongIntegers } from './long-integers';
import { checkMerges, type Limits } from './limits';
import type { DeclaredTable, Formula, LevelSpan, Sheet, SheetInfo, Span, UncalculatedCell } from './workbook';

function addSpan(spans: Span[], first: number, last: number): void {
  const previous = spans.at(-1);
  if (previous?.last === first - 1) previous.last = last;
  else spans.push({ first, last });
}

function addLevel(spans: LevelSpan[], level: number, first: number, last: number): void {
  if (!(level > 0)) return;
  const previous = spans.at(-1);
  if (previous?.last === first - 1 && previous.level === level) previous.last = last;
  else spans.push({ first, last, level });
}

/** One sheet, while a format's reader fills it. */
export class SheetBuilder {
  readonly declaredTables: DeclaredTable[] = [];
  readonly sums = new SumCollector();
  readonly longIntegers = new LongIntegers();
  /** Undefined unless they were asked for. */
  annotations: AnnotationCollector | undefined;
  formulas: Formula[] | undefined;
  readonly uncalculated: UncalculatedCell[] = [];
  frozenRows = 0;
  frozenColumns = 0;
  /** Takes the place of `cells`, for a reader that needs the finished grid itself. */
  grid: Grid | undefined;
  private readonly merges: Area[] = [];
  private readonly hiddenRows: Span[] = [];
  private readonly hiddenColumns: Span[] = [];
  private readonly rowLevels: LevelSpan[] = [];
  private readonly columnLevels: LevelSpan[] = [];
  private mergedArea = 0;

  constructor(
    readonly index: number,
    readonly cells: GridBuilder,
    private readonly limits: Limits,
    /** Of this sheet and those before it. */
    public mergeCount = 0,
  ) {}

  merge(area: Area): void {
    if (area.bottom < area.top || area.right < area.left || areaSize(area) === 1) return;
    this.mergedArea += areaSize(area);
    checkMerges(this.limits, this.mergedArea, ++this.mergeCount);
    this.merges.push(area);
  }

  hideRows(first: number, last = first): void {
    addSpan(this.hiddenRows, first, last);
  }

  hideColumns(first: number, last = first): void {
    addSpan(this.hiddenColumns, first, last);
  }

  /** Level 0 is outside every group. */
  groupRows(level: number, first: number, last = first): void {
    addLevel(this.rowLevels, level, first, last);
  }

  groupColumns(level: number, first: number, last = first): void {
    addLevel(this.columnLevels, level, first, last);
  }

  finish({ name, hidden }: SheetInfo): Sheet {
    const { index, declaredTables, hiddenRows, hiddenColumns, frozenRows, frozenColumns } = this;
    const merges = this.merges.sort((a, b) => a.top - b.top || a.left - b.left);
    const grid = this.grid ?? this.cells.finish();
    this.longIntegers.finish(grid);
    const sheet: Sheet = {
      name,
      hidden,
      index,
      grid,
      merges,
      declaredTables,
      hiddenRows,
      hiddenColumns,
      frozenRows,
      frozenColumns,
    };
    const sums = this.sums.finish(grid, declaredTables);
    if (sums.length > 0) sheet.sums = sums;
    if (this.rowLevels.length > 0) sheet.rowLevels = this.rowLevels.sort((a, b) => a.first - b.first);
    if (this.columnLevels.length > 0) sheet.columnLevels = this.columnLevels.sort((a, b) => a.first - b.first);
    if (this.annotations) sheet.annotations = this.annotations.finish(grid);
    if (this.formulas) sheet.formulas = this.formulas;
    if (this.uncalculated.length > 0) sheet.uncalculated = this.uncalculated;
    return sheet;
  }
}
