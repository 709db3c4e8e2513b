// Finds the list that has the wanted headers, and all of its rows, wherever the detector drew its edges.
import {
  type Area,
  EparseError,
  forEachCell,
  formatArea,
  optionName,
  overlaps,
  parseArea,
  type Sheet,
  type Value,
  valueOf,
} from '@eparse/workbook/internal';
import { isRemark } from '../cell-text/wording';
import type { Extraction } from '../extract';
import { arePlainOptions, findPlainly } from '../extract-plainly';
import { toSheetOptions } from '../found-in-file';
import type { SheetTables } from '../sheet-tables';
import type { ReadOptions } from '../options';
import { listNames } from '../list-names';
import type { TableData } from '../table/data';
import { answersLoosely, matchColumns, type WantedHeaders } from './match-headers';

export interface FoundList {
  table: TableData;
  /** For each key, its column in the table. */
  columns: Map<string, number>;
  /** The sheet's rows, from 0, that hold notes and not records. */
  noteRows: Set<number>;
}

/** A header row that the detector missed is looked for among so many filled rows. */
const MAX_ROWS_SEARCHED = 1000;

/** The filled stretch of the first row that holds all the headers. */
function findHeaderRow({ grid }: Sheet, wanted: WantedHeaders): Area | undefined {
  for (const top of grid.rows.subarray(0, MAX_ROWS_SEARCHED)) {
    const cells = new Map<string, number>();
    forEachCell(grid, { ...grid.bounds!, top, bottom: top }, (cell, _, column) =>
      cells.set(String(valueOf(grid, cell)), column),
    );
    const isInRow = (header: string): boolean => [...cells.keys()].some((text) => answersLoosely(text, header));
    if ([...wanted.values()].every((headers) => headers.some(isInRow)))
      return { top, bottom: top, left: Math.min(...cells.values()), right: Math.max(...cells.values()) };
  }
  return undefined;
}

function refuseMissing(tables: TableData[], wanted: WantedHeaders): never {
  const [nearest] = tables.toSorted((a, b) => matchColumns(b, wanted).size - matchColumns(a, wanted).size);
  const matched = nearest ? matchColumns(nearest, wanted) : new Map();
  const missing = [...wanted]
    .filter(([key]) => !matched.has(key))
    .map(([, headers]) => headers.map((header) => JSON.stringify(header)).join(' or '));
  const headers = nearest?.columns.filter(({ path }) => path.length > 0).map(({ name }) => name) ?? [];
  const found =
    headers.length > 0
      ? `The headers of ${nearest!.sheet}!${nearest!.range} are ${listNames(headers)}.`
      : 'No table with headers was found.';
  throw new EparseError('no-such-column', `there is no column ${missing.join(', and none ')}. ${found}`);
}

interface FilledCell {
  column: number;
  value: Value;
}

function listCells({ grid }: Sheet, area: Area, row: number): FilledCell[] {
  const cells: FilledCell[] = [];
  forEachCell(grid, { ...area, top: row, bottom: row }, (cell, _, column) =>
    cells.push({ column, value: valueOf(grid, cell) }),
  );
  return cells;
}

const isRemarkCell = ({ value }: FilledCell): boolean => typeof value === 'string' && isRemark(value);

/** A sentence, or a lone text at the left of a list of several columns. Any other lone cell is a record that lacks values. */
const isNote = ([first, ...others]: FilledCell[], { left, right }: Area): boolean =>
  first !== undefined &&
  others.length === 0 &&
  (isRemarkCell(first) || (first.column === left && right > left && typeof first.value === 'string'));

const hasAll = (table: TableData, wanted: WantedHeaders): boolean => matchColumns(table, wanted).size === wanted.size;

