import { FactReader, type Period, type TableData } from '@eparse/core/internal';
import { DAY_OF_ROW } from '../sql/kinds';
import { toMark } from './batch';
import type { ValueList } from './value-list';

/** A group goes on over this many rows or columns of other facts. A filter on its period reads those in vain. */
const MAX_ROW_GAP = 8;
const MAX_COLUMN_GAP = 4;

/** A table with more rows is a list. */
const MAX_SHORT_TABLE_ROWS = 1024;
/** In the place of a period's id. */
const ROWS_DAY = -1;

/** Only a day is spelled as long as its start is. Null for any other period. */
const toDay = ({ period, start }: Period): string | null => (period?.length === start?.length ? period : null);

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
  period: number;
  measure: number;
  flag: string | null;
  top: number;
  bottom: number;
  left: number;
  right: number;
  /** The first and the last day of its periods. */
  start: string | null;
  end: string | null;
}

/** Gathers neighbouring facts that have the same period, unit, scale and flag, so that those are stored once. */
export class FactGroups {
  readonly reader: FactReader;
  /** `rows.day` for the row last read. */
  day: string | null = null;
  /** `rows.grouped` for the row last read. */
  grouped = 0;
  private readonly isList: boolean;
  /** For each column of the row last read, the group of its fact. */
  private readonly inRow: (Group | undefined)[];
  /** For each column, the latest groups that began in it. */
  private readonly begun: Group[][];
  /** By a period's id. */
  private readonly days: (string | null)[] = [];
  private open: Group[] = [];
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
    this.grouped = 0;
    this.day = null;
    let dayId = -1;
    for (let column = 0; column < isFact.length; column++) {
      this.inRow[column] = undefined;
      if (isFact[column] === 0) continue;
      const id = periodIds[column]!;
      if (this.isList && dayId < 0 && (this.day = this.dayOf(id)) !== null) dayId = id;
      if (id !== dayId) this.grouped = 1;
      this.inRow[column] = this.join(row, column, id === dayId ? ROWS_DAY : id);
    }
  }

  /** `cells.factGroup` for a cell of the row last read. */
  groupOf(column: number): number | null {
    return this.inRow[column]?.number ?? null;
  }

  /** `rows.label` for the row last read. It is null if it only repeats the stored `path`. */
  rowLabel(row: number, path?: string): string | null {
    const label = this.grouped === 1 || this.day !== null ? this.reader.rowLabel(row) : null;
    return label === path ? null : label;
  }

  columnLabel(column: number, path?: string): string | null {
    const label = this.reader.columnLabel(column);
    return label === path ? null : label;
  }

  /** Ends the groups so far, and adds them to the `factGroups` of a batch. */
  endGroups(values: ValueList): void {
    const { reader, placement } = this;
    for (const { number, period: periodId, measure, flag, top, bottom, left, right, start, end } of this.open) {
      const period = periodId === ROWS_DAY ? DAY_OF_ROW : reader.periods[periodId]!.period;
      const { unit, scale } = reader.measures[measure]!;
      values.addAll([placement.id + number, placement.id, placement.firstEntry(top), placement.lastEntry(bottom)]);
      values.addAll([placement.columnPosition(left), placement.columnPosition(right)]);
      values.addAll([period, start, end, flag, unit, scale]);
    }
    this.open = [];
    for (const groups of this.begun) groups.length = 0;
  }

  /** Adds the numbers in the table's fields to the `fieldFacts` of a batch. */
  addFieldFacts(values: ValueList): void {
    for (const fact of this.reader.fieldFacts()) {
      values.addAll([this.placement.id, fact.row_label, fact.column_label, fact.period, fact.period_start]);
      values.addAll([fact.period_end, fact.value, fact.flag, fact.unit, fact.scale, fact.cell, toMark(fact.hidden)]);
    }
  }

  private dayOf(periodId: number): string | null {
    const { days, reader } = this;
    while (days.length <= periodId) days.push(toDay(reader.periods[days.length]!));
    return days[periodId]!;
  }

  private join(row: number, column: number, period: number): Group {
    const { reader, day } = this;
    const measure = reader.measureIds[column]!;
    const flag = reader.flag(column);
    let group = this.findNear(row, column, period, measure, flag);
    if (!group) {
      const { start, end } = reader.periods[reader.periodIds[column]!]!;
      group = {
        number: this.count++,
        period,
        measure,
        flag,
        top: row,
        bottom: row,
        left: column,
        right: column,
        start,
        end,
      };
      this.open.push(group);
      if (this.begun[column]!.unshift(group) > MAX_ROW_GAP) this.begun[column]!.pop();
    }
    if (period === ROWS_DAY && group.bottom < row) {
      if (day! < group.start!) group.start = day;
      else if (day! > group.end!) group.end = day;
    }
    group.bottom = row;
    group.right = Math.max(group.right, column);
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
