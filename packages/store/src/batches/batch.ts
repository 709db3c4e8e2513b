import type { TableData } from '@eparse/core/internal';
import type { SearchDocument } from '../sql/values';
import { type PackedValues, ValueList } from './value-list';

/**
 * The columns that a batch fills in each SQL table, by their keys in the schema. The first `ids` of them count from the
 * file's first id, which only the writer knows.
 */
export const BATCH_COLUMNS = {
  /** With consecutive ids, from `Batch.firstCell` on. */
  cells: { ids: 0, keys: ['kind', 'value', 'number', 'unit', 'factGroup'] },
  /** Those of a nearly empty table, whose ids have gaps. */
  scatteredCells: { ids: 1, keys: ['id', 'kind', 'value', 'number', 'unit', 'factGroup'] },
  rows: {
    ids: 2,
    keys: [
      ...['id', 'tableId', 'position', 'sheetRow', 'letters', 'firstColumn', 'lastColumn'],
      ...['header', 'path', 'label', 'role', 'unit', 'hidden', 'period', 'span', 'grouped'],
    ],
  },
  columns: {
    ids: 1,
    keys: ['tableId', 'position', 'letters', 'header', 'path', 'label', 'type', 'role', 'unit', 'hidden'],
  },
  rowDetails: { ids: 1, keys: ['tableId', 'details'] },
  factGroups: {
    ids: 4,
    keys: [
      ...['id', 'tableId', 'firstRow', 'lastRow', 'firstColumn', 'lastColumn'],
      ...['period', 'periodStart', 'periodEnd', 'flag', 'unit', 'scale'],
    ],
  },
  fieldFacts: {
    ids: 1,
    keys: [
      ...['tableId', 'rowLabel', 'columnLabel', 'period', 'periodStart', 'periodEnd'],
      ...['value', 'flag', 'unit', 'scale', 'cell', 'hidden'],
    ],
  },
} as const;

/** Few enough for a batch to die young, which keeps the garbage collector's work and the peak memory low. */
const BATCH_VALUES = 4096 * BATCH_COLUMNS.cells.keys.length;

export type BatchPart = keyof typeof BATCH_COLUMNS;

export const BATCH_PARTS = Object.keys(BATCH_COLUMNS) as BatchPart[];

/** A table whose last row is in a batch. */
export interface FinishedTable {
  /** Its place among the file's tables. */
  index: number;
  /** How many records it has. */
  cells: number;
  details: string;
}

/** Some thousands of a file's cells, with all else that the database keeps of them. The writer only inserts it. */
export interface PackedBatch {
  values: Partial<Record<BatchPart, PackedValues>>;
  firstCell: number;
  /** The width of the table, if the batch goes on with one. A cell is often like the one above it. */
  width: number;
  documents: SearchDocument[];
  tables: FinishedTable[];
}

/** What has gathered since the last batch was packed. */
export class OpenBatch {
  readonly values = Object.fromEntries(BATCH_PARTS.map((part) => [part, new ValueList()])) as Record<
    BatchPart,
    ValueList
  >;
  readonly documents: SearchDocument[] = [];
  readonly tables: FinishedTable[] = [];
  private firstCell = 0;
  private width = 1;

  get isFull(): boolean {
    const { cells, scatteredCells, rows } = this.values;
    return Math.max(cells.length, scatteredCells.length, rows.length) >= BATCH_VALUES;
  }

  /** Gives the batch, and starts the next at a cell of a table of some width. */
  pack(nextCell: number, nextWidth = 1): PackedBatch {
    const { firstCell, width, documents, tables } = this;
    const values: PackedBatch['values'] = {};
    for (const part of BATCH_PARTS) if (this.values[part].length > 0) values[part] = this.values[part].pack();
    this.firstCell = nextCell;
    this.width = nextWidth;
    return { values, firstCell, width, documents: documents.splice(0), tables: tables.splice(0) };
  }
}

/** A table has an id for each cell. One without cells needs an id of its own too. */
export const countIds = ({ rows, columns }: TableData): number => Math.max(1, rows.roles.length * columns.length);

/** A mark that few rows have is null on the others, which takes no room. */
export const toMark = (isSet: boolean): 1 | null => (isSet ? 1 : null);
