import type { Table } from '@eparse/core';
import { largestFitting } from './largest-fitting';
import { type ElementOptions, measure } from './options';
import { sectionLines } from './table-lines';
import { partMaker } from './table-part';
import { DEFAULT_MAX_ROWS, tableText } from './table-text';

/** A table, or some of its rows under its headers, with its text. */
export interface Chunk {
  table: Table;
  text: string;
}

function chunkText(part: Table, options: ElementOptions): string {
  const text = tableText(part, { ...options, eparseMaxRows: Infinity });
  const hasName = options.eparseMode === 'markdown' || options.eparseMode?.includes('digest');
  return hasName ? text : [part.name, ...sectionLines(part), text].join('\n');
}

/** The whole table if it fits `maxCharacters`, else chunks that hold each of its rows once. No row is ever split. */
export function* splitTable(table: Table, options: ElementOptions): Generator<Chunk> {
  const { maxCharacters, eparseMode, eparseMaxRows = DEFAULT_MAX_ROWS } = options;
  const { height, headerRows } = table;
  // Where the mode would cut rows off, they go on in the next chunk instead.
  const tallest = eparseMode === 'eparse' || eparseMode === 'table-digest' ? eparseMaxRows : Infinity;
  const canSplit = maxCharacters !== undefined && height > headerRows;
  if (!canSplit || height <= tallest) {
    const text = tableText(table, options);
    if (!canSplit || measure(text, options) <= maxCharacters) {
      yield { table, text };
      return;
    }
  }

  const makePart = partMaker(table);
  for (let from = headerRows, rows = 2; from < height; from += rows) {
    const tried = new Map<number, Chunk>();
    const makeChunk = (count: number): Chunk => {
      const part = makePart(from, from + count);
      const chunk = { table: part, text: chunkText(part, options) };
      tried.set(count, chunk);
      return chunk;
    };
    const most = Math.min(height - from, Math.max(1, tallest - headerRows));
    rows = largestFitting(most, Math.max(rows, 2), (count) => measure(makeChunk(count).text, options) <= maxCharacters);
    yield tried.get(rows) ?? makeChunk(rows);
  }
}
