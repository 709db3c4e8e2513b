// A form becomes a table of labels and values for each of its pairs of columns, so nothing later needs to know of forms.
import { findCell, type Grid, holdsText, textOf, type Value, valueOf } from '@eparse/workbook/internal';
import type { LocatedTable, PairColumn } from './describe-table';
import { NO_CAPTIONS, type TableCaptions } from './meaning/captions';
import { uniqueNames } from './table/column-names';

export interface CaptionedTable {
  located: LocatedTable;
  captions: TableCaptions;
}

/** In reading order. A label whose value is blank has null. */
function readFields(grid: Grid, pairColumns: PairColumn[]): Record<string, Value> {
  const pairs: { label: number; value: number }[] = [];
  for (const { top, left, bottom, value } of pairColumns)
    for (let row = top; row <= bottom; row++)
      pairs.push({ label: findCell(grid, row, left), value: findCell(grid, row, value) });
  const filled = pairs.filter(({ label }) => label >= 0).sort((a, b) => a.label - b.label);
  const readText = (cell: number): string => textOf(grid, cell).trim().replace(/\s+/g, ' ');
  const readValue = (cell: number): Value => (holdsText(grid.kinds[cell]!) ? readText(cell) : valueOf(grid, cell));
  const names = uniqueNames(filled.map(({ label }) => readText(label).replace(/ ?[:：]$/, '')));
  return Object.fromEntries(filled.map(({ value }, index) => [names[index]!, value < 0 ? null : readValue(value)]));
}

/** The first part keeps the form's captions and doubts. All share its title and its fields. */
export function splitForm(grid: Grid, { located, captions }: CaptionedTable): CaptionedTable[] {
  const { pairColumns, confidence, doubts } = located;
  if (!pairColumns) return [{ located, captions }];
  const fields = readFields(grid, pairColumns);
  const lines = captions.notes.filter(({ top }) => top < located.area.top);
  const sharedCaptions = { ...NO_CAPTIONS, shared: { title: captions.title, sibling: [], lines } };
  return pairColumns.map(({ value, ...area }, index) => ({
    located: {
      area,
      headerRows: 0,
      headerColumns: value - area.left,
      confidence,
      fields,
      ...(index === 0 && { doubts }),
    },
    captions: index === 0 ? captions : sharedCaptions,
  }));
}