/** The area down to the last record under it. A gap or the header again does not end a list; other headers do. */
function extendDown({ sheet, tables }: SheetTables, area: Area, wanted: WantedHeaders): Area {
  let end = sheet.grid.bounds!.bottom;
  for (const other of tables) {
    const { top, left, right } = parseArea(other.range)!;
    const isUnder = top > area.bottom + 1 && left <= area.right && right >= area.left;
    // `A-7 | ask` looks like a header, but is a record with a bad value.
    const mayBeRecord =
      left === area.left && right === area.right && other.columns.some(({ header }) => /\d/.test(header));
    if (isUnder && other.headerRows > 0 && !mayBeRecord && !hasAll(other, wanted)) end = Math.min(end, top - 1);
  }
  let { bottom } = area;
  // A remark after a gap lies outside. Any other lone cell is taken in, so that it is reported.
  for (const row of sheet.grid.rows) {
    if (row <= bottom || row > end) continue;
    const cells = listCells(sheet, area, row);
    if (cells.length > 1 || (cells.length === 1 && (row === bottom + 1 || !isRemarkCell(cells[0]!)))) bottom = row;
  }
  return { ...area, bottom };
}

async function readRange(
  sheet: Sheet,
  area: Area,
  headerRows: number,
  options: ReadOptions,
  format: Extraction['format'],
): Promise<TableData | undefined> {
  const { tables } =
    arePlainOptions(options) && !sheet.uncalculated
      ? await findPlainly(sheet, toSheetOptions({ format }, options, []), { area, headerRows })
      : (await import('../on-demand')).applyRule(
          sheet,
          undefined,
          { ...options, range: formatArea(area), headerRows },
          format,
        );
  return tables[0];
}

async function readList(
  found: SheetTables,
  wanted: WantedHeaders,
  options: ReadOptions,
  format: Extraction['format'],
): Promise<FoundList | undefined> {
  const { sheet, tables } = found;
  const detected = tables.find((table) => hasAll(table, wanted));
  const isPlaced =
    [options.range, options.rowLimit, options.table].some((option) => option !== undefined) ||
    tables.some(({ ruleKey, transposed }) => ruleKey !== null || transposed);
  const headerRow = isPlaced ? undefined : findHeaderRow(sheet, wanted);
  // The detector may take a short first part of the list for a caption.
  const table = detected && (headerRow?.top ?? Infinity) >= parseArea(detected.range)!.top ? detected : undefined;
  const start = table ? parseArea(table.range) : headerRow;
  if (!start) return undefined;
  const noteRows = new Set(
    tables
      .flatMap(({ captions }) => captions.map(({ address }) => parseArea(address)!.top))
      .filter((row) => row > start.bottom && isNote(listCells(sheet, start, row), start)),
  );
  const area = isPlaced ? start : extendDown(found, start, wanted);
  const headerRows = table?.headerRows ?? 1;
  const whole = formatArea(area) === table?.range ? table : await readRange(sheet, area, headerRows, options, format);
  return whole && hasAll(whole, wanted) ? { table: whole, columns: matchColumns(whole, wanted), noteRows } : undefined;
}

/** Throws if no sheet has such a list, or if several do. A hidden sheet counts only if no other has one. */
export async function findList(
  { sheets, format }: Extraction,
  wanted: WantedHeaders,
  options: ReadOptions,
): Promise<FoundList> {
  const lists = (await Promise.all(sheets.map((sheet) => readList(sheet, wanted, options, format)))).filter(
    (list) => list !== undefined,
  );
  const visible = lists.filter(({ table }) => !table.hidden);
  const [list, ...others] = visible.length > 0 ? visible : lists;
  if (!list)
    refuseMissing(
      sheets.flatMap(({ tables }) => tables),
      wanted,
    );
  const own = parseArea(list.table.range)!;
  const beside = sheets
    .flatMap(({ tables }) => tables)
    .filter(
      (table) => table.sheet === list.table.sheet && hasAll(table, wanted) && !overlaps(own, parseArea(table.range)!),
    );
  const rivals = [...others.map(({ table }) => table), ...beside];
  if (rivals.length === 0) return list;
  const places = listNames([list.table, ...rivals].map(({ sheet, range }) => `${sheet}!${range}`));
  throw new EparseError(
    'several-tables',
    `several tables have these headers: ${places}. Choose one with ${optionName('sheets')} or ${optionName('range')}.`,
  );
}
