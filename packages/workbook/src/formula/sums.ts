import { byPosition, findAt, type Position } from '../grid/area';
import { findCell, type Grid } from '../grid/grid';
import { valueOf } from '../grid/value';
import type { DeclaredTable, Sheet, Span, Sum } from '../workbook';
import { type Coordinate, parseSum, parseTableSum, type TableSum, type Term } from './parse-sum';

/** The sum that a cell holds, if it is a formula that adds up its row or column. */
export const findSum = ({ sums }: Pick<Sheet, 'sums'>, row: number, column: number): Sum | undefined =>
  sums && findAt(sums, row, column);

/** Sorts spans, and joins those that touch: `B2+B3+B4` adds the same as `SUM(B2:B4)`. */
function joinSpans(spans: Span[]): Span[] {
  if (spans.length === 1) return spans;
  const joined: Span[] = [];
  for (const span of spans.sort((a, b) => a.first - b.first)) {
    const previous = joined.at(-1);
    if (previous && span.first <= previous.last + 1) previous.last = Math.max(previous.last, span.last);
    else joined.push(span);
  }
  return joined;
}

const shift = ({ index, fixed }: Coordinate, distance: number): number => (fixed ? index : index + distance);

/** The sum in a cell whose formula is `terms`, copied from `down` rows above and `across` columns to the left. */
function placeSum(terms: Term[], row: number, column: number, down: number, across: number): Sum | undefined {
  let along: Sum['along'] | undefined;
  const spans: Span[] = [];
  for (const term of terms) {
    const rows = { first: shift(term.top, down), last: shift(term.bottom, down) };
    const columns = { first: shift(term.left, across), last: shift(term.right, across) };
    const isInColumn = columns.first === column && columns.last === column;
    const isInRow = rows.first === row && rows.last === row;
    if (isInColumn === isInRow || along === (isInColumn ? 'row' : 'column')) return undefined;
    along = isInColumn ? 'column' : 'row';
    const span = isInColumn ? rows : columns;
    if (span.first < 0 || span.first > span.last) return undefined;
    spans.push(span);
  }
  return along && { row, column, along, spans: joinSpans(spans) };
}

function placeTableSum(sum: TableSum & Position, grid: Grid, tables: DeclaredTable[]): Sum | undefined {
  const { row, column } = sum;
  const area = tables.find(
    ({ area }) => column >= area.left && column <= area.right && row > area.top && row <= area.bottom,
  )?.area;
  if (!area) return undefined;
  const findColumn = (name: string): number => {
    const line = Array.from({ length: Math.min(area.right, grid.bounds?.right ?? 0) - area.left + 1 });
    const offset = line.findIndex((_, at) => String(valueOf(grid, findCell(grid, area.top, area.left + at))) === name);
    return offset < 0 ? -1 : area.left + offset;
  };
  if (sum.along === 'column') {
    const isTotal = row === area.bottom && row > area.top + 1 && findColumn(sum.name) === column;
    return isTotal ? { row, column, along: 'column', spans: [{ first: area.top + 1, last: row - 1 }] } : undefined;
  }
  const [first, last] = [findColumn(sum.firstName), findColumn(sum.lastName)];
  return first >= 0 && last >= first ? { row, column, along: 'row', spans: [{ first, last }] } : undefined;
}

/** Collects the formulas of a sheet that add up their row or column. */
export class SumCollector {
  private readonly sums: Sum[] = [];
  private readonly tableSums: (TableSum & Position)[] = [];
  private readonly shared = new Map<number, Position & { terms: Term[] }>();

  /** Takes a formula in A1 notation. With a `sharedId`, later cells may say only that they have the same one. */
  add(row: number, column: number, formula: string, sharedId?: number): void {
    const terms = parseSum(formula);
    if (terms) this.keep(placeSum(terms, row, column, 0, 0));
    else if (formula.includes('[')) {
      const tableSum = parseTableSum(formula);
      if (tableSum) this.tableSums.push({ ...tableSum, row, column });
    }
    if (terms && sharedId !== undefined) this.shared.set(sharedId, { row, column, terms });
  }

  addShared(row: number, column: number, sharedId: number): void {
    const origin = this.shared.get(sharedId);
    if (origin) this.keep(placeSum(origin.terms, row, column, row - origin.row, column - origin.column));
  }

  /** The sums in reading order. */
  finish(grid: Grid, tables: DeclaredTable[]): Sum[] {
    // A calculated column repeats one formula in every row, so its columns are looked up once.
    const rowSums = new Map<string, Sum | undefined>();
    for (const sum of this.tableSums) {
      if (sum.along === 'column') this.keep(placeTableSum(sum, grid, tables));
      else {
        const key = [sum.column, sum.firstName, sum.lastName].join('\0');
        const above = rowSums.get(key);
        const placed = above?.row === sum.row - 1 ? { ...above, row: sum.row } : placeTableSum(sum, grid, tables);
        rowSums.set(key, placed);
        this.keep(placed);
      }
    }
    return this.sums.sort(byPosition);
  }

  private keep(sum: Sum | undefined): void {
    const previous = this.sums.at(-1);
    // The xlsx reader may see a cell twice, where its short path gives up after the formula.
    if (sum && (!previous || byPosition(previous, sum) !== 0)) this.sums.push(sum);
  }
}
