import { CellKind } from '@eparse/workbook';
import type { TableData, TextsByRow } from '../table/data';
import { sheetAddress } from '../table/places';
import { type CellRole, filledCellRole, ROW_ROLES } from '../table/roles';
import { RowReader } from '../table/row-reader';
import { isInSpans } from '../table/spans';
import { statedUnit } from '../table/units';
import type { Fact } from './fact';
import { FactLabels } from './fact-labels';
import { listFieldNumbers } from './field-facts';
import { findDateColumns, readColumnTree, readDateTree, readRowTree } from './label-tree';
import { findNoteDigits } from './labels';
import { FRACTION, type Measure, NO_MEASURE, parseUnit } from './measure';
import type { Period } from './periods/period';
import { TablePeriods } from './periods/table-periods';

const SEPARATOR = ' / ';

/** A column that may hold facts, with what is the same in all its rows. */
interface ValueColumn {
  index: number;
  /** What it states of the period. */
  period: number;
  isTotal: boolean;
  /** Undefined where it has none that stand for numbers. */
  placeholders: TextsByRow | undefined;
  /** The id of its own unit, or 0. It is -1 if single cells have theirs. */
  measureId: number;
}

function isEmpty(texts: TextsByRow): boolean {
  for (const _ in texts) return false;
  return true;
}

/**
 * Reads a table's facts row by row into the same arrays, with no object or text for a cell. Going down is fastest.
 * Rows count the header rows.
 */
export class FactReader {
  /** By id. Both lists grow as rows are read, and id 0 stands for none. */
  readonly periods: Period[];
  readonly measures: Measure[] = [NO_MEASURE];
  /** For each column of the row last read: 1 for a number, or for a placeholder among numbers. */
  readonly isFact: Uint8Array;
  /** NaN for a placeholder. */
  readonly values: Float64Array;
  readonly periodIds: Int32Array;
  readonly measureIds: Int32Array;
  private readonly cells: RowReader;
  private readonly tablePeriods: TablePeriods;
  private readonly labels: FactLabels;
  private readonly valueColumns: ValueColumn[] = [];
  /** For each column, 1 if it has any flag or placeholder. */
  private readonly isFlagged: Uint8Array;
  private readonly columnLabels: string[] = [];
  /** By a unit as the sheet writes it. */
  private readonly measureIdsByUnit = new Map<string, number>();
  private fractionId = 0;
  private row = 0;
  /** What the row for which `periodIds` were filled states, and whether it is a total. */
  private periodKey = -1;
  private label: string | undefined;

  constructor(private readonly table: TableData) {
    const { columns, rows, notes } = table;
    const noteDigit = findNoteDigits(notes);
    const trees = { rows: readRowTree(rows.steps, rows.paths), columns: readColumnTree(table) };
    const dateColumns = findDateColumns(table);
    const dates = dateColumns.length > 0 ? readDateTree(table, dateColumns) : undefined;
    this.tablePeriods = new TablePeriods(table, trees, dates, noteDigit);
    this.periods = this.tablePeriods.periods;
    this.labels = new FactLabels(table, trees, this.tablePeriods, noteDigit);
    this.cells = new RowReader(table);
    this.isFact = new Uint8Array(columns.length);
    this.isFlagged = new Uint8Array(columns.length);
    this.values = new Float64Array(columns.length);
    this.periodIds = new Int32Array(columns.length);
    this.measureIds = new Int32Array(columns.length);
    for (let index = 0; index < columns.length; index++) {
      const { role, type, placeholders, flags, fractions, unit, units } = columns[index]!;
      if (role === 'label' || role === 'blank' || dateColumns.includes(index)) continue;
      const hasPlaceholders = !isEmpty(placeholders);
      const isNumeric = type === 'number' || type === 'mixed' || type === 'empty';
      const measureId = fractions.length === 0 && isEmpty(units) ? this.findMeasureId(unit) : -1;
      this.isFlagged[index] = Number(hasPlaceholders || !isEmpty(flags));
      this.valueColumns.push({
        index,
        period: this.tablePeriods.statedBy('columns', index),
        isTotal: role === 'total',
        placeholders: hasPlaceholders && isNumeric ? placeholders : undefined,
        measureId,
      });
    }
  }

  read(row: number): this {
    const { table, isFact, values, measureIds, valueColumns } = this;
    this.row = row;
    this.label = undefined;
    isFact.fill(0);
    const role = ROW_ROLES[table.rows.roles[row]!];
    if (role === 'header' || role === 'section' || role === 'blank' || valueColumns.length === 0) return this;
    this.fillPeriods(row, role === 'total');
    const { kinds, numbers } = this.cells.read(row);
    const rowMeasureId = this.findMeasureId(table.rows.units[row] ?? table.unit);
    for (let at = 0; at < valueColumns.length; at++) {
      const { index, placeholders, measureId } = valueColumns[at]!;
      const isMissing = placeholders !== undefined && placeholders[row] !== undefined;
      if (!isMissing && kinds[index] !== CellKind.Number) continue;
      isFact[index] = 1;
      values[index] = isMissing ? NaN : numbers[index]!;
      measureIds[index] = measureId < 0 ? this.findCellMeasureId(row, index) : measureId || rowMeasureId;
    }
    return this;
  }

