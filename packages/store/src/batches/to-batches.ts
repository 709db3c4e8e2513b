// Spreads tables over the rows of the schema, in one pass down each. Nothing here needs the database.
import { CellKind, isMissingValue, type RowReader, RowRoleCode, Table } from '@eparse/core/internal';
import { RecordReader } from '@eparse/serializer/internal';
import { areaSize, cellFrom, columnLetters, holdsText, lineFrom, textOf } from '@eparse/workbook/internal';
import { type FileName, toFileLabel } from '../file-name';
import type { Parameter } from '../sql/values';
import { Kind, kindOfCell, MAX_ROW_CELLS } from '../sql/kinds';
import { TableDocuments } from '../sql/search/indexing/table-documents';
import { storedPath } from '../sql/tables/cells';
import { formatDetails, formatRowDetails } from '../sql/tables/details';
import { type Batch, BATCH_COLUMNS, countIds, mapParts, toMark } from './batch';
import { FactGroups } from './fact-groups';

/** Few enough for a batch to die young, which keeps the garbage collector's work and the peak memory low. */
const BATCH_CELLS = 4096;

/** A table is nearly empty if it has more cells than this, and under one in twenty is filled. */
const MIN_NEARLY_EMPTY_AREA = 65_536;
const MAX_NEARLY_EMPTY_SHARE = 1 / 20;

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

const hasFilledCell = ({ cells }: RowReader, first: number, last: number): boolean =>
  cells.subarray(first, last + 1).some((cell) => cell >= 0);

const createBatch = (firstCell: number, width = 1): Batch => ({
  values: mapParts(() => []),
  firstCell,
  width,
  documents: [],
  tables: [],
});

const isFull = ({ values: { cells, scatteredCells, rows } }: Batch): boolean =>
  Math.max(cells.length, scatteredCells.length, rows.length) >= BATCH_CELLS * BATCH_COLUMNS.cells.keys.length;

/** Adds one table to batches, row by row. */
class TableBatcher {
  /** The blank cells of such a table get no records, so that its size in the database follows its filled cells. */
  readonly isNearlyEmpty: boolean;
  readonly facts: FactGroups;
  private readonly reader: RecordReader;
  private readonly documents: TableDocuments;
  private cells = 0;

  constructor(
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
  }

  addRow(batch: Batch, row: number): void {
    const { table, reader, isNearlyEmpty } = this;
    const rowId = this.id + row * table.width;
    reader.read(row);
    this.facts.read(row);
    this.documents.addRow(batch.documents, reader, row, { id: rowId, position: row });
    this.addRowEntries(batch.values.rows, row, rowId);
    const values = isNearlyEmpty ? batch.values.scatteredCells : batch.values.cells;
    for (let column = 0; column < table.width; column++) {
      if (isNearlyEmpty && reader.cells.cells[column]! < 0) continue;
      if (isNearlyEmpty) values.push(rowId + column);
      this.addCell(values, column);
      values.push(this.ownUnit(row, column), this.facts.groupOf(column));
      this.cells++;
    }
  }

  finish(batch: Batch, index: number): void {
    const { table, id, facts } = this;
    const { cells, columns, factGroups, fieldFacts, rowDetails } = batch.values;
    // The id of a table without cells is a blank that no row leads to.
    if (table.height * table.width === 0) cells.push(Kind.Blank, null, null, null, null);
    table.data.columns.forEach(({ place, type, role, unit, hidden }, position) => {
      const { header, path } = this.reader.columnLabels[position]!;
      columns.push(id, position, table.data.transposed ? String(place + 1) : columnLetters(place), header);
      columns.push(storedPath(header, path), facts.columnLabel(position, path), type, role, unit, toMark(hidden));
    });
    facts.endGroups(factGroups);
    facts.addFieldFacts(fieldFacts);
    rowDetails.push(id, formatRowDetails(table.data));
    this.documents.endBlock(batch.documents);
    batch.tables.push({ index, cells: this.cells, details: formatDetails(table.data) });
  }

