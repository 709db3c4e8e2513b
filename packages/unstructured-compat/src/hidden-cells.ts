import type { Table } from '@eparse/core';
import { columnLetters } from '@eparse/workbook/internal';

/** Places in rising order as ranges of neighbours: `5:7`, `C:C`. */
function toRanges(places: number[], name: (place: number) => string): string[] {
  const firsts = places.filter((place, index) => places[index - 1] !== place - 1);
  const lasts = places.filter((place, index) => places[index + 1] !== place + 1);
  return firsts.map((first, index) => `${name(first)}:${name(lasts[index]!)}`);
}

/** The ranges of a table's hidden rows and columns. */
export function listHiddenRanges({ data: { rows, columns, transposed } }: Table): string[] {
  const ofRows = Array.from(rows.places.filter((_, row) => rows.hidden[row] === 1));
  const ofColumns = columns.filter(({ hidden }) => hidden).map(({ place }) => place);
  const [down, across] = transposed ? [ofColumns, ofRows] : [ofRows, ofColumns];
  return [...toRanges(down, (row) => String(row + 1)), ...toRanges(across, columnLetters)];
}
