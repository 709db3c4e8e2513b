// Reads the numbers that a table holds as text, under the rule of text files: a column is converted only if that loses
// nothing. This comes before roles, so that a table means the same however its numbers are stored.
import {
  CellKind,
  findCell,
  forEachCell,
  type Grid,
  GridBuilder,
  inferValues,
  isPlaceholderText,
  type TextOptions,
  valueOf,
  type Warning,
  withContents,
} from '@eparse/workbook/internal';
import { getGridTypes, TypeCode } from '../../cell-text/grid-types';
import { getPoolCache } from '../../cell-text/pool-cache';
import { withRows } from '../../table/areas';
import type { CellBlock } from '../../table/data';
import { namesCodes } from '../words/headers';
import { splitFlag } from './flags';
import type { DigitCell } from './digit-cells';

export interface TextNumber extends DigitCell {
  /** Without its flag, and with a bracket that stands in the next cell. */
  text: string;
  flag: string | undefined;
}

export interface TextNumbers {
  /** The sheet's grid with the numbers converted, and each cell under the same index. The sheet's own if there are none. */
  grid: Grid;
  /** For each table. */
  converted: TextNumber[][];
  warnings: Warning[];
}

export interface Settings extends TextOptions {
  /** The reader of a text file has already judged its columns, but for flags and brackets. */
  isTextFile: boolean;
  addressOf: (row: number, column: number) => string;
}

interface Block extends Pick<CellBlock, 'grid' | 'area' | 'headerRows'> {
  /** The texts under its headers that may be numbers. */
  digitCells: DigitCell[];
}

const MAX_NUMBER_LENGTH = 40;
/** `1,204` or `1.204`, which is a little over one or a little over a thousand. */
const TWO_WAY_NUMBER = /^-?[1-9]\d{0,2}[.,]\d{3}$/;
/** A column's other numbers settle such a text if they are this close to one of its readings. */
const MAX_SIZE_RATIO = 20;

function textAt(grid: Grid, row: number, column: number): string {
  const cell = findCell(grid, row, column);
  return grid.kinds[cell] === CellKind.Text ? getPoolCache(grid).trimmedText(grid, cell) : '';
}

/** The texts under the header that have digits, by column. A header that comes again is none of them. */
function listTextNumbers({ grid, area, headerRows, digitCells }: Block): Map<number, TextNumber[]> {
  const types = getGridTypes(grid);
  const byColumn = new Map<number, TextNumber[]>();
  const isHeader = (text: string, column: number): boolean => {
    for (let row = area.top; row < area.top + headerRows; row++) if (textAt(grid, row, column) === text) return true;
    return false;
  };
  for (const { cell, row, column } of digitCells) {
    const whole = types.pool.trimmedText(grid, cell);
    if (whole.length > MAX_NUMBER_LENGTH || (types.code(cell) === TypeCode.Period && isHeader(whole, column))) continue;
    const [rest, flag] = splitFlag(whole.replace(/[，．０-９]/g, (wide) => wide.normalize('NFKC')));
    // Company filings put the closing bracket of a negative number in a cell of its own, to keep the digits in line.
    const isCutOpen = /^\p{Sc}?\s?\([^)]+$/u.test(rest) && /^%?\)%?$/.test(textAt(grid, row, column + 1));
    if (!byColumn.has(column)) byColumn.set(column, []);
    byColumn.get(column)!.push({ cell, row, column, text: isCutOpen ? `${rest})` : rest, flag });
  }
  return byColumn;
}

/** `7 a`, `7 b` and `8 a` name classes or rooms: small whole numbers that differ by their letters. */
function areLetteredNames(texts: TextNumber[]): boolean {
  const lettered = texts.filter(({ flag }) => flag !== undefined && /^[a-z]$/.test(flag));
  return lettered.some(({ flag }) => flag === 'a') && lettered.every(({ text }) => /^\d{1,3}$/.test(text));
}

/** Whether `1.10` follows 1.9. It was typed as text so that it would not become 1.1. */
const countsPastNine = (grid: Grid, { text, row, column }: TextNumber): boolean =>
  /^\d+\.10$/.test(text) && String(valueOf(grid, findCell(grid, row - 1, column))) === text.replace(/10$/, '9');

/** Whoever stores an id or a numbering as text means it to stay so. */
function areNames({ grid, area, headerRows }: Block, column: number, texts: TextNumber[]): boolean {
  const header = headerRows > 0 ? textAt(grid, area.top + headerRows - 1, column) : '';
  return namesCodes(header) || areLetteredNames(texts) || texts.some((text) => countsPastNine(grid, text));
}

const median = (numbers: number[]): number => numbers.sort((a, b) => a - b)[numbers.length >> 1]!;

