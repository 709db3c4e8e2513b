import { type Area, areaSize } from './grid/area';
import type { GridBuilder } from './grid/builder';
import type { Grid } from './grid/grid';
import { checkMerges, type Limits } from './limits';
import type { DeclaredTable, Sheet, SheetInfo, Span } from './workbook';

function addSpan(spans: Span[], first: number, last: number): void {
  const previous = spans.at(-1);
  if (previous?.last === first - 1) previous.last = last;
  else spans.push({ first, last });
}

/** One sheet, while a format's reader fills it. */
export class SheetBuilder {
  readonly declaredTables: DeclaredTable[] = [];
  frozenRows = 0;
  frozenColumns = 0;
  /** Takes the place of `cells`, for a reader that needs the finished grid itself. */
  grid: Grid | undefined;
  private readonly merges: Area[] = [];
  private readonly hiddenRows: Span[] = [];
  private readonly hiddenColumns: Span[] = [];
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

  finish({ name, hidden }: SheetInfo): Sheet {
    const { index, declaredTables, hiddenRows, hiddenColumns, frozenRows, frozenColumns } = this;
    const merges = this.merges.sort((a, b) => a.top - b.top || a.left - b.left);
    return {
      name,
      hidden,
      index,
      grid: this.grid ?? this.cells.finish(),
      merges,
      declaredTables,
      hiddenRows,
      hiddenColumns,
      frozenRows,
      frozenColumns,
    };
  }
}
