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
  type Warning,
  withContents,
} from '@eparse/workbook/internal';
import { getPoolCache } from '../../cell-text/pool-cache';
import { count, median } from '../../counting';
import { withRows } from '../../table/areas';
import type { TableData } from '../../table/data';
import { refreshSteps } from '../../table/refresh-steps';
import { RowRoleCode } from '../../table/roles';
import { type Block, findCandidates, labelsFoot, type TextNumber } from './candidates';
import type { DigitBody } from './digit-cells';
import { settleValues } from './placeholders';

export interface TextNumbers {
  /** The sheet's grid with the numbers converted, and each cell under the same index. The sheet's own if there are none. */
  grid: Grid;
  /** To be called with each table, and its index, once its roles are known. */
  settle: (table: TableData, index: number) => void;
  warnings: Warning[];
}

export interface Settings extends TextOptions {
  isTextFile: boolean;
  addressOf: (row: number, column: number) => string;
}

/** `1,204` or `1.204`, which is a little over one or a little over a thousand. */
const TWO_WAY_NUMBER = /^(?:-?[1-9]\d{0,2}[.,]\d{3}|\([1-9]\d{0,2}[.,]\d{3}\))$/;
/** `(1,204)`. Accounts that bracket their losses do not show three decimals. */
const BRACKETED_THOUSANDS = /\(.*,\d{3}\)$/;
/** A column's other numbers settle such a text if they are this close to one of its readings. */
const MAX_SIZE_RATIO = 20;

const toNumber = (text: string): number => Number(text.replace(/^\((.*)\)$/, '-$1'));

/** Where nothing in a column's texts shows what `1,204` is, the size of its other numbers may. */
function readBySize(texts: TextNumber[], typedSizes: number[]): ((text: string) => number) | undefined {
  const twoWay = texts.filter(({ text }) => /[.,]/.test(text));
  const sizes = typedSizes.concat(
    texts.flatMap(({ text }) => (/^[-(]?[1-9]\d*\)?$/.test(text) ? Math.abs(toNumber(text)) : [])),
  );
  if (sizes.length === 0 || twoWay.length === 0 || !twoWay.every(({ text }) => TWO_WAY_NUMBER.test(text)))
    return undefined;
  const readings = [(text: string): number => toNumber(text.replace(/[.,]/, ''))];
  // One mean or share in a column of counts does not make decimals of them.
  const fractions = count(sizes, (size) => !Number.isInteger(size));
  if (2 * fractions >= Math.max(sizes.length, twoWay.length)) readings.push((text) => toNumber(text.replace(',', '.')));
  return readings.find((read) => {
    const ratio = median(twoWay.map(({ text }) => Math.abs(read(text)))) / median(sizes);
    // Whoever shows three decimals shows them on every number, so beside whole numbers alone any size will do.
    return fractions === 0 ? ratio < MAX_SIZE_RATIO ** 2 : ratio < MAX_SIZE_RATIO && ratio > 1 / MAX_SIZE_RATIO;
  });
}

/** Each column of a table is laid out as so many: one for bare numbers, and one each for `%`, `¢` and a currency. */
const LANES = 4;

const laneOf = (column: number, sign = ''): number =>
  LANES * column + (sign === '' ? 0 : sign === '%' ? 1 : sign === '¢' ? 2 : 3);

/** The columns that have texts with digits, each under its last header, as `inferValues` is to see them. */
function layOutColumns(
  table: Block,
  byColumn: Map<number, TextNumber[]>,
  settings: Settings,
): { grid: Grid; expectsDecimalPoint: boolean } {
  const { grid, area, headerRows } = table;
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
    const lane = laneOf(column, byCell.get(cell)?.sign);
    const read = readers.get(column);
    if (read && row >= body.top && TWO_WAY_NUMBER.test(text))
      builder.add(row, lane, CellKind.Number, read(text), grid.styleNumbers[cell]);
    else if (kind === CellKind.Number && row >= body.top) builder.add(row, lane, kind, grid.values[cell]!);
    // However many figures are withheld, and by whichever letter, the others are figures. So are those over a foot's labels.
    else if (!isPlaceholderText(text) && !/^\p{L}$/u.test(text) && !labelsFoot(table, row, column))
      builder.addText(row, lane, text, grid.styleNumbers[cell]);
  });
  // Where one column shows that commas part thousands, they do so in the others.
  const showsThousands = ({ text, column }: TextNumber): boolean =>
    BRACKETED_THOUSANDS.test(text) || (text.includes(',') && Number.isInteger(readers.get(column)?.('1,001')));
  return { grid: builder.finish(), expectsDecimalPoint: [...byCell.values()].some(showsThousands) };
}

/**
 * Gives the converted values their flags, in place. A label or a header that was converted gets its text back from
 * `original`, since it is a code or a name.
 */
function settleTextNumbers(table: TableData, original: Grid, converted: TextNumber[]): void {
  const { grid, area, rows, columns } = table;
  let hasRestored = false;
  for (const { cell, row, column, flag } of converted) {
    const { role, flags } = columns[column - area.left]!;
    if (role === 'label' || rows.roles[row - area.top]! > RowRoleCode.Total) {
      grid.kinds[cell] = CellKind.Text;
      grid.values[cell] = original.values[cell]!;
      grid.styleNumbers[cell] = original.styleNumbers[cell]!;
      hasRestored = true;
    } else if (flag !== undefined) flags[row - area.top] = flag;
  }
  if (hasRestored) settleValues(table).rows = refreshSteps(table).rows;
}

/** Converts the numbers that the tables of one sheet hold as text. */
export function readTextNumbers(original: Grid, tables: DigitBody[], settings: Settings): TextNumbers {
  let grid = original;
  const warnings: Warning[] = [];
  const addressOf = (row: number, lane: number): string => settings.addressOf(row, Math.floor(lane / LANES));
  const converted = tables.map((body) => {
    const table = { ...body, grid: original };
    const byColumn = findCandidates(table, settings.isTextFile);
    if (byColumn.size === 0) return [];
    const { grid: inferred, expectsDecimalPoint } = layOutColumns(table, byColumn, settings);
    const texts = [...byColumn.values()].flat();
    warnings.push(...inferValues([{ grid: inferred, addressOf, expectsDecimalPoint }], settings));
    const numbers = texts.filter(
      ({ row, column, sign }) => inferred.kinds[findCell(inferred, row, laneOf(column, sign))] === CellKind.Number,
    );
    if (numbers.length > 0 && grid === original)
      grid = withContents(grid, {
        kinds: grid.kinds.slice(),
        values: grid.values.slice(),
        styleNumbers: grid.styleNumbers.slice(),
      });
    for (const { cell, row, column, sign } of numbers) {
      const found = findCell(inferred, row, laneOf(column, sign));
      grid.kinds[cell] = CellKind.Number;
      grid.values[cell] = inferred.values[found]!;
      grid.styleNumbers[cell] = inferred.styleNumbers[found]!;
    }
    return numbers;
  });
  return {
    grid,
    settle: (table, index) => settleTextNumbers(table, original, converted[index] ?? []),
    warnings: warnings.filter(({ code }) => code === 'ambiguous-numbers'),
  };
}
