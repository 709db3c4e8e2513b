import { FactReader, type Period, type TableData } from '@eparse/core/internal';
import { PERIODS_OF_ROWS } from '../sql/kinds';
import { toMark } from './batch';
import type { ValueList } from './value-list';

/** A group goes on over this many rows or columns of other facts. A filter on its period reads those in vain. */
const MAX_ROW_GAP = 8;
const MAX_COLUMN_GAP = 4;
/** Groups end after so many rows, so that a filter can skip most of a sorted list. */
const MAX_GROUP_ROWS = 4096;
const MAX_OPEN_GROUPS = 4096;

/** A table with more rows is a list. */
const MAX_SHORT_TABLE_ROWS = 1024;
/** In a list, a period is kept in its rows until it has lasted for so many. A group takes more room than a few do. */
const MIN_GROUP_ROWS = 16;

/** `rows.span` */
function formatSpan({ period, start, end }: Period): string | null {
  const isPlain = start === period || (start === `${period}-01-01` && end === `${period}-12-31`);
  return isPlain ? null : (start ?? '') + (end ?? '');
}

/** Where a table lies in the database. */
export interface Placement {
  id: number;
  /** The ids of the first and the last of a row's entries in `rows`. */
  firstEntry(row: number): number;
  lastEntry(row: number): number;
  columnPosition(column: number): number;
}

interface Group {
  number: number;
  /** A period's id; or, if its facts have the periods of their rows, the length of those as a negative number. */
  period: number;
  measure: number;
  flag: string | null;
  top: number;
  bottom: number;
  left: number;
  right: number;
  /** Its period's first and last day; or, if it leads a list's groups, the lowest and the highest of their periods. */
  start: string | null;
  end: string | null;
}

/** Gathers neighbouring facts that have the same period, unit, scale and flag, so that those are stored once. */
export class FactGroups {
  readonly reader: FactReader;
  /** The fields of `rows` with these names, for the row last read. */
  period: string | null = null;
  span: string | null = null;
  grouped = 0;
  private readonly isList: boolean;
  /** For each column of the row last read, the group of its fact. */
  private readonly inRow: (Group | undefined)[];
  /** For each column, the latest groups that began in it. */
  private readonly begun: Group[][];
  /** By a period's id. */
  private readonly spans: (string | null)[] = [];
  /** The period of the last row's first fact, and for how many rows it has been that. */
  private runPeriod = 0;
  private runLength = 0;
  private open: Group[] = [];
  /** By the length of their periods, the first open group of a list. It grows to cover the others. */
  private leaders: Group[] = [];
  private count = 0;

  constructor(
    table: TableData,
    private readonly placement: Placement,
  ) {
    this.reader = new FactReader(table);
    this.isList = table.rows.roles.length > MAX_SHORT_TABLE_ROWS;
    this.inRow = table.columns.map(() => undefined);
    this.begun = table.columns.map(() => []);
  }

  /** Moves down to a row, counted with the header rows. */
  read(row: number): void {
    const { isFact, periodIds } = this.reader.read(row);
    this.period = this.span = null;
    this.grouped = 0;
    let rowsId = this.isList ? undefined : -1;
    for (let column = 0; column < isFact.length; column++) {
      this.inRow[column] = undefined;
      if (isFact[column] === 0) continue;
      const id = periodIds[column]!;
      rowsId ??= this.chooseRowsPeriod(id);
      if (id !== rowsId) this.grouped = 1;
      this.inRow[column] = this.join(row, column, id === rowsId ? -this.period!.length : id);
    }
  }

  /** `cells.factGroup` for a cell of the row last read. */
  groupOf(column: number): number | null {
    const group = this.inRow[column];
    return group === undefined ? null : group.period < 0 ? -1 - group.number : group.number;
  }

  /** `rows.label` for the row last read. It is null if it only repeats the stored `path`. */
  rowLabel(row: number, path?: string): string | null {
    const label = this.grouped === 1 || this.period !== null ? this.reader.rowLabel(row) : null;
    return label === path ? null : label;
  }

