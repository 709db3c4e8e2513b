import type { Table } from '@eparse/core';
import type { Parameter, SearchDocument } from '../sql/values';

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
      ...['header', 'path', 'label', 'role', 'unit', 'hidden', 'day'],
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
export interface Batch<Values = Parameter[]> {
  /** For each part, the values of whole rows, one row after the other. */
  values: Record<BatchPart, Values>;
  firstCell: number;
  /** The width of the table, if the batch goes on with one. A cell is often like the one above it. */
  width: number;
  documents: SearchDocument[];
  tables: FinishedTable[];
}

export interface PackedValues {
  types: Uint8Array;
  /** Each number, and the length of each text. */
  numbers: Float64Array;
  texts: string;
}

/** A batch as it crosses threads. */
export type PackedBatch = Batch<PackedValues>;

export const mapParts = <Values>(toValues: (part: BatchPart) => Values): Record<BatchPart, Values> =>
  Object.fromEntries(BATCH_PARTS.map((part) => [part, toValues(part)])) as Record<BatchPart, Values>;

/** A table has an id for each cell. One without cells needs an id of its own too. */
export const countIds = ({ height, width }: Table): number => Math.max(1, height * width);

/** A mark that few rows have is null on the others, which takes no room. */
export const toMark = (isSet: boolean): 1 | null => (isSet ? 1 : null);
