import type { Table } from '@eparse/core';
import type { ElementOptions } from './options';
import { partMaker } from './table-part';
import { DEFAULT_MAX_ROWS, oneLine, tableText } from './table-text';

/** A table, or some of its rows under its headers, with its text. */
export interface Chunk {
  table: Table;
  text: string;
}

/** The largest count from 1 through `most` that fits, or else 1. It tries few counts when `guess` is near. */
function largestFitting(most: number, guess: number, fits: (count: number) => boolean): number {
  let [good, bad] = [1, most + 1];
  for (let probe = Math.min(guess, most), step = 1; bad - good > 1; step *= 2) {
    if (probe <= good || probe >= bad) probe = Math.floor((good + bad) / 2);
    if (fits(probe)) [good, probe] = [probe, probe + step];
    else [bad, probe] = [probe, probe - step];
  }
  return good;
}

/** The labels that the first row has from rows above it, which a chunk that starts mid-section would lose. */
function sectionOf(part: Table): string[] {
  const own = part.reader().read(part.headerRows).values().slice(0, part.headerColumns).map(oneLine);
  const outer = part.rowPath(0).filter((label) => !own.includes(label));
  return outer.length > 0 ? [`Under: ${outer.join(' / ')}`] : [];
}

function chunkText(part: Table, options: ElementOptions): string {
  const text = tableText(part, { ...options, eparseMaxRows: Infinity });
  // A digest begins with the name already.
  return options.eparseMode?.includes('digest') ? text : [part.name, ...sectionOf(part), text].join('\n');
}

/** The whole table if it fits `maxCharacters`, else chunks that hold each of its rows once. No row is ever split. */
export function* chunksOf(table: Table, options: ElementOptions): Generator<Chunk> {
  const { maxCharacters, eparseMode, eparseMaxRows = DEFAULT_MAX_ROWS } = options;
  const { height, headerRows } = table;
  // Where the mode would cut rows off, they go on in the next chunk instead.
  const tallest = eparseMode === 'eparse' || eparseMode === 'table-digest' ? eparseMaxRows : Infinity;
  const canSplit = maxCharacters !== undefined && height > headerRows;
  if (!canSplit || height <= tallest) {
    const text = tableText(table, options);
    if (!canSplit || text.length <= maxCharacters) {
      yield { table, text };
      return;
    }
  }

  const partOf = partMaker(table);
  for (let from = headerRows, rows = 2; from < height; from += rows) {
    const tried = new Map<number, Chunk>();
    const chunkOf = (count: number): Chunk => {
      const part = partOf(from, from + count);
      const chunk = { table: part, text: chunkText(part, options) };
      tried.set(count, chunk);
      return chunk;
    };
    const most = Math.min(height - from, Math.max(1, tallest - headerRows));
    rows = largestFitting(most, Math.max(rows, 2), (count) => chunkOf(count).text.length <= maxCharacters);
    yield tried.get(rows) ?? chunkOf(rows);
  }
}
