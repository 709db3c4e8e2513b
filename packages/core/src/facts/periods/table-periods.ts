// Joins what a row, a column and the table's surroundings each say into the period of a cell.
import type { TableData } from '../../table/data';
import type { LabelTree } from '../label-tree';
import { type Axis, carryYears, ID_LIMIT, joinSteps, lacksYear, PartsList, readAxis } from './axis';
import {
  agrees,
  hasPartOfYear,
  narrowsYear,
  NO_PERIOD,
  overlap,
  type Period,
  type PeriodParts,
  toPeriod,
  yearOf,
} from './period';
import { readSurroundings, type Surroundings } from './surroundings';

/** So many months under `2023/24` are its months. Fewer are those in which it was forecast. */
export const MIN_MONTHS_OF_SPAN = 6;
/** So many of the other axis's periods are tried, to see whether a label's month counts in any. */
const SAMPLE_COUNTERPARTS = 20;

export type Side = 'rows' | 'columns';

/** The months of an axis in their order, until one comes again. */
function listMonths(distinct: PeriodParts[]): number[] {
  const months = distinct.flatMap(({ month, months }) => (months === undefined ? (month ?? []) : []));
  return [...new Set(months)];
}

const countYears = (distinct: PeriodParts[]): number => new Set(distinct.flatMap(({ year }) => year ?? [])).size;

export class TablePeriods {
  /** By id. It grows as cells are asked for. */
  readonly periods: Period[] = [NO_PERIOD];
  private readonly list = new PartsList();
  private readonly axes: Record<Side, Axis>;
  private readonly around: Surroundings;
  /** The distinct parts of each axis. */
  private readonly stated: Record<Side, PeriodParts[]>;
  private readonly months: number[];
  private readonly wrapsYear: boolean;
  private readonly yearCounts: Record<Side, number>;
  private readonly hasPartsOfYears: boolean;
  private readonly idsByPair = new Map<number, number>();
  private readonly idsByPeriod = new Map<string, number>();
  private readonly uses = new Map<number, 'all' | 'year' | 'none'>();

  /** `dateColumns` are those outside the labels that say when each row applies. */
  constructor(
    table: TableData,
    private readonly trees: Record<Side, LabelTree>,
    dateColumns: LabelTree | undefined,
  ) {
    const { list } = this;
    this.around = readSurroundings(table);
    this.axes = { rows: readAxis(trees.rows, list), columns: readAxis(trees.columns, list) };
    if (dateColumns) this.addDates(readAxis(dateColumns, list));
    const { year, lastYear } = this.around.parts;
    for (const axis of Object.values(this.axes)) carryYears(axis, list, year !== undefined && lastYear === undefined);
    this.settleRivals();
    this.stated = { rows: this.listParts('rows'), columns: this.listParts('columns') };
    const all = Object.values(this.stated).flat();
    const isFiscal = (parts: PeriodParts): boolean => (parts.lastYear ?? parts.fiscal) !== undefined;
    this.months = listMonths(all.filter((parts) => lacksYear(parts) || isFiscal(parts)));
    this.wrapsYear = this.months.some((month, index) => Math.abs(month - this.months[index - 1]!) === 11);
    this.yearCounts = { rows: countYears(this.stated.rows), columns: countYears(this.stated.columns) };
    this.hasPartsOfYears = all.some(lacksYear);
  }

  idAt(row: number, column: number, isTotalRow: boolean, isTotalColumn: boolean): number {
    const [ofRow, ofColumn] = [this.axes.rows.ids[row]!, this.axes.columns.ids[column]!];
    // The total of several years is of none of them.
    const sumsYears = (isTotalRow && this.yearCounts.rows > 1) || (isTotalColumn && this.yearCounts.columns > 1);
    if (sumsYears && ofRow + ofColumn === 0 && this.around.parts.lastYear === undefined) return 0;
    // The key of a list's row stays a small integer, which is found fastest.
    const key = ofColumn * ID_LIMIT + ofRow;
    let id = this.idsByPair.get(key);
    if (id === undefined)
      this.idsByPair.set(key, (id = this.add(this.join(this.list.all[ofRow]!, this.list.all[ofColumn]!))));
    return id;
  }

  /** The id of the period of something that stands with the table, such as a field. */
  idAround(own: PeriodParts): number {
    return this.add(own.year === undefined ? this.around.parts : own);
  }

  /** Whether the labels of a row or column give any part of a period. */
  states(side: Side, line: number): boolean {
    return this.axes[side].ids[line] !== 0;
  }

