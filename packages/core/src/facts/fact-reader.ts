import { CellKind } from '@eparse/workbook';
import type { TableData } from '../table/data';
import { sheetAddress } from '../table/places';
import { type CellRole, filledCellRole, ROW_ROLES } from '../table/roles';
import { RowReader } from '../table/row-reader';
import { isInSpans } from '../table/spans';
import { statedUnit } from '../table/units';
import type { Fact } from './fact';
import { FactLabels } from './fact-labels';
import { listFieldNumbers } from './field-facts';
import { findDateColumns, readColumnTree, readDateTree, readRowTree } from './label-tree';
import { createDigitRemover, removeNumberedMarks } from './labels';
import { FRACTION, type Measure, NO_MEASURE, parseUnit } from './measure';
import type { Period } from './periods/period';
import { TablePeriods } from './periods/table-periods';

const SEPARATOR = ' / ';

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
  /** The columns that may hold facts. */
  private readonly valueColumns: number[];
  private readonly columnLabels: string[] = [];
  /** By a unit as the sheet writes it. */
  private readonly measureIdsByUnit = new Map<string | null, number>([[null, 0]]);
  private fractionId = 0;
  private row = 0;
  private label: string | undefined;

  constructor(private readonly table: TableData) {
    const { columns, notes } = table;
    const removeDigits = createDigitRemover(notes);
    const unmark = (text: string): string => removeDigits(removeNumberedMarks(text));
    const trees = { rows: readRowTree(table, unmark), columns: readColumnTree(table, unmark) };
    const dateColumns = findDateColumns(table);
    const dates = dateColumns.length > 0 ? readDateTree(table, dateColumns, unmark) : undefined;
    this.tablePeriods = new TablePeriods(table, trees, dates);
    this.periods = this.tablePeriods.periods;
    this.labels = new FactLabels(table, trees, this.tablePeriods, removeDigits);
    this.cells = new RowReader(table);
    this.valueColumns = [...columns.keys()].filter(
      (column) => !['label', 'blank'].includes(columns[column]!.role) && !dateColumns.includes(column),
    );
    this.isFact = new Uint8Array(columns.length);
    this.values = new Float64Array(columns.length);
    this.periodIds = new Int32Array(columns.length);
    this.measureIds = new Int32Array(columns.length);
  }

  read(row: number): this {
    const { table, isFact } = this;
    this.row = row;
    this.label = undefined;
    isFact.fill(0);
    const role = ROW_ROLES[table.rows.roles[row]!];
    if (role === 'header' || role === 'section' || role === 'blank') return this;
    const { kinds, numbers } = this.cells.read(row);
    for (const index of this.valueColumns) {
      const column = table.columns[index]!;
      const isMissing = column.placeholders[row] !== undefined;
      if (isMissing ? !['number', 'mixed', 'empty'].includes(column.type) : kinds[index] !== CellKind.Number) continue;
      isFact[index] = 1;
      this.values[index] = isMissing ? NaN : numbers[index]!;
      this.periodIds[index] = this.tablePeriods.idAt(row, index, role === 'total', column.role === 'total');
      this.measureIds[index] = isInSpans(column.fractions, row)
        ? (this.fractionId ||= this.measures.push(FRACTION) - 1)
        : this.findMeasureId(statedUnit(table, row, index));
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
    const { placeholders, flags } = this.table.columns[column]!;
    return placeholders[this.row] ?? flags[this.row] ?? this.periods[this.periodIds[column]!]!.status;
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
      for (const column of this.valueColumns) if (this.isFact[column]) yield this.fact(column);
    }
    yield* this.fieldFacts();
  }

  private findMeasureId(unit: string | null): number {
    if (!this.measureIdsByUnit.has(unit)) this.measureIdsByUnit.set(unit, this.measures.push(parseUnit(unit!)) - 1);
    return this.measureIdsByUnit.get(unit)!;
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