/** Where nothing in a column's texts shows what `1,204` is, the size of its typed numbers may. */
function readBySize(texts: TextNumber[], sizes: number[]): ((text: string) => number) | undefined {
  const twoWay = texts.filter(({ text }) => /[.,]/.test(text));
  if (sizes.length === 0 || twoWay.length === 0 || !twoWay.every(({ text }) => TWO_WAY_NUMBER.test(text)))
    return undefined;
  const readings = [
    (text: string): number => Number(text.replace(',', '.')),
    (text: string): number => Number(text.replace(/[.,]/, '')),
  ];
  return readings.find((read) => {
    const ratio = median(twoWay.map(({ text }) => Math.abs(read(text)))) / median(sizes);
    return ratio < MAX_SIZE_RATIO && ratio > 1 / MAX_SIZE_RATIO;
  });
}

/** The columns that have texts with digits, each under its last header, as `inferValues` is to see them. */
function layOutColumns(
  { grid, area, headerRows }: Block,
  byColumn: Map<number, TextNumber[]>,
  settings: Settings,
): Grid {
  const builder = new GridBuilder({ styles: grid.styles });
  const pool = getPoolCache(grid);
  const byCell = new Map([...byColumn.values()].flat().map((number) => [number.cell, number]));
  const sizes = new Map([...byColumn.keys()].map((column) => [column, [] as number[]]));
  const body = withRows(area, area.top + headerRows, area.bottom);
  forEachCell(grid, body, (cell, _, column) => {
    if (grid.kinds[cell] === CellKind.Number && grid.values[cell] !== 0)
      sizes.get(column)?.push(Math.abs(grid.values[cell]!));
  });
  const areMarksGiven = settings.decimal !== undefined || settings.thousands !== undefined;
  const readers = new Map(
    [...byColumn].map(([column, texts]) => [column, areMarksGiven ? undefined : readBySize(texts, sizes.get(column)!)]),
  );

  forEachCell(grid, withRows(area, Math.max(area.top, body.top - 1), area.bottom), (cell, row, column) => {
    if (!byColumn.has(column)) return;
    const kind = grid.kinds[cell] as CellKind;
    const text = byCell.get(cell)?.text ?? (kind === CellKind.Text ? pool.trimmedText(grid, cell) : '');
    const read = readers.get(column);
    if (read && row >= body.top && TWO_WAY_NUMBER.test(text))
      builder.add(row, column, CellKind.Number, read(text), grid.styleNumbers[cell]);
    else if (kind === CellKind.Number && row >= body.top) builder.add(row, column, kind, grid.values[cell]!);
    // However many figures are withheld, and by whichever letter, the others are figures.
    else if (!isPlaceholderText(text) && !/^\p{L}$/u.test(text))
      builder.addText(row, column, text, grid.styleNumbers[cell]);
  });
  return builder.finish();
}

/** The columns of a table that may hold numbers as text. */
function findCandidates(table: Block, { isTextFile }: Settings): Map<number, TextNumber[]> {
  const isMarked = ({ cell, text }: TextNumber): boolean =>
    text !== getPoolCache(table.grid).trimmedText(table.grid, cell);
  const byColumn = listTextNumbers(table);
  for (const [column, texts] of byColumn)
    if ((isTextFile && !texts.some(isMarked)) || areNames(table, column, texts)) byColumn.delete(column);
  return byColumn;
}

/** Converts the numbers that the tables of one sheet hold as text. */
export function readTextNumbers(original: Grid, tables: Omit<Block, 'grid'>[], settings: Settings): TextNumbers {
  let grid = original;
  const warnings: Warning[] = [];
  const converted = tables.map(({ area, headerRows, digitCells }) => {
    const table = { grid: original, area, headerRows, digitCells };
    const byColumn = findCandidates(table, settings);
    if (byColumn.size === 0) return [];
    const inferred = layOutColumns(table, byColumn, settings);
    warnings.push(...inferValues([{ grid: inferred, addressOf: settings.addressOf }], settings));
    const numbers = [...byColumn.values()]
      .flat()
      .filter(({ row, column }) => inferred.kinds[findCell(inferred, row, column)] === CellKind.Number);
    if (numbers.length > 0 && grid === original)
      grid = withContents(grid, {
        kinds: grid.kinds.slice(),
        values: grid.values.slice(),
        styleNumbers: grid.styleNumbers.slice(),
      });
    for (const { cell, row, column } of numbers) {
      const found = findCell(inferred, row, column);
      grid.kinds[cell] = CellKind.Number;
      grid.values[cell] = inferred.values[found]!;
      grid.styleNumbers[cell] = inferred.styleNumbers[found]!;
    }
    return numbers;
  });
  return { grid, converted, warnings: warnings.filter(({ code }) => code === 'ambiguous-numbers') };
}
