import type { Extraction } from './extract';
import { type ReadResult, toResult } from './read-tables';
import { shapeTable } from './shape/shape-table';

/** The tables and loose text of an `Extraction`, which may have come from another thread. */
export const resultOf = (extraction: Extraction): ReadResult =>
  toResult(extraction, (table) => shapeTable(table, extraction.shape ?? {}));
