import { EparseError, type Value } from '@eparse/core';
import type { StoredSheet } from '@eparse/store';
import { type Area, columnLetters, formatAddress, LAST_INDEX, parseArea } from '@eparse/workbook/internal';
import { z } from 'zod';
import { clip, clipList, compact, takePage } from '../answer';
import type { Scope } from '../scope';
import type { Tool } from '../tool';
import { loadSheetCells, type SheetCell } from './sheet-cells';

const MAX_ROWS = 200;
const MAX_COLUMNS = 30;
const MAX_CHOICES = 20;
const WHOLE_SHEET: Area = { top: 0, left: 0, bottom: LAST_INDEX, right: LAST_INDEX };

const input = z.object({
  file: z.string().describe("The file's path or name"),
  sheet: z.string().optional().describe("The sheet's name. A file with one sheet needs none"),
  range: z.string().optional().describe('Such as B7, A1:F40, C:E or 5:9. By default the whole sheet'),
});

const listChoices = (names: string[]): string => clipList([...new Set(names)], MAX_CHOICES).join(', ');

/** `file` is only compared with the stored paths: no file is opened. */
function findSheet({ sheets }: Scope, file: string, name: string | undefined): StoredSheet {
  const exact = sheets.filter((sheet) => sheet.file === file);
  const ofFile =
    exact.length > 0 ? exact : sheets.filter((sheet) => ['/', '\\'].some((slash) => sheet.file.endsWith(slash + file)));
  const files = ofFile.map((sheet) => sheet.file);
  if (files.length === 0) throw new EparseError('not-found', 'no such file is served. Take one from list_tables.');
  if (new Set(files).size > 1)
    throw new EparseError('bad-option', `several files have that name. Choose from: ${listChoices(files)}.`);
  const found =
    name === undefined && ofFile.length === 1
      ? ofFile[0]
      : (ofFile.find(({ sheet }) => sheet === name) ??
        ofFile.find(({ sheet }) => sheet.toLowerCase() === name?.toLowerCase()));
  if (found) return found;
  const problem = name === undefined ? 'the file has several sheets' : 'no such sheet with cells is served';
  throw new EparseError('no-such-sheet', `${problem}. Choose from: ${listChoices(ofFile.map(({ sheet }) => sheet))}.`);
}

/** Takes `'My sheet'!A1:C5` too. */
function parseRange(text = ''): { sheet?: string; area: Area } {
  const [, quoted, plain, cells] = /^(?:'(.+)'!|(.+)!)?(.*)$/s.exec(text.trim())!;
  const area = cells === '' ? WHOLE_SHEET : parseArea(cells!);
  if (!area) throw new EparseError('bad-option', 'that is no range. Write one as B7, A1:F40, C:E or 5:9.');
  return { sheet: quoted?.replaceAll("''", "'") ?? plain, area };
}

const toPlaces = (filled: Set<number>): number[] => [...filled].sort((a, b) => a - b);

function describeRow(row: number, cells: SheetCell[]): object {
  cells.sort((a, b) => a.column - b.column);
  const byLetters = (pick: (cell: SheetCell) => Value | undefined): Record<string, unknown> =>
    compact(Object.fromEntries(cells.map((cell) => [columnLetters(cell.column), clip(pick(cell))])));
  return compact({
    at: row + 1,
    cells: byLetters(({ value }) => value),
    flags: byLetters(({ flag }) => flag),
    mergedTo: byLetters(({ mergedTo }) => mergedTo && formatAddress(mergedTo.row, mergedTo.column)),
    hidden: [...new Set(cells.filter(({ hidden }) => hidden).map(({ column }) => columnLetters(column)))],
  });
}

export const readRange: Tool<typeof input> = {
  name: 'read_range',
  title: 'Read cells',
  description: [
    'Reads the cells of a range as they stand in the sheet, inside tables or not. Use it to check a doubt, and to see titles, notes and figures around a table.',
    'Each filled row has its number as "at", and its "cells" by column letter. Blank cells are left out.',
    '"flags" are the marks beside numbers, such as * or p. "mergedTo" has the last cell of a merged one. "hidden" lists the cells that a person who opens the sheet does not see.',
  ].join(' '),
  input,

  async answer({ file, sheet, range }, { store, scope }) {
    const { area, ...named } = parseRange(range);
    const place = findSheet(scope, file, named.sheet ?? sheet);
    const forEachCell = await loadSheetCells(store, place);

    // A range may hold millions of cells, so the page is chosen before any is kept.
    const [filledRows, filledColumns] = [new Set<number>(), new Set<number>()];
    forEachCell(area, ({ row, column }) => (filledRows.add(row), filledColumns.add(column)));
    const [rows, columns] = [toPlaces(filledRows), toPlaces(filledColumns)];
    const [bottom, right] = [rows.slice(0, MAX_ROWS).at(-1) ?? 0, columns.slice(0, MAX_COLUMNS).at(-1) ?? 0];
    const cells = new Map(rows.slice(0, MAX_ROWS).map((row) => [row, [] as SheetCell[]]));
    forEachCell({ ...area, bottom, right }, (cell) => cells.get(cell.row)!.push(cell));
    const { items } = await takePage(
      Array.from(cells, ([row, ofRow]) => describeRow(row, ofRow)),
      MAX_ROWS,
    );

    const callAgain = (what: string, row?: number, column?: number, lastColumn = columns.at(-1)): string | undefined =>
      row === undefined || column === undefined
        ? undefined
        : `There are more ${what}. Call again with the range ${formatAddress(row, column)}:${formatAddress(rows.at(-1)!, lastColumn!)}.`;
    return {
      ...compact({ file: place.file, sheet: place.sheet, hiddenSheet: place.hidden || null }),
      rows: items,
      more: callAgain('rows', rows[items.length], columns[0], right),
      moreColumns: callAgain('columns', rows[0], columns[MAX_COLUMNS]),
    };
  },
};