  /** What is left of a step in the label of a row or column, or undefined if its period takes nothing from it. */
  restOf(side: Side, line: number, step: number): string | undefined {
    const { ids, steps } = this.axes[side];
    const found = steps[step]?.found;
    const id = ids[line]!;
    if (!found || id === 0) return undefined;
    if (steps[step]!.id !== id && !agrees(this.list.all[id]!, found.parts)) {
      // `Dec` is indented under `2023 Nov` only to line up with its month.
      const { lines, levels, parents } = this.trees[side];
      let inner = lines[line]!;
      while (levels[inner]! >> 1 !== levels[step]! >> 1) inner = parents[inner]!;
      const last = inner === step ? null : steps[inner];
      return last && (last.isRunOn ?? lacksYear(last.found.parts)) ? found.rest : undefined;
    }
    const use = this.findUse(side, id);
    if (use === 'none') return undefined;
    return use === 'all' || !hasPartOfYear(found.parts) ? found.rest : found.restWithParts;
  }

  private listParts(side: Side): PeriodParts[] {
    return this.list.among(this.axes[side].ids);
  }

  private addDates(dates: Axis): void {
    const { ids } = this.axes.rows;
    const { all } = this.list;
    dates.ids.forEach((id, row) => {
      const own = all[ids[row]!]!;
      if (ids[row] === 0) ids[row] = id;
      else if (own.day === undefined && agrees(all[id]!, yearOf(own)))
        ids[row] = this.list.add(joinSteps(own, { parts: all[id]!, rest: '' }));
    });
  }

  /** Where rows and columns both state years, or both months, the axis that states more of them gives the period. */
  private settleRivals(): void {
    const { rows, columns } = this.axes;
    const [ofRows, ofColumns] = [this.listParts('rows'), this.listParts('columns')];
    if (!ofColumns.some((parts) => parts.year ?? hasPartOfYear(parts))) return;
    const [loser, winning] = ofRows.length > ofColumns.length ? [columns, ofRows] : [rows, ofColumns];
    const taken = Object.assign({}, ...winning.slice(0, SAMPLE_COUNTERPARTS)) as PeriodParts;
    const isRival = this.list.all.map((parts) => overlap(parts, taken));
    loser.ids.forEach((id, line) => {
      if (isRival[id]) loser.ids[line] = 0;
    });
  }

  private join(ofRow: PeriodParts, ofColumn: PeriodParts): PeriodParts {
    const { parts: around, isFromName, ofEachYear } = this.around;
    const own = { ...ofRow, ...ofColumn, status: ofColumn.status ?? ofRow.status };
    if (own.year !== undefined) {
      if (!hasPartOfYear(own)) return { ...ofEachYear, ...own };
      return this.placeMonth(own, lacksYear(ofRow) || lacksYear(ofColumn) ? yearOf(own) : undefined);
    }
    if (isFromName && this.yearCounts.rows + this.yearCounts.columns > 0) return {};
    const status = own.status ?? around.status;
    if (!hasPartOfYear(own)) return { ...(this.hasPartsOfYears ? yearOf(around) : around), status };
    return this.placeMonth(
      { ...own, ...yearOf(around), month: own.month ?? (own.day && around.month), status },
      around,
    );
  }

  /** Finds a month's calendar year where its `source` is a fiscal year, or where the months run past December. */
  private placeMonth(parts: PeriodParts, source: PeriodParts | undefined): PeriodParts {
    const { year, lastYear, fiscal, month, months, day, status } = parts;
    if (year === undefined || month === undefined || months !== undefined) return parts;
    const [first] = this.months;
    if ((fiscal ?? lastYear) !== undefined) {
      const isRun =
        this.months.length >= MIN_MONTHS_OF_SPAN && (fiscal !== undefined || (lastYear === year + 1 && first !== 1));
      const startYear = fiscal === 'ends' && first !== 1 ? year - 1 : year;
      return isRun ? { year: startYear + Number(month < first!), month, day, status } : parts;
    }
    if (!source || !this.wrapsYear) return parts;
    return source.month === undefined ? { year, status } : { ...parts, year: year - Number(month > source.month) };
  }

  /** How much of a line's parts goes into the period of some cell. */
  private findUse(side: Side, id: number): 'all' | 'year' | 'none' {
    let use = this.uses.get(id);
    if (use) return use;
    const own = this.list.all[id]!;
    const counterparts = this.stated[side === 'rows' ? 'columns' : 'rows'].slice(0, SAMPLE_COUNTERPARTS);
    const joined = counterparts.map((other) => this.join(own, other));
    use = joined.some(narrowsYear) ? 'all' : joined.some(({ year }) => year !== undefined) ? 'year' : 'none';
    this.uses.set(id, use);
    return use;
  }

  private add(parts: PeriodParts): number {
    const period = toPeriod(parts);
    if (period === NO_PERIOD) return 0;
    const key = `${period.period} ${period.start} ${period.status}`;
    if (!this.idsByPeriod.has(key)) this.idsByPeriod.set(key, this.periods.push(period) - 1);
    return this.idsByPeriod.get(key)!;
  }
}
