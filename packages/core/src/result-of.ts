import type { Extraction } from './extract';
import { loadFacts } from './facts/load';
import { type ReadResult, toResult } from './read-tables';
import { shapeTable } from './shape/shape-table';

/** The tables and loose text of an `Extraction`, which may have come from another thread. */
export function resultOf(extraction: Extraction): ReadResult {
  loadFacts();
  return toResult(extraction, (table) => shapeTable(table, extraction.shape ?? {}));
}