  rowSteps(row: number): string[] {
    return this.labels.steps('rows', row);
  }

  columnSteps(column: number): string[] {
    return this.labels.steps('columns', column);
  }

  rowLabel(row: number): string {
    return this.rowSteps(row).join(SEPARATOR);
  }

  columnLabel(column: number): string {
    return (this.columnLabels[column] ??= this.columnSteps(column).join(SEPARATOR));
  }

  /** For a fact of the row last read: its own flag, else the status of its period. */
  flag(column: number): string | null {
    const { status } = this.periods[this.periodIds[column]!]!;
    if (this.isFlagged[column] === 0) return status;
    const { placeholders, flags } = this.table.columns[column]!;
    return placeholders[this.row] ?? flags[this.row] ?? status;
  }

  /** A fact of the row last read. */
  fact(index: number): Fact {
    const { table, row } = this;
    const column = table.columns[index]!;
    const value = this.values[index]!;
    const role: CellRole = filledCellRole(ROW_ROLES[table.rows.roles[row]!]!, column.role);
    return this.toFact(this.periods[this.periodIds[index]!]!, this.measures[this.measureIds[index]!]!, {
      row_label: (this.label ??= this.rowLabel(row)),
      column_label: this.columnLabel(index),
      value: Number.isNaN(value) ? null : value,
      flag: this.flag(index),
      role,
      cell: sheetAddress(table, table.rows.places[row]!, column.place),
      hidden: column.hidden || table.rows.hidden[row] === 1,
    });
  }

  fieldFacts(): Fact[] {
    return listFieldNumbers(this.table).map(({ label, value, measure, parts, caption }) => {
      const period = this.periods[this.tablePeriods.idAround(parts)]!;
      const labels = { row_label: this.labels.alias(label), column_label: '' };
      return this.toFact(period, measure, {
        ...labels,
        value,
        flag: period.status,
        role: 'field',
        cell: caption.address,
        hidden: caption.hidden === true,
      });
    });
  }

  /** The facts of the cells in reading order, and then those of the fields. */
  *[Symbol.iterator](): Generator<Fact> {
    for (let row = this.table.headerRows; row < this.table.rows.roles.length; row++) {
      this.read(row);
      for (const { index } of this.valueColumns) if (this.isFact[index]) yield this.fact(index);
    }
    yield* this.fieldFacts();
  }

  /** Most rows have the periods of the row above, or one period in all columns. */
  private fillPeriods(row: number, isTotal: boolean): void {
    const { tablePeriods, valueColumns, periodIds } = this;
    const ofRow = tablePeriods.statedBy('rows', row);
    const key = 2 * ofRow + Number(isTotal);
    if (key === this.periodKey) return;
    this.periodKey = key;
    for (let at = 0, id = 0, lastKey = -1; at < valueColumns.length; at++) {
      const { index, period, isTotal: isTotalColumn } = valueColumns[at]!;
      const columnKey = 2 * period + Number(isTotalColumn);
      if (columnKey !== lastKey) id = tablePeriods.idAt(ofRow, period, isTotal, isTotalColumn);
      lastKey = columnKey;
      periodIds[index] = id;
    }
  }

  private findCellMeasureId(row: number, column: number): number {
    return isInSpans(this.table.columns[column]!.fractions, row)
      ? (this.fractionId ||= this.measures.push(FRACTION) - 1)
      : this.findMeasureId(statedUnit(this.table, row, column));
  }

  private findMeasureId(unit: string | null): number {
    if (unit === null) return 0;
    let id = this.measureIdsByUnit.get(unit);
    if (id === undefined) this.measureIdsByUnit.set(unit, (id = this.measures.push(parseUnit(unit)) - 1));
    return id;
  }

  private toFact(
    period: Period,
    { unit, scale }: Measure,
    own: Pick<Fact, 'row_label' | 'column_label' | 'value' | 'flag' | 'role' | 'cell' | 'hidden'>,
  ): Fact {
    const { title, name, file, sheet, hidden } = this.table;
    return {
      row_label: own.row_label,
      column_label: own.column_label,
      period: period.period,
      period_start: period.start,
      period_end: period.end,
      value: own.value,
      flag: own.flag,
      unit,
      scale,
      role: own.role,
      title,
      table: name,
      file,
      sheet,
      cell: own.cell,
      hidden: hidden || own.hidden,
    };
  }
}
