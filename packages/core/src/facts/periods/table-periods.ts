// Joins what a row, a column and the table's surroundings each say into the period of a cell.
import type { TableData } from '../../table/data';
import type { LabelTree } from '../label-tree';
import type { NoteDigits } from '../labels';
import { joinPaths, joinSteps, PartsList, readSteps, type StepPeriods } from './axis';
import { comparesPeriods, dropComparisons } from './comparisons';
import { dateAmongMonths, dateFollowers, learnFromNeighbours, undateForecasts } from './neighbours';
import {
  agrees,
  alter,
  combine,
  hasPartOfYear,
  isFiscal,
  lacksYear,
  narrowsYear,
  NO_PARTS,
  NO_PERIOD,
  overlap,
  type Period,
  type PeriodParts,
  toPeriod,
  yearOf,
} from './period';
import { MonthOrder } from './place-month';
import { goBack, goToOpening, sinceJanuary } from './relative';
import { findPartOfEachYear, readSurroundings, type Surroundings } from './surroundings';

/** Beside so many months or quarters, a line that has none is of their year. Beside fewer, it has the title's month. */
const MIN_RUN_OF_PARTS = 3;
/** So many of the other axis's periods are tried, to see whether a label's month counts in any. */
const SAMPLE_COUNTERPARTS = 20;

export type Side = 'rows' | 'columns';

/** How much of what a row or column states goes into the period of some cell. */
type Use = 'all' | 'year' | 'none';

interface Axis {
  tree: LabelTree;
  steps: StepPeriods;
  /** For each row or column, what it states, as an id in the `PartsList`. */
  ids: Int32Array;
  /** The distinct parts. */
  stated: PeriodParts[];
  /** Whether it states several. */
  hasYears: boolean;
  uses: Map<number, Use>;
}

const isDated = (parts: PeriodParts): boolean => parts.year !== undefined || hasPartOfYear(parts);

export class TablePeriods {
  /** By id. It grows as cells are asked for. */
  readonly periods: Period[] = [NO_PERIOD];
  private readonly list = new PartsList();
  private readonly rows: Axis;
  private readonly columns: Axis;
  private readonly months = new MonthOrder();
  private readonly idsByPair = new Map<number, number>();
  private readonly idsByParts = new Map<number, number>();
  /** No row or column has a higher id. */
  private readonly idLimit: number;
  /** Whether a total or a year to date stands beside the periods. */
  private readonly areAddedUp: boolean;
  /** How many distinct months, quarters and the like stand without a year. */
  private loneParts = 0;
  private surroundings: Surroundings | undefined;
  private ofEachYear: PeriodParts | undefined;

  /** `dateColumns` are those outside the labels that say when each row applies. */
  constructor(
    private readonly table: TableData,
    trees: Record<Side, LabelTree>,
    dateColumns: LabelTree | undefined,
    digits: NoteDigits,
  ) {
    const { list } = this;
    const columns = (this.columns = this.readAxis(trees.columns, digits));
    const rows = (this.rows = this.readAxis(trees.rows, digits));
    if (dateColumns)
      this.addDates(
        joinPaths(
          dateColumns,
          readSteps(table, dateColumns, digits, () => this.around),
          list,
        ),
      );
    if (list.all.length > 1) {
      const hasOuterYear = (): boolean => this.around.year !== undefined && this.around.lastYear === undefined;
      for (const axis of [rows, columns]) {
        learnFromNeighbours(axis.ids, list, hasOuterYear);
        axis.stated = list.among(axis.ids);
      }
      this.settleRivals();
      for (const axis of [rows, columns]) this.survey(axis);
    }
    this.idLimit = list.all.length;
    this.areAddedUp = list.all.some(({ toDate }) => toDate) || table.columns.some(({ role }) => role === 'total');
  }

  /** What a row or column states, as a number. 0 stands for nothing. */
  statedBy(side: Side, line: number): number {
    return this[side].ids[line]!;
  }

  /** The id of the period of a cell, from what its row and its column state. */
  idAt(ofRow: number, ofColumn: number, isTotalRow: boolean, isTotalColumn: boolean): number {
    if (ofRow + ofColumn === 0 && (this.rows.hasYears || this.columns.hasYears)) {
      // The total of several years is of none of them. Only it is of all the years in the title.
      const { year, lastYear } = this.around;
      const sumsYears = (isTotalRow && this.rows.hasYears) || (isTotalColumn && this.columns.hasYears);
      if (sumsYears ? !lastYear : lastYear! > year! + 1) return 0;
    }
    const key = ofRow * this.idLimit + ofColumn;
    let id = this.idsByPair.get(key);
    if (id === undefined)
      this.idsByPair.set(key, (id = this.add(this.join(this.list.all[ofRow]!, this.list.all[ofColumn]!))));
    return id;
  }