  /** A wide row has several entries. Each row has its first one, which keeps its labels and its role. */
  private addRowEntries(values: Parameter[], row: number, rowId: number): void {
    const { table, reader } = this;
    const { transposed, rows } = table.data;
    const { header, path } = reader.rowLabels;
    const [place, label] = [rows.places[row]!, this.facts.rowLabel(row, path)];
    for (let first = 0; first < table.width; first += MAX_ROW_CELLS) {
      const last = Math.min(first + MAX_ROW_CELLS, table.width) - 1;
      if (first > 0 && this.isNearlyEmpty && !hasFilledCell(reader.cells, first, last)) continue;
      values.push(rowId + first, this.id, row, transposed ? null : place + 1, transposed ? columnLetters(place) : null);
      values.push(first, last, header, storedPath(header, path), label, table.rowRole(row));
      values.push(rows.units[row] ?? null, toMark(rows.hidden[row] === 1), this.facts.day);
    }
  }

  private addCell(values: Parameter[], column: number): void {
    const { reader } = this;
    const kind = reader.cells.kinds[column]!;
    if (kind === CellKind.Number) {
      const number = reader.cells.numbers[column]!;
      // The view prints a whole number by itself. Engines print fractions each in their own way.
      values.push(kindOfCell(kind, number), Number.isSafeInteger(number) ? null : reader.value(column), number);
    } else if (kind !== CellKind.Blank)
      values.push(reader.cells.isBlank(column) ? Kind.Spaces : kind, reader.value(column), null);
    else this.addBlank(values, reader.cells.cells[column]!);
  }

  /** `cells.unit`: null where the view comes to the record's unit by itself, from the column, the row or the table. */
  private ownUnit(row: number, column: number): string | null {
    const { columns, rows, unit: tableUnit } = this.table.data;
    const { role, type, unit } = columns[column]!;
    if (role === 'label' || role === 'blank' || rows.roles[row]! > RowRoleCode.Total) return null;
    if (this.reader.cells.isBlank(column)) return null;
    const inherited = unit ?? (type === 'number' || type === 'mixed' ? (rows.units[row] ?? tableUnit) : null);
    const own = this.table.cellUnit(row, column);
    return own === inherited ? null : (own ?? '');
  }

  /** The corner rule calls some texts blank. The table must still come back with them. */
  private addBlank(values: Parameter[], cell: number): void {
    const { grid } = this.table.data;
    const text = cell >= 0 && holdsText(grid.kinds[cell]!) ? textOf(grid, cell) : null;
    if (text === null || !isMissingValue(grid.kinds[cell]!, text)) values.push(Kind.Blank, null, null);
    else values.push(grid.kinds[cell] === CellKind.Error ? Kind.MissingError : Kind.MissingText, text, null);
  }
}

/** Makes each batch only when it is asked for, so that a large table costs no memory. Ids count from 0. */
export function* toBatches(file: FileName, tables: readonly Table[]): Generator<Batch> {
  let [batch, id] = [createBatch(0), 0];
  for (const [index, given] of tables.entries()) {
    // A period may stand in the file's name, so the facts must be those of the table under its stored one.
    const table = new Table({ ...given.data, file: toFileLabel(file) });
    const batcher = new TableBatcher(table, id, file.name);
    for (let row = 0; row < table.height && table.width > 0; row++) {
      batcher.addRow(batch, row);
      if (!isFull(batch)) continue;
      batcher.facts.endGroups(batch.values.factGroups);
      yield batch;
      batch = createBatch(id + (row + 1) * table.width, table.width);
    }
    batcher.finish(batch, index);
    id += countIds(table);
    if (!batcher.isNearlyEmpty) continue;
    yield batch;
    batch = createBatch(id);
  }
  yield batch;
}