  columnLabel(column: number, path?: string): string | null {
    const label = this.reader.columnLabel(column);
    return label === path ? null : label;
  }

  /** Ends the groups so far, and adds them to the `factGroups` of a batch. With `nextRow`, only if they are long or many. */
  endGroups(values: ValueList, nextRow = Infinity): void {
    const { reader, placement, open } = this;
    if (open.length === 0 || (nextRow - open[0]!.top < MAX_GROUP_ROWS && open.length < MAX_OPEN_GROUPS)) return;
    for (const { number, period: periodId, measure, flag, top, bottom, left, right, start, end } of open) {
      const period = periodId >= 0 ? reader.periods[periodId]!.period : start === null ? null : PERIODS_OF_ROWS;
      const { unit, scale } = reader.measures[measure]!;
      values.addAll([placement.id + number, placement.id, placement.firstEntry(top), placement.lastEntry(bottom)]);
      values.addAll([placement.columnPosition(left), placement.columnPosition(right)]);
      values.addAll([period, start, end, flag, unit, scale]);
    }
    this.open = [];
    this.leaders = [];
    for (const groups of this.begun) groups.length = 0;
  }

  /** Adds the numbers in the table's fields to the `fieldFacts` of a batch. */
  addFieldFacts(values: ValueList): void {
    for (const fact of this.reader.fieldFacts()) {
      values.addAll([this.placement.id, fact.row_label, fact.column_label, fact.period, fact.period_start]);
      values.addAll([fact.period_end, fact.value, fact.flag, fact.unit, fact.scale, fact.cell, toMark(fact.hidden)]);
    }
  }

  /** Takes the period of a row's first fact. Returns it if the row is to keep it, and else -1. */
  private chooseRowsPeriod(id: number): number {
    const { spans, reader } = this;
    this.runLength = id === this.runPeriod ? this.runLength + 1 : 0;
    this.runPeriod = id;
    if (this.runLength >= MIN_GROUP_ROWS || !reader.periods[id]!.period) return -1;
    while (spans.length <= id) spans.push(formatSpan(reader.periods[spans.length]!));
    this.period = reader.periods[id]!.period;
    this.span = spans[id]!;
    return id;
  }

  private join(row: number, column: number, period: number): Group {
    const measure = this.reader.measureIds[column]!;
    const flag = this.reader.flag(column);
    const group = this.findNear(row, column, period, measure, flag) ?? this.begin(row, column, period, measure, flag);
    if (period < 0) this.extendLeader((this.leaders[-period] ??= group), row, column);
    group.bottom = row;
    group.right = Math.max(group.right, column);
    return group;
  }

  private extendLeader(leader: Group, row: number, column: number): void {
    if (leader.start === null) leader.start = leader.end = this.period;
    else if (leader.bottom < row) {
      if (this.period! < leader.start) leader.start = this.period;
      else if (this.period! > leader.end!) leader.end = this.period;
    }
    leader.bottom = row;
    leader.left = Math.min(leader.left, column);
    leader.right = Math.max(leader.right, column);
  }

  private begin(top: number, left: number, period: number, measure: number, flag: string | null): Group {
    const start = period < 0 ? null : this.reader.periods[period]!.start;
    const end = period < 0 ? null : this.reader.periods[period]!.end;
    const group = { number: this.count++, period, measure, flag, top, bottom: top, left, right: left, start, end };
    this.open.push(group);
    if (this.begun[left]!.unshift(group) > MAX_ROW_GAP) this.begun[left]!.pop();
    return group;
  }

  private findNear(
    row: number,
    column: number,
    period: number,
    measure: number,
    flag: string | null,
  ): Group | undefined {
    for (const above of this.begun[column]!)
      if (above.period === period && above.measure === measure && above.flag === flag)
        if (row - above.bottom <= MAX_ROW_GAP) return above;
    for (let other = column - 1; other >= 0 && column - other <= MAX_COLUMN_GAP; other--) {
      const beside = this.inRow[other];
      if (beside?.period === period && beside.measure === measure && beside.flag === flag) return beside;
    }
    return undefined;
  }
}