  /** The id of the period of something that stands with the table, such as a field. */
  idAround(own: PeriodParts): number {
    return this.add(own.year === undefined ? this.around : own);
  }

  /** Whether a step is a period and nothing else, whether or not it is that of any cell. */
  isPeriod(side: Side, step: number): boolean {
    const found = this[side].steps[step]?.found;
    return found?.parts.year !== undefined && found.rest === '';
  }

  /** What is left of a step in the label of a row or column, or undefined if its period takes nothing from it. */
  restOf(side: Side, line: number, step: number): string | undefined {
    const axis = this[side];
    const id = axis.ids[line]!;
    const found = id === 0 ? undefined : axis.steps[step]?.found;
    if (!found) return undefined;
    const parts = this.list.all[id]!;
    if (parts.rolls) return found.rest;
    if (!agrees(parts, found.parts) || (found.parts.month && found.parts.months && !parts.months)) {
      // `Dec` is indented under `2023 Nov` only to line up with its month.
      const { lines, levels, parents } = axis.tree;
      let inner = lines[line]!;
      // A year that was typed in the middle of its months has spread over some of the next.
      if (inner !== step && !hasPartOfYear(found.parts) && lacksYear(axis.steps[inner]?.found?.parts ?? {}))
        return found.rest;
      while (levels[inner]! >> 1 !== levels[step]! >> 1) inner = parents[inner]!;
      const last = inner === step ? undefined : axis.steps[inner];
      return last?.found && (last.isRunOn || lacksYear(last.found.parts)) ? found.rest : undefined;
    }
    const use = axis.uses.get(id) ?? this.findUse(axis, id);
    if (use === 'none') return undefined;
    // Under `Nine months ended`, the day moves from year to year.
    if (parts.months && found.parts.day && !found.parts.months) return found.rest;
    return use === 'all' || !(hasPartOfYear(found.parts) || found.parts.months! < 12)
      ? found.rest
      : found.restWithParts;
  }

  /** The period of the table as a whole. Most tables with years in their labels never need it. */
  private get around(): PeriodParts {
    return (this.surroundings ??= readSurroundings(this.table)).parts;
  }

  private readAxis(tree: LabelTree, digits: NoteDigits): Axis {
    let steps = readSteps(this.table, tree, digits, () => this.around);
    // Under columns of years, a row `Prior year` is an item of each, such as a correction of last year's tax.
    if (tree.steps && this.list.all.some((parts) => parts.year && !hasPartOfYear(parts)))
      steps = steps.map((step) => (step?.found?.parts.lagGrain === 'year' ? undefined : step));
    // A rule's period overrules rows that state nothing but digits that look like years.
    const isLookalike = (step: StepPeriods[number]): boolean =>
      !step?.found || (step.found.isBare && !hasPartOfYear(step.found.parts));
    if (tree.steps && this.table.period !== undefined && steps.every(isLookalike)) steps = [];
    dateFollowers(tree, steps);
    if (tree.steps) dateAmongMonths(tree, steps);
    else undateForecasts(tree, steps);
    if (!tree.steps || steps.some((step) => step?.found?.parts.lag))
      dropComparisons(tree, steps, this.table.title ?? '', () => this.around);
    return {
      tree,
      steps,
      ids: joinPaths(tree, steps, this.list),
      stated: [NO_PARTS],
      hasYears: false,
      uses: new Map(),
    };
  }

  private addDates(dates: Int32Array): void {
    const { ids } = this.rows;
    const { all } = this.list;
    dates.forEach((id, row) => {
      const own = all[ids[row]!]!;
      if (ids[row] === 0) ids[row] = id;
      else if (own.day === undefined && agrees(all[id]!, yearOf(own)))
        ids[row] = this.list.add(joinSteps(own, { parts: all[id]!, rest: '', isBare: false }));
    });
  }

