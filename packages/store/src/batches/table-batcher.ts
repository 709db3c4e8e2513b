// Spreads a table over the rows of the schema, in one pass down it. Nothing here needs the database.
import {
  CellKind,
  type ColumnData,
  holdsNumbers,
  isMissingValue,
  memoize,
  RowRoleCode,
  type Table,
} from '@eparse/core/internal';
import { RecordReader } from '@eparse/serializer/internal';
import {
  areaSize,
  cellFrom,
  columnLetters,
  DAY,
  holdsText,
  lineFrom,
  textOf,
  toValue,
} from '@eparse/workbook/internal';
import { isPlainDecimal, Kind, MAX_ROW_CELLS } from '../sql/kinds';
import { TableDocuments } from '../sql/search/indexing/table-documents';
import { storedPath } from '../sql/tables/cells';
import { formatDetails, formatRowDetails, omitHeaders } from '../sql/tables/details';
import { type OpenBatch, toMark } from './batch';
import { FactGroups } from './fact-groups';
import type { ValueList } from './value-list';

/** A table is nearly empty if it has more cells than this, and under one in twenty is filled. */
const MIN_NEARLY_EMPTY_AREA = 65_536;
const MAX_NEARLY_EMPTY_SHARE = 1 / 20;

const MAX_KNOWN_DAYS = 20_000;

function isNearlyEmpty({ data: { grid, area } }: Table): boolean {
  const size = areaSize(area);
  if (size <= MIN_NEARLY_EMPTY_AREA) return false;
  const enough = size * MAX_NEARLY_EMPTY_SHARE;
  const endLine = lineFrom(grid, area.bottom + 1);
  let filled = 0;
  for (let line = lineFrom(grid, area.top); line < endLine && filled < enough; line++)
    filled += cellFrom(grid, line, area.right + 1) - cellFrom(grid, line, area.left);
  return filled < enough;
}

/** A list repeats its days. */
const formatDay = memoize(MAX_KNOWN_DAYS, (day: number) => toValue(CellKind.Date, day * DAY, '') as string);

/** Whether the view may need help with the unit of a cell in this column. */
const mayHaveOwnUnits = (column: ColumnData): boolean =>
  column.role !== 'label' &&
  column.role !== 'blank' &&
  (Object.keys(column.units).length > 0 || (!holdsNumbers(column) && Object.keys(column.placeholders).length > 0));

export class TableBatcher {
  /** The blank cells of such a table get no records, so that its size in the database follows its filled cells. */
  readonly isNearlyEmpty: boolean;
  private readonly facts: FactGroups;
  private readonly reader: RecordReader;
  private readonly documents: TableDocuments;
  private readonly hasOwnUnits: Uint8Array;
  private cells = 0;

  constructor(
    private readonly batch: OpenBatch,
    private readonly table: Table,
    private readonly id: number,
    fileName: string,
  ) {
    const { width } = table;
    this.isNearlyEmpty = isNearlyEmpty(table);
    this.reader = new RecordReader(table);
    this.facts = new FactGroups(table.data, {
      id,
      firstEntry: (row) => id + row * width,
      lastEntry: (row) => id + row * width + (width - 1 - ((width - 1) % MAX_ROW_CELLS)),
      columnPosition: (column) => column,
    });
    this.documents = new TableDocuments(table, fileName, this.facts.reader);
    this.hasOwnUnits = Uint8Array.from(table.data.columns, (column) => Number(mayHaveOwnUnits(column)));
  }

  /** Adds rows from `start` on until the batch is full, and returns the next. */
  addRows(start: number, end: number): number {
    let row = start;
    do this.addRow(row++);
    while (row < end && !this.batch.isFull);
    this.facts.endGroups(this.batch.values.factGroups, row < end ? row : undefined);
    return row;
  }

  finish(index: number): void {
    const { batch, table, id, facts } = this;
    const { cells, columns, fieldFacts, rowDetails } = batch.values;
    // The id of a table without cells is a blank that no row leads to.
    if (table.height * table.width === 0) cells.addAll([Kind.Blank, null, null, null, null]);
    table.data.columns.forEach(({ place, type, role, unit, hidden }, position) => {
      const { header, path } = this.reader.columnLabels[position]!;
      columns.addAll([id, position, table.data.transposed ? String(place + 1) : columnLetters(place), header]);
      columns.addAll([storedPath(header, path), facts.columnLabel(position, path), type, role, unit, toMark(hidden)]);
    });
    facts.addFieldFacts(fieldFacts);
    rowDetails.addAll([id, formatRowDetails(table.width > 0 ? omitHeaders(table.data.rows) : table.data.rows)]);
    this.documents.endBlock(batch.documents);
    batch.tables.push({ index, cells: this.cells, details: formatDetails(table.data) });
  }

  private addRow(row: number): void {
    const { batch, reader, facts, isNearlyEmpty, hasOwnUnits } = this;
    const rowId = this.id + row * hasOwnUnits.length;
    reader.read(row);
    facts.read(row);
    this.documents.addRow(batch.documents, reader, row, { id: rowId, position: row });
    this.addRowEntries(row, rowId);
    const values = isNearlyEmpty ? batch.values.scatteredCells : batch.values.cells;
    for (let column = 0; column < hasOwnUnits.length; column++) {
      if (isNearlyEmpty && reader.cells.cells[column]! < 0) continue;
      if (isNearlyEmpty) values.add(rowId + column);
      this.addCell(values, column);
      values.add(hasOwnUnits[column] === 1 ? this.ownUnit(row, column) : null).add(facts.groupOf(column));
      this.cells++;
    }
  }

  /** A wide row has several entries. Each row has its first one, which keeps its labels and its role. */
  private addRowEntries(row: number, rowId: number): void {
    const { table, reader, facts } = this;
    const { transposed, rows, columns } = table.data;
    const { header, path } = reader.rowLabels;
    const place = rows.places[row]!;
    const label = facts.rowLabel(row, path);
    const values = this.batch.values.rows;
    for (let first = 0; first < columns.length; first += MAX_ROW_CELLS) {
      const last = Math.min(first + MAX_ROW_CELLS, columns.length) - 1;
      if (first > 0 && this.isNearlyEmpty && !this.hasFilledCell(first, last)) continue;
      values.add(rowId + first).add(this.id);
      values.add(row).add(transposed ? null : place + 1);
      values.add(transposed ? columnLetters(place) : null);
      values.add(first).add(last).add(header).add(storedPath(header, path)).add(label);
      values.add(table.rowRole(row)).add(rows.units[row] ?? null);
      values.add(toMark(rows.hidden[row] === 1));
      values.add(facts.period).add(facts.span).add(facts.grouped);
    }
  }

  private hasFilledCell(first: number, last: number): boolean {
    return this.reader.cells.cells.subarray(first, last + 1).some((cell) => cell >= 0);
  }

  /** Adds its kind, its value and its number. What the view can print by itself is left out. */
  private addCell(values: ValueList, column: number): void {
    const { reader } = this;
    const { cells } = reader;
    const number = cells.numbers[column]!;
    let kind = cells.kinds[column]!;
    let value: string | null = null;
    if (kind === CellKind.Number) {
      if (Number.isSafeInteger(number)) values.add(Kind.Number).add(null);
      else if (isPlainDecimal(number)) values.add(Kind.Decimal).add(null);
      else values.add(Number.isInteger(number) ? Kind.Integer : Kind.Number).add(reader.value(column));
      values.add(number);
      return;
    }
    if (kind === CellKind.Blank) {
      if (cells.cells[column]! >= 0) return this.addMissing(values, cells.cells[column]!);
    } else if (kind === CellKind.Boolean) kind = number === 0 ? Kind.False : Kind.True;
    else if (kind === CellKind.Date && number % DAY === 0) {
      kind = Kind.Day;
      value = formatDay(number / DAY);
    } else {
      if (cells.isBlank(column)) kind = Kind.Spaces;
      value = reader.value(column);
    }
    values.add(kind).add(value).add(null);
  }

  /** The corner rule calls some texts blank. The table must still come back with them. */
  private addMissing(values: ValueList, cell: number): void {
    const { grid } = this.table.data;
    const kind = grid.kinds[cell]!;
    const text = holdsText(kind) ? textOf(grid, cell) : null;
    if (text === null || !isMissingValue(kind, text)) values.addAll([Kind.Blank, null, null]);
    else values.addAll([kind === CellKind.Error ? Kind.MissingError : Kind.MissingText, text, null]);
  }

  /** `cells.unit`: null where the view comes to the record's unit by itself, from the column, the row or the table. */
  private ownUnit(row: number, index: number): string | null {
    const { columns, rows, unit: tableUnit } = this.table.data;
    if (rows.roles[row]! > RowRoleCode.Total || this.reader.cells.isBlank(index)) return null;
    const column = columns[index]!;
    const inherited = column.unit ?? (holdsNumbers(column) ? (rows.units[row] ?? tableUnit) : null);
    const own = this.table.cellUnit(row, index);
    return own === inherited ? null : (own ?? '');
  }
}