  /** Where rows and columns both state years, or both months, the axis that states more of them gives the period. */
  private settleRivals(): void {
    const { rows, columns, list } = this;
    if (!rows.stated.some(isDated) || !columns.stated.some(isDated)) return;
    const [loser, winner] = rows.stated.length > columns.stated.length ? [columns, rows] : [rows, columns];
    const taken = winner.stated.slice(0, SAMPLE_COUNTERPARTS).reduce(combine);
    loser.ids = loser.ids.map((id) => (overlap(list.all[id]!, taken) ? 0 : id));
    loser.stated = list.among(loser.ids);
  }

  private survey(axis: Axis): void {
    let firstYear: number | undefined;
    for (const parts of axis.stated) {
      const { year, month } = parts;
      if (!year && (month ?? parts.quarter ?? parts.week)) this.loneParts++;
      if (year && year !== (firstYear ??= year)) axis.hasYears = true;
      this.months.note(parts);
    }
  }

  private join(ofRow: PeriodParts, ofColumn: PeriodParts): PeriodParts {
    const own = combine(ofRow, ofColumn);
    if (own.opens) {
      const parts = this.join(alter(ofRow, { opens: undefined }), alter(ofColumn, { opens: undefined }));
      // A day in the labels is what tells its row or column from the others.
      return own.day ? parts : goToOpening(parts, own.opens);
    }
    const hasLoneMonth = lacksYear(ofRow) || lacksYear(ofColumn);
    if (own.lag === undefined && (!own.toDate || own.months)) return this.complete(own, hasLoneMonth);
    const stated = alter(own, { toDate: own.months ? own.toDate : undefined, lag: undefined, lagGrain: undefined });
    // Beside a month of its own, the year to date is a running total in that month.
    if (hasPartOfYear(own)) return goBack(this.complete(stated, hasLoneMonth), own);
    const isWholeYear =
      own.year && (isFiscal(own) || isFiscal(this.around) || (!own.toDate && own.lagGrain === 'year'));
    const parts = goBack(isWholeYear ? stated : combine(this.around, stated), own);
    return own.toDate ? sinceJanuary(parts, own.toDate) : parts;
  }

  /** Adds what the table's surroundings say to what a cell's labels do. */
  private complete(own: PeriodParts, hasLoneMonth: boolean): PeriodParts {
    if (own.year && hasPartOfYear(own)) return this.months.place(own, hasLoneMonth ? yearOf(own) : undefined);
    if (own.year) return combine((this.ofEachYear ??= this.findPartOfEachYear()), own);
    const { around } = this;
    // A name's year may be the edition's. It is that of a month only if the table states no other.
    const mayBeOther = ({ year }: PeriodParts): boolean => !!year && (year !== around.year || !hasPartOfYear(own));
    if (this.surroundings!.isFromName && [this.rows, this.columns].some(({ stated }) => stated.some(mayBeOther)))
      return NO_PARTS;
    const status = own.status ?? around.status;
    if (!hasPartOfYear(own))
      return alter(own.months === 12 || this.loneParts >= MIN_RUN_OF_PARTS ? yearOf(around) : around, { status });
    return this.months.place(
      alter(combine(own, yearOf(around)), { month: own.month ?? (own.day && around.month), status }),
      around,
      this.areAddedUp,
    );
  }

  private findPartOfEachYear(): PeriodParts {
    const dated = [this.rows, this.columns].filter(({ stated }) => stated.some(isDated));
    // `Budget 2024` beside `Outturn 2023` is of the whole year, whatever month the title names.
    const isPlain =
      dated.length === 1 && dated[0]!.steps.every((step) => !step?.found?.rest || comparesPeriods(step.text));
    return findPartOfEachYear(this.table, isPlain ? dated[0]!.stated.filter(isDated) : []);
  }

  private findUse(axis: Axis, id: number): Use {
    const own = this.list.all[id]!;
    const counterparts = (axis === this.rows ? this.columns : this.rows).stated;
    let use: Use = 'none';
    for (let other = 0; use !== 'all' && other < counterparts.length && other < SAMPLE_COUNTERPARTS; other++) {
      const joined = this.join(own, counterparts[other]!);
      if (joined.year) use = hasPartOfYear(own) && !narrowsYear(joined) ? 'year' : 'all';
    }
    axis.uses.set(id, use);
    return use;
  }

  private add(parts: PeriodParts): number {
    if (!parts.year) return 0;
    const key = this.list.add(parts);
    let id = this.idsByParts.get(key);
    if (id === undefined) this.idsByParts.set(key, (id = this.periods.push(toPeriod(parts)) - 1));
    return id;
  }
}
